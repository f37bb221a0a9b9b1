/** What the format fixes about columns, and their reader. */
@NullMarked
package io.huffcodec.model.columns;

import org.jspecify.annotations.NullMarked;
