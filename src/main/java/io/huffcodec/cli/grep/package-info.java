/** The {@code huffgrep} command, which feeds the content of each file to the system's grep. */
@NullMarked
package io.huffcodec.cli.grep;

import org.jspecify.annotations.NullMarked;
