/** Finding structured text, and cutting it into rows and values. Only the writer knows a syntax. */
@NullMarked
package io.huffcodec.model.columns.cutters;

import org.jspecify.annotations.NullMarked;
