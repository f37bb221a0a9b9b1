/**
 * A splittable codec for Hadoop and Spark. Only this package needs Hadoop, which it takes from the
 * class path.
 */
@NullMarked
package io.huffcodec.hadoop;

import org.jspecify.annotations.NullMarked;
