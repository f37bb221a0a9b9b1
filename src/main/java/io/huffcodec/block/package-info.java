/** A block's body: choosing, writing and reading its segments. */
@NullMarked
package io.huffcodec.block;

import org.jspecify.annotations.NullMarked;
