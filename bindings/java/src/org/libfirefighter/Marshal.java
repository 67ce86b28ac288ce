package org.libfirefighter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Conversions between Java values and those of the C API. */
final class Marshal {
  private Marshal() {}

  /** Called from JNI for a status other than FF_OK. */
  static void raise(int status, byte[] message) {
    throw new FirefighterException(
        constant(Status.values(), status, Status.INTERNAL_ERROR), decode(message));
  }

  static FirefighterException invalid(String message) {
    return new FirefighterException(Status.INVALID_ARGUMENT, message);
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
