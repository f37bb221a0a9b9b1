/**
 * Reads and writes the huff format through Apache Commons Compress.
 *
 * <p>Start with {@link io.huffcodec.HuffCompressorOutputStream} and {@link
 * io.huffcodec.HuffCompressorInputStream}, or ask any {@code CompressorStreamFactory} for {@code
 * "huff"}. No argument may be null.
 */
@NullMarked
package io.huffcodec;

import org.jspecify.annotations.NullMarked;
