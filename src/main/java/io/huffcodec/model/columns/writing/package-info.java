/** Turns columns into the fields of the spec, in the forms and under the keys that it is told. */
@NullMarked
package io.huffcodec.model.columns.writing;

import org.jspecify.annotations.NullMarked;
