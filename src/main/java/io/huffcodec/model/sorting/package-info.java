/** The Burrows-Wheeler transform, its runs and their tokens; and back. */
@NullMarked
package io.huffcodec.model.sorting;

import org.jspecify.annotations.NullMarked;
