package io.huffcodec.settings;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** Gives the command the settings behind HuffParameters, which the public API must not hand out. */
public final class Internals {
  /** Set once, when HuffParameters is loaded, and so before any instance of it exists. */
  public static final AtomicReference<Function<Object, Settings>> GETTER = new AtomicReference<>();

  private Internals() {}

  public static Settings settingsOf(Object parameters) {
    return Objects.requireNonNull(GETTER.get()).apply(parameters);
  }
}
