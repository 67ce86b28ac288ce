package org.libfirefighter;

/** Facts about the native library. */
public final class Library {
  private Library() {}

  /**
   * Loads the native library if need be, and asks for its version.
   *
   * @return "major.minor.patch"
   * @throws UnsatisfiedLinkError with each place tried and why it failed
   */
  public static String version() {
    Loader.load();
    return Native.ff_version();
  }
}
