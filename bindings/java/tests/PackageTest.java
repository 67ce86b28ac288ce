package org.libfirefighter;

import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar's surface, and how it loads its native code. */
class PackageTest {
  private static final String VERSION = System.getProperty("version");

  private static List<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().collect(toList());
  }

  /** A second copy of the binding, as an application server would load it. */
  private static URLClassLoader isolated(String jarProperty) throws IOException {
    URL jar = Path.of(System.getProperty(jarProperty)).toUri().toURL();
    return new URLClassLoader(new URL[] {jar}, null);
  }

  private static Object version(ClassLoader loader, Path temporary)
      throws ReflectiveOperationException {
    String usual = System.setProperty("java.io.tmpdir", temporary.toString());
    try {
      return loader.loadClass(Library.class.getName()).getMethod("version").invoke(null);
    } finally {
      System.setProperty("java.io.tmpdir", usual);
    }
  }

  private static void assertLinkError(ClassLoader loader, Path temporary, String... fragments) {
    Throwable error =
        assertThrows(InvocationTargetException.class, () -> version(loader, temporary)).getCause();
    assertEquals(UnsatisfiedLinkError.class, error.getClass());
    for (String fragment : fragments) {
      assertTrue(error.getMessage().contains(fragment), error.getMessage());
    }
  }

  @Test
  void enumsMatchTheHeader() throws IOException, ClassNotFoundException {
    String header = Files.readString(Path.of("include/firefighter.h"));
    List<MatchResult> enums = matches("typedef enum ff(?!_spelling)(\\w+)[^}]*}", header);
    assertFalse(enums.isEmpty());
    for (MatchResult type : enums) {
      String name =
          Pattern.compile("_(.)")
              .matcher(type.group(1))
              .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT))
              .replace("List", "Role");
      List<String> actual = new ArrayList<>();
      for (Object constant : Class.forName("org.libfirefighter." + name).getEnumConstants()) {
        actual.add(constant + " = " + ((Enum<?>) constant).ordinal());
      }
      List<MatchResult> values = matches(
          "(?i)FF(?:" + type.group(1) + ")?_(\\w+ = \\d+)", type.group());
      actual.remove("UNKNOWN = " + values.size()); // For the values of a newer library.
      assertEquals(values.stream().map(value -> value.group(1)).collect(toList()), actual);
    }
  }

  @Test
  void surfaceShowsNoHandleAndNoGeneratedType() throws IOException, ClassNotFoundException {
    List<String> surface = new ArrayList<>();
    try (JarFile jar = new JarFile(System.getProperty("jar"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        assertFalse(entry.getName().contains("SWIGTYPE"), entry.getName());
        if (entry.getName().matches("org/.*\\.class")) {
          Class<?> type = Class.forName(entry.getName().replace(".class", "").replace('/', '.'));
          if (Modifier.isPublic(type.getModifiers())) {
            List.of(type.getConstructors()).forEach(member -> surface.add(member.toString()));
            for (Method method : type.getDeclaredMethods()) {
              if (Modifier.isPublic(method.getModifiers())) {
                surface.add(method.toString());
              }
            }
          }
        }
      }
    }
    assertFalse(surface.isEmpty());
    assertEquals(List.of(), matches(".*(\\blong\\b|Native|Handle).*", String.join("\n", surface)));
  }

  @Test
  void usesOnlyItsOwnCopiesOfTheDependencies() throws IOException {
    assertEquals(VERSION, Library.version());
    String maps = Files.readString(Path.of("/proc/self/maps"));
    assertTrue(maps.contains("/libfirefighter-glpk."));
    assertFalse(maps.contains("/libglpk.") || maps.contains("/libabsl_"), maps);
  }

  /** The loader would take any library of the same name that is there already. */
  @Test
  void namesItsLibraryAfterItsContent() throws IOException {
    assertEquals(VERSION, Library.version());
    String maps = Files.readString(Path.of("/proc/self/maps"));
    assertFalse(matches("/libfirefighter\\.[0-9a-f]{8}\\.so", maps).isEmpty(), maps);
  }

  @Test
  void loadsAgainInAnotherClassLoaderAndLeavesNoFile(@TempDir Path temporary) throws Exception {
    try (URLClassLoader loader = isolated("jar")) {
      assertEquals(VERSION, version(loader, temporary));
    }
    assertArrayEquals(new String[0], temporary.toFile().list());
  }

  @Test
  void failureToLoadListsEachPlaceEveryTime(@TempDir Path temporary) throws Exception {
    try (URLClassLoader slim = isolated("slimJar");
        URLClassLoader full = isolated("jar")) {
      for (int attempt = 0; attempt < 2; attempt++) {
        assertLinkError(slim, temporary, "the jar has no native/linux-", "/no/such/directory");
      }
      assertLinkError(full, temporary.resolve("absent"), "java.io.tmpdir", "NoSuchFileException");
      assertEquals(VERSION, version(full, temporary));
    }
  }
}
