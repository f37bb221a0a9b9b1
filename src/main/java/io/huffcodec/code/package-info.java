/** From symbol counts to code lengths to code trees. */
@NullMarked
package io.huffcodec.code;

import org.jspecify.annotations.NullMarked;
