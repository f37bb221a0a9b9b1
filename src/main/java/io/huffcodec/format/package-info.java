/** The choices that the format offers, and an exception for each way that reading can fail. */
@NullMarked
package io.huffcodec.format;

import org.jspecify.annotations.NullMarked;
