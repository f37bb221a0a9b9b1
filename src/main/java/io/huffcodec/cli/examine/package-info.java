/** The only package of the command that uses the library's internals. */
@NullMarked
package io.huffcodec.cli.examine;

import org.jspecify.annotations.NullMarked;
