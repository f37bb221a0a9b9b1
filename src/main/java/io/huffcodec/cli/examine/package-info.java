/** The command's one door to the core, for what the public API does not offer. */
@NullMarked
package io.huffcodec.cli.examine;

import org.jspecify.annotations.NullMarked;
