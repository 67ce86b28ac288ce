package org.libfirefighter;

import java.util.Optional;

/** A failed call, with the library's message. Its wording may change: branch on the rest. */
public final class FirefighterException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The kind of failure. */
  private final Status status;

  /** What is wrong with the input. */
  private final ErrorKind kind;

  /** The option that would settle it, or "". */
  private final String option;

  /** A value for that option, or "". */
  private final String value;

  FirefighterException(Status status, String message, ErrorKind kind, String option, String value) {
    super(message);
    this.status = status;
    this.kind = kind;
    this.option = option;
    this.value = value;
  }

  /**
   * Tells the kind of failure.
   *
   * @return any status but {@link Status#OK}
   */
  public Status status() {
    return status;
  }

  /**
   * Tells what is wrong with the input.
   *
   * @return {@link ErrorKind#OTHER} if only the status and the message tell
   */
  public ErrorKind kind() {
    return kind;
  }

  /**
   * Names the option that would settle it.
   *
   * @return such as "columns", if there is one
   */
  public Optional<String> option() {
    return Optional.of(option).filter(text -> !text.isEmpty());
  }

  /**
   * Suggests a value for the {@link #option}.
   *
   * @return such as "3,2", if the input speaks for one
   */
  public Optional<String> value() {
    return Optional.of(value).filter(text -> !text.isEmpty());
  }
}
