/** Listing files, and showing their parts and codes. */
@NullMarked
package io.huffcodec.cli.inspection;

import org.jspecify.annotations.NullMarked;
