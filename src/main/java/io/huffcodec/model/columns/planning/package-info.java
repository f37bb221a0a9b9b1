/** How a writer chooses the form and key of each column. No reader depends on it. */
@NullMarked
package io.huffcodec.model.columns.planning;

import org.jspecify.annotations.NullMarked;
