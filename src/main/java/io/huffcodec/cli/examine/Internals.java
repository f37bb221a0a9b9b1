package io.huffcodec.cli.examine;

import io.huffcodec.HuffParameters;
import io.huffcodec.settings.Settings;
import java.lang.reflect.Field;

/** Reads the settings behind some parameters, which the public API must not hand out. */
public final class Internals {
  private Internals() {}

  public static Settings settingsOf(HuffParameters parameters) {
    try {
      Field field = HuffParameters.class.getDeclaredField("settings");
      field.setAccessible(true);
      return (Settings) field.get(parameters);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the field is in this module", e);
    }
  }
}
