/** The command's inputs and outputs, and what keeps files safe. */
@NullMarked
package io.huffcodec.cli.files;

import org.jspecify.annotations.NullMarked;
