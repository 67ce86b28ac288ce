package org.libfirefighter;

import java.util.Arrays;
import java.util.List;

/** A plan as the arrays that the C API takes and fills. */
final class Moves {
  final int count;
  final int[] steps;
  final int[] tails;
  final int[] vertices;

  Moves(int count) {
    this.count = count;
    steps = new int[count];
    tails = new int[count];
    vertices = new int[count];
  }

  static Moves of(List<Move> list) {
    Move[] snapshot = list.toArray(new Move[0]);
    Moves moves = new Moves(snapshot.length);
    for (int i = 0; i < moves.count; i++) {
      moves.steps[i] = snapshot[i].step();
      moves.tails[i] = snapshot[i].tail().orElse(Move.NO_TAIL);
      moves.vertices[i] = snapshot[i].vertex();
    }
    return moves;
  }

  /** Leaves an ff_plan in {@code out}. */
  void createPlan(long[] out) {
    Native.ff_plan_create(count, steps, tails, vertices, out);
  }

  /** With the names and times of {@code instance}, unless that is 0. */
  List<Move> asList(long instance) {
    String[] tailNames = Marshal.names(instance, tails);
    String[] names = Marshal.names(instance, vertices);
    Timescale timescale = instance == 0 ? Timescale.STEPS : Native.ff_instance_timescale(instance);
    double[] times = new double[count];
    Arrays.setAll(
        times, i -> instance == 0 ? Double.NaN : Native.ff_instance_time_of_step(instance, steps[i]));
    return Marshal.view(
        count,
        i -> new Move(steps[i], tails[i], vertices[i], tailNames[i], names[i], timescale, times[i]));
  }
}
