package io.huffcodec.cli.files;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A name that a run is to work on.
 *
 * @param failure why the input cannot be read, if that was found while listing the inputs
 */
public record Input(String name, @Nullable IOException failure) {}
