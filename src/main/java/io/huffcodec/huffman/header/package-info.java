/** Code tables as bits: one class for each header format. */
@NullMarked
package io.huffcodec.huffman.header;

import org.jspecify.annotations.NullMarked;
