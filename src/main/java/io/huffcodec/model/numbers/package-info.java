/** Turning sampled numbers into small differences and back, and finding their format. */
@NullMarked
package io.huffcodec.model.numbers;

import org.jspecify.annotations.NullMarked;
