package io.huffcodec.testing;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Measures what an object of the library keeps alive, by following its fields. */
public final class Reachable {
  private static final int HEADER_BYTES = 16;

  private Reachable() {}

  /**
   * Counts the library's own objects and arrays, through the JDK's collections but nothing else.
   */
  public static long bytes(Object root) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> waiting = new ArrayDeque<>(List.of(root));
    long total = 0;
    while (!waiting.isEmpty()) {
      Object object = waiting.pop();
      if (!(object instanceof Enum<?>) && seen.add(object)) {
        List<Object> parts = parts(object);
        parts.stream().filter(Objects::nonNull).forEach(waiting::push);
        total += HEADER_BYTES + 4L * parts.size() + arrayBytes(object);
      }
    }
    return total;
  }

  private static long arrayBytes(Object object) {
    Map<Class<?>, Integer> widths =
        Map.of(byte[].class, 1, char[].class, 2, int[].class, 4, long[].class, 8);
    Integer width = widths.get(object.getClass());
    return width == null ? 0 : (long) width * Array.getLength(object);
  }

  private static List<Object> parts(Object object) {
    List<Object> parts = new ArrayList<>();
    if (object instanceof Object[] array) {
      parts.addAll(Arrays.asList(array));
    } else if (object instanceof Collection<?> collection) {
      parts.addAll(collection);
    } else if (object instanceof Map<?, ?> map) {
      parts.addAll(map.values());
    } else if (object.getClass().getName().startsWith("io.huffcodec.")) {
      for (Field field : object.getClass().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          parts.add(field.getType().isPrimitive() ? null : read(field, object));
        }
      }
    }
    return parts;
  }

  private static Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }
}
