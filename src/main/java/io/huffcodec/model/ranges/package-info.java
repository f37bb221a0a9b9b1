/** Changes ranges of a block before it enters the window, and undoes that after it. */
@NullMarked
package io.huffcodec.model.ranges;

import org.jspecify.annotations.NullMarked;
