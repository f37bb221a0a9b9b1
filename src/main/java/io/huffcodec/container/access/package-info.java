/** The readers that do not start at the beginning: seeking, splits and salvage. */
@NullMarked
package io.huffcodec.container.access;

import org.jspecify.annotations.NullMarked;
