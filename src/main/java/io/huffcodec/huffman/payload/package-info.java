/** The hot loops: counting bytes, and turning symbols into bit streams and back. */
@NullMarked
package io.huffcodec.huffman.payload;

import org.jspecify.annotations.NullMarked;
