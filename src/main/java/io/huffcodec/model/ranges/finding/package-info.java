/** Finds the ranges that are worth preparing: the headers of a tar, and machine code. */
@NullMarked
package io.huffcodec.model.ranges.finding;

import org.jspecify.annotations.NullMarked;
