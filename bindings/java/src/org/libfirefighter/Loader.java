package org.libfirefighter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Loads the native code from the jar, or else from {@code java.library.path}. */
final class Loader {
  private static final String NAME = "firefighter_jni";

  private static volatile boolean loaded;

  private Loader() {}

  /** Not a static initialiser, whose error would explain itself only the first time. */
  static void load() {
    if (!loaded) {
      tryEachPlace();
    }
  }

  private static synchronized void tryEachPlace() {
    if (loaded) {
      return;
    }
    String bundle = "native/" + platform() + "/";
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      loadBundle(bundle, temporary);
    } catch (IOException | UnsatisfiedLinkError fromJar) {
      try {
        System.loadLibrary(NAME);
      } catch (UnsatisfiedLinkError fromPath) {
        throw new UnsatisfiedLinkError(
            String.format(
                "cannot load libfirefighter, whose jar is for Linux with glibc 2.34 or later, on the%n"
                    + "processor that it was built for. Tried:%n"
                    + "  %s in the jar, unpacked under java.io.tmpdir (%s): %s%n"
                    + "  java.library.path: %s",
                bundle, temporary, fromJar, fromPath.getMessage()));
      }
    }
    loaded = true;
  }

  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch");
    return system + "-" + processor.replace("amd64", "x64").replace("aarch64", "arm64");
  }

  /** The files find each other by their run path, and stay mapped once deleted. */
  private static void loadBundle(String bundle, Path temporary) throws IOException {
    String[] files;
    try (InputStream index = open(bundle + "index")) {
      files = new String(index.readAllBytes(), UTF_8).split("\n");
    }
    Path directory = Files.createTempDirectory(temporary, "firefighter").toAbsolutePath();
    try {
      for (String file : files) {
        try (InputStream content = open(bundle + file)) {
          Files.write(directory.resolve(file), content.readAllBytes());
        }
      }
      System.load(directory.resolve(System.mapLibraryName(NAME)).toString());
    } finally {
      for (String file : files) {
        directory.resolve(file).toFile().delete();
      }
      directory.toFile().delete();
    }
  }

  private static InputStream open(String resource) throws FileNotFoundException {
    InputStream stream = Loader.class.getResourceAsStream(resource);
    if (stream == null) {
      throw new FileNotFoundException("the jar has no " + resource);
    }
    return stream;
  }
}
