/** One unit for each kind of segment, and the table of their ids. */
@NullMarked
package io.huffcodec.segment;

import org.jspecify.annotations.NullMarked;
