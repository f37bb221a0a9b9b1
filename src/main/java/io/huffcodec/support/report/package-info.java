/** What readers can tell about a file, as plain values. */
@NullMarked
package io.huffcodec.support.report;

import org.jspecify.annotations.NullMarked;
