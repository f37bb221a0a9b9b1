/** The command's options: their syntax, their help and their meaning. */
@NullMarked
package io.huffcodec.cli.arguments;

import org.jspecify.annotations.NullMarked;
