package org.libfirefighter;

import java.util.Arrays;
import java.util.List;

/** A plan as the two arrays that the C API takes and fills. */
final class Moves {
  final int count;
  final int[] steps;
  final int[] vertices;
  private String[] names;

  Moves(int count) {
    this.count = count;
    steps = new int[count];
    vertices = new int[count];
  }

  static Moves of(List<Move> list) {
    Move[] snapshot = list.toArray(new Move[0]);
    Moves moves = new Moves(snapshot.length);
    for (int i = 0; i < moves.count; i++) {
      moves.steps[i] = snapshot[i].step();
      moves.vertices[i] = snapshot[i].vertex();
    }
    return moves;
  }

  void takeNames(long instance) {
    if (count > 0 && Native.ff_instance_vertex_name(instance, 0) != null) {
      names = new String[count];
      Arrays.setAll(names, i -> Native.ff_instance_vertex_name(instance, vertices[i]));
    }
  }

  List<Move> asList() {
    return Marshal.view(
        count, i -> new Move(steps[i], vertices[i], names == null ? null : names[i]));
  }
}
