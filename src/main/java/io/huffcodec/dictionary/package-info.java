/** Content and codes that stand before the data, their file, and their training. */
@NullMarked
package io.huffcodec.dictionary;

import org.jspecify.annotations.NullMarked;
