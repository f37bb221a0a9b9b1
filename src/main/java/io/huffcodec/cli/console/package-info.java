/** The standard streams, and the text and progress that people read there. */
@NullMarked
package io.huffcodec.cli.console;

import org.jspecify.annotations.NullMarked;
