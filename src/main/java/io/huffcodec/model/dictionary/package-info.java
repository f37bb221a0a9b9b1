/** Content and codes that stand before the data, their file, and their training. */
@NullMarked
package io.huffcodec.model.dictionary;

import org.jspecify.annotations.NullMarked;
