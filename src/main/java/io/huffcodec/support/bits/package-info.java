/** Reading and writing bits, bytes and varints in arrays. */
@NullMarked
package io.huffcodec.support.bits;

import org.jspecify.annotations.NullMarked;
