/** Members, blocks, markers and checksums: everything around a block's body. */
@NullMarked
package io.huffcodec.frame;

import org.jspecify.annotations.NullMarked;
