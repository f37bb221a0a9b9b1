/** Choosing the segments of a block: the efforts, and the candidates that they name. */
@NullMarked
package io.huffcodec.segment.choosing;

import org.jspecify.annotations.NullMarked;
