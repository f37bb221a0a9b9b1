/** The loops that have a vector form beside their plain one, and the choice between the two. */
@NullMarked
package io.huffcodec.huffman.kernel;

import org.jspecify.annotations.NullMarked;
