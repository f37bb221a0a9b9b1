/** Code tables as bits: a codec for each header format. */
@NullMarked
package io.huffcodec.huffman.header;

import org.jspecify.annotations.NullMarked;
