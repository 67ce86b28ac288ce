package org.libfirefighter;

import java.util.List;
import java.util.function.Consumer;

/**
 * A simpler instance, with the way back to the original. It outlives the original, and is safe on
 * many threads. After {@link #close}, its other methods throw {@link IllegalStateException}.
 */
public final class Reduction implements AutoCloseable {
  private final Handle handle;

  Reduction(Consumer<long[]> create) {
    handle = new Handle("Reduction", create, Native::ff_reduction_destroy);
  }

  /**
   * Creates the reduced instance. It has names, and original vertices keep theirs.
   *
   * @return a new instance, for the caller to close
   */
  public Instance createInstance() {
    return handle.read(self -> new Instance(out -> Native.ff_reduction_instance(self, out)));
  }

  /**
   * Maps a Firefighter plan back to the original.
   *
   * @param moves a legal plan for the reduced instance
   * @return a legal plan for the original
   */
  public List<Move> mapBack(List<Move> moves) {
    return mapBack(moves, 1);
  }

  /**
   * Maps a plan back to the original.
   *
   * @param moves a legal plan for the reduced instance
   * @param multiplier as in {@link Instance#replay(List, int)}
   * @return a plan for the original that is legal with the same multiplier
   */
  public List<Move> mapBack(List<Move> moves, int multiplier) {
    Moves plan = Moves.of(moves);
    return handle.read(
        self ->
            new Plan(
                    0,
                    out ->
                        Native.ff_reduction_map_back(
                            self, multiplier, plan.count, plan.steps, plan.vertices, out))
                .moves());
  }

  /** Frees the native memory once no call uses it. Closing twice is harmless. */
  @Override
  public void close() {
    handle.close();
  }
}
