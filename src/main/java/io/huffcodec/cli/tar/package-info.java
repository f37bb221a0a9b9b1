/** Lists the tar in a huff file, and copies chosen entries to a new tar. */
@NullMarked
package io.huffcodec.cli.tar;

import org.jspecify.annotations.NullMarked;
