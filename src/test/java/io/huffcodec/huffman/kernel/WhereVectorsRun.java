package io.huffcodec.huffman.kernel;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Marks tests for the run that the build starts with the vector module, on JDK 24 or later. They
 * load the vector kernels themselves, so they also run on processors where those are too slow to be
 * chosen.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "hasVectorModule",
    matches = "true",
    disabledReason = "it needs the vector module, with which .ci/check-vectors runs it")
@interface WhereVectorsRun {}
