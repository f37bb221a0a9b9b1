/** The {@code huff} command. Nothing here is API; docs/command-line.md is its manual. */
@NullMarked
package io.huffcodec.cli;

import org.jspecify.annotations.NullMarked;
