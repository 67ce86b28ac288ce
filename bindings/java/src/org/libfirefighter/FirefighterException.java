package org.libfirefighter;

/** A failed call, with the library's message. */
public final class FirefighterException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The kind of failure. */
  private final Status status;

  FirefighterException(Status status, String message) {
    super(message);
    this.status = status;
  }

  /**
   * Tells the kind of failure.
   *
   * @return any status but {@link Status#OK}
   */
  public Status status() {
    return status;
  }
}
