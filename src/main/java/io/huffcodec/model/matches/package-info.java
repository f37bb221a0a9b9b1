/** What the format fixes about matches: their sequences, and copying them back. */
@NullMarked
package io.huffcodec.model.matches;

import org.jspecify.annotations.NullMarked;
