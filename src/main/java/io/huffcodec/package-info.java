/**
 * Reads and writes the huff format through Apache Commons Compress.
 *
 * <p>Start with {@link io.huffcodec.HuffCompressorOutputStream} and {@link
 * io.huffcodec.HuffCompressorInputStream}, or ask any {@code CompressorStreamFactory} for {@code
 * "huff"}. For arrays and buffers, use {@link io.huffcodec.HuffCompressor} and {@link
 * io.huffcodec.HuffDecompressor}. No argument may be null.
 */
@NullMarked
package io.huffcodec;

import org.jspecify.annotations.NullMarked;
