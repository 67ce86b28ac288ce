package org.libfirefighter;

import java.util.List;

/** Each vertex's fate and its step, as the two arrays that the C API fills. */
final class Fates {
  private static final Fate[] CONSTANTS = Fate.values();

  final int[] values;
  final int[] steps;

  Fates(int vertexCount) {
    values = new int[vertexCount];
    steps = new int[vertexCount];
  }

  List<Fate> fateList() {
    return Marshal.view(values.length, vertex -> CONSTANTS[values[vertex]]);
  }

  List<Integer> stepList() {
    return Marshal.view(steps.length, vertex -> steps[vertex]);
  }
}
