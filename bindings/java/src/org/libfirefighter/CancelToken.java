package org.libfirefighter;

/** Stops solves from another thread, or from a progress listener. It needs no closing. */
public final class CancelToken {
  private final Handle handle =
      new Handle("CancelToken", Native::ff_cancel_token_create, Native::ff_cancel_token_destroy);

  /** Creates a token that is not cancelled. */
  public CancelToken() {}

  /** Stops every solve that uses this token, now and later. */
  public void cancel() {
    handle.use(Native::ff_cancel_token_cancel);
  }

  void attachTo(long options) {
    handle.use(token -> Native.ff_options_set_cancel_token(options, token));
  }
}
