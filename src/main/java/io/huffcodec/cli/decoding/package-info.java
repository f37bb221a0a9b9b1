/** Turns an input into its content: huff data, the formats of {@code --any-format}, and ranges. */
@NullMarked
package io.huffcodec.cli.decoding;

import org.jspecify.annotations.NullMarked;
