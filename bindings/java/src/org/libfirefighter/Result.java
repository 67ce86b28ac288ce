package org.libfirefighter;

/**
 * What {@link Instance#text} and {@link Instance#write} turn into a table or a picture. Immutable;
 * needs no closing, and does not keep the memory of its instance in use.
 */
public abstract class Result {
  /** The {@link InstanceSettings#version} that it is about, or null if it suits any. */
  final Object version;

  Result(Object version) {
    this.version = version;
  }

  final void checkVersion(Object present) {
    if (version != null && version != present) {
      throw new IllegalStateException(
          "the result is of another instance, or of this one before a change");
    }
  }

  /** Leaves an ff_text in {@code out}. */
  abstract void createText(long instance, Form form, long[] out);
}
