/** From bytes to the symbols of the other alphabets, and back. */
@NullMarked
package io.huffcodec.model.alphabet;

import org.jspecify.annotations.NullMarked;
