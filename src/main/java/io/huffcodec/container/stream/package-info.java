/** Coding the blocks of a stream in order, on one thread or several. */
@NullMarked
package io.huffcodec.container.stream;

import org.jspecify.annotations.NullMarked;
