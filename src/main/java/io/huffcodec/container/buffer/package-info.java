/** Coding whole members between a caller's arrays and buffers, with no stream. */
@NullMarked
package io.huffcodec.container.buffer;

import org.jspecify.annotations.NullMarked;
