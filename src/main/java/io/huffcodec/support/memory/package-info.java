/** Keeping a reader's allocations within the user's limit. */
@NullMarked
package io.huffcodec.support.memory;

import org.jspecify.annotations.NullMarked;
