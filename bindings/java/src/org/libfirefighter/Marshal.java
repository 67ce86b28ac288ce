package org.libfirefighter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Conversions between Java values and those of the C API. */
final class Marshal {
  private Marshal() {}

  /** Called from JNI for a status other than FF_OK, and so still on the thread that failed. */
  static void raise(int status, byte[] message) {
    throw new FirefighterException(
        constant(Status.values(), status, Status.INTERNAL_ERROR), decode(message),
        Native.ff_last_error_kind(), Native.ff_last_error_option(), Native.ff_last_error_value());
  }

  static FirefighterException invalid(String message) {
    return invalid(ErrorKind.OTHER, message);
  }

  static FirefighterException invalid(ErrorKind kind, String message) {
    return new FirefighterException(Status.INVALID_ARGUMENT, message, kind, "", "");
  }

  static FirefighterException unsupported(String message) {
    return new FirefighterException(Status.UNSUPPORTED, message, ErrorKind.OTHER, "", "");
  }

  /** C would take a negative count for a huge one. */
  static void checkNotNegative(String what, int value) {
    if (value < 0) {
      throw invalid("the " + what + " " + value + " is negative");
    }
  }

  /** C is told only one of the two lengths. */
  static void checkSameCount(int count, String what, int expected, String of) {
    if (count != expected) {
      throw invalid(count + " " + what + " for " + expected + " " + of);
    }
  }

  /** What a call gives, or empty if the library answers that there is no such thing. */
  static <T> Optional<T> ifSupported(Supplier<T> call) {
    try {
      return Optional.of(call.get());
    } catch (FirefighterException failure) {
      if (failure.status() != Status.UNSUPPORTED) {
        throw failure;
      }
      return Optional.empty();
    }
  }

  /** Empty for NaN, which is how the C API says "none". */
  static OptionalDouble optional(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** To the microsecond, which is all that a double holds of a present date. */
  static Optional<Instant> instant(Timescale timescale, double seconds) {
    if (timescale != Timescale.DATES || !(Math.abs(seconds) < Long.MAX_VALUE / 1e6)) {
      return Optional.empty();
    }
    return Optional.of(Instant.EPOCH.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS));
  }

  /** The name of a vertex, or without names its number. */
  static String name(String name, int vertex) {
    return name != null ? name : Integer.toString(vertex);
  }

  /** The name of each vertex, or null if it has none. An {@code instance} of 0 has none. */
  static String[] names(long instance, int[] vertices) {
    String[] names = new String[vertices.length];
    if (instance != 0 && Native.ff_instance_vertex_name(instance, 0) != null) {
      Arrays.setAll(
          names, i -> vertices[i] < 0 ? null : Native.ff_instance_vertex_name(instance, vertices[i]));
    }
    return names;
  }

  /** The constant for a C value. A newer native library may know more of them. */
  static <E> E constant(E[] constants, int value, E unknown) {
    return value >= 0 && value < constants.length ? constants[value] : unknown;
  }

  /** UTF-8 with a terminating zero. Refuses what C would cut short or the encoder replace. */
  static byte[] encode(String text) {
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int point = text.codePointAt(i);
      if (point == 0 || Character.getType(point) == Character.SURROGATE) {
        throw invalid(
            String.format("text has U+%04X after \"%s\"", point, text.substring(0, i)));
      }
    }
    byte[] bytes = text.getBytes(UTF_8);
    return Arrays.copyOf(bytes, bytes.length + 1);
  }

  static byte[] encode(String[] texts) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String text : texts) {
      packed.writeBytes(encode(text));
    }
    return packed.toByteArray();
  }

  static String decode(byte[] bytes) {
    return bytes == null ? null : new String(bytes, UTF_8);
  }

  /** Refuses a path of another file system, whose text would name the wrong file. */
  static String path(Path path) {
    return path.toFile().getPath();
  }

  /** An unmodifiable list that makes its elements on demand. */
  static <E> List<E> view(int size, IntFunction<E> element) {
    final class View extends AbstractList<E> implements RandomAccess {
      @Override
      public E get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    }
    return new View();
  }
}
