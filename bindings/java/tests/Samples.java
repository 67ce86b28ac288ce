package org.libfirefighter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** What the tests share. */
final class Samples {
  /** The only plan that saves 10 of {@link #trap}. */
  static final List<Move> BEST_MOVES = List.of(new Move(1, 2), new Move(2, 3));

  private Samples() {}

  /** A path of 6 and a star of 5. The first plan saves 7, so a solve outlasts its first report. */
  static Instance trap() {
    return Instance.fromParents(-1, 0, 0, 1, 3, 4, 5, 6, 2, 2, 2, 2);
  }

  static void assertFails(Status status, String fragment, Executable call) {
    FirefighterException failure = assertThrows(FirefighterException.class, call);
    assertEquals(status, failure.status(), failure.getMessage());
    assertTrue(failure.getMessage().contains(fragment), failure.getMessage());
  }
}
