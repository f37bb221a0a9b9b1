/** Finding tables in bytes, and cutting their rows into values. Only the writer knows a syntax. */
@NullMarked
package io.huffcodec.model.columns.cutters;

import org.jspecify.annotations.NullMarked;
