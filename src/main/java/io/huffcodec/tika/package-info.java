/** Detection for Apache Tika 2. Only this package needs Tika. */
@NullMarked
package io.huffcodec.tika;

import org.jspecify.annotations.NullMarked;
