/** Codes that are kept outside the data: training them, and their files. */
@NullMarked
package io.huffcodec.model.trained;

import org.jspecify.annotations.NullMarked;
