/** Finding repeats within a block, and turning them into byte sequences and back. */
@NullMarked
package io.huffcodec.model.matches;

import org.jspecify.annotations.NullMarked;
