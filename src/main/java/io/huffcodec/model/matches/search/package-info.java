/** How a writer finds matches, in a block and in its history. No reader depends on it. */
@NullMarked
package io.huffcodec.model.matches.search;

import org.jspecify.annotations.NullMarked;
