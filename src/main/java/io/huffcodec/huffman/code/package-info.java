/** From symbol counts to code lengths to code trees. */
@NullMarked
package io.huffcodec.huffman.code;

import org.jspecify.annotations.NullMarked;
