/** Rows as templates and columns: how they are gathered, coded and put together again. */
@NullMarked
package io.huffcodec.model.columns;

import org.jspecify.annotations.NullMarked;
