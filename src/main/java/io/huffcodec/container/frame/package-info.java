/** Members, blocks, markers and checksums: everything around a block's body. */
@NullMarked
package io.huffcodec.container.frame;

import org.jspecify.annotations.NullMarked;
