package org.libfirefighter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.libfirefighter.Samples.BEST_MOVES;
import static org.libfirefighter.Samples.assertFails;
import static org.libfirefighter.Samples.trap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each value reaches the right C function, and comes back unchanged. */
class ApiTest {
  @TempDir Path directory;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(directory.resolve(name), content);
  }

  @Test
  void networksAreBuiltReadAndCopied() throws IOException {
    int[] tails = {0, 0, 1, 2};
    int[] heads = {1, 2, 3, 3};
    try (Instance square = Instance.fromNetwork(4, tails, heads, Direction.UNDIRECTED, 0);
        Instance copy = square.copy()) {
      assertEquals(Direction.UNDIRECTED, square.direction());
      assertArrayEquals(tails, square.tails());
      assertArrayEquals(heads, square.heads());
      copy.setBudgets(2);
      assertEquals(2, square.solvePtas(0).objective());
      assertEquals(3, copy.solvePtas(0).objective());
      assertEquals(
          Status.UNSUPPORTED,
          assertThrows(FirefighterException.class, square::reduceToUnitBudgets).status());
    }
    Path ring = file("ring.csv", "from,to,x,y\na,b,1,2\nb,a,3,4\nb,c,5,6\nc,a,3,4\n");
    assertThrows(FirefighterException.class, () -> Instance.read(ring));
    ReadOptions.Builder options = ReadOptions.builder().addSource("a").positionColumns("x", "y");
    try (Instance read = Instance.read(ring, options.direction(Direction.DIRECTED).build())) {
      assertEquals(Direction.DIRECTED, read.direction());
      assertArrayEquals(new double[][] {{3, 1, 5}, {4, 2, 6}}, read.positions());
    }
  }

  @Test
  void resultsAreImmutableAndOutliveTheirInstance() {
    Solution best;
    Replay replay;
    try (Instance tree = trap()) {
      best = tree.solvePtas(0);
      replay = tree.replay(best);
      assertEquals(6, best.prices().length);
      double bound = tree.boundFromPrices(Problem.FIREFIGHTER, best.prices());
      assertTrue(bound >= 10 && bound < 11, "bound " + bound);
    }
    assertEquals("Solution[OPTIMAL, objective=10.0, bound=10.0]", best.toString());
    assertEquals(BEST_MOVES, best.moves());
    assertEquals(OptionalInt.empty(), best.doomedTarget());
    assertEquals(
        List.of(Fate.BURNT, Fate.BURNT, Fate.PROTECTED, Fate.PROTECTED, Fate.SAVED),
        replay.fates().subList(0, 5));
    assertEquals(List.of(0, 1, 1, 2, 2, 2, 2, 2, 1, 1, 1, 1), replay.fateSteps());
    assertFalse(best.counters().isEmpty());

    best.prices()[0] = -1;
    assertNotEquals(-1, best.prices()[0]);
    assertThrows(UnsupportedOperationException.class, () -> best.moves().remove(0));
    assertThrows(UnsupportedOperationException.class, () -> replay.fateSteps().set(0, 1));
    assertThrows(UnsupportedOperationException.class, () -> best.counters().clear());
  }

  @Test
  void optionsReachTheSolver() {
    try (Instance tree = trap()) {
      SolveOptions greedy = SolveOptions.builder().algorithm(Algorithm.GREEDY).threads(2).build();
      assertEquals(7, tree.solvePtas(0, greedy).objective());
      SolveOptions hurried = SolveOptions.builder().timeLimit(Duration.ZERO).build();
      assertEquals(Termination.TIME_LIMIT, tree.solvePtas(0, hurried).termination());
      assertFails(Status.INVALID_ARGUMENT, "thread", () -> SolveOptions.builder().threads(0));
      assertFails(Status.INVALID_ARGUMENT, "delimiter", () -> ReadOptions.builder().delimiter('x'));
    }
  }

  @Test
  void settersChangeTheAnswer() {
    try (Instance star = Instance.fromParents(new int[] {-1, 0, 0, 0}, new double[] {1, 2, 4, 8})) {
      assertEquals(8, star.solvePtas(0).objective());
      assertEquals(3, star.solveRmfc().objective());
      assertEquals(14, star.replay(star.solveRmfc()).savedWeight());
      star.setWeights(0, 0.5, 0.25, 0);
      star.setBudgets(2, 0);
      star.setTargets(3, 1);
      assertArrayEquals(new double[] {0, 0.5, 0.25, 0}, star.weights());
      assertArrayEquals(new int[] {2, 0}, star.budgets());
      assertArrayEquals(new int[] {1, 3}, star.targets());
      assertEquals(0.75, star.solvePtas(0).objective());
      assertEquals(1, star.solveRmfc().objective());

      star.setTargets(2);
      star.setBudgets(0, 1);
      assertEquals(Termination.INFEASIBLE, star.solveRmfc().termination());
      assertEquals(OptionalInt.of(2), star.solveRmfc().doomedTarget());
      assertEquals(1, star.replay(star.solveRmfc()).burntTargetCount());
      star.resetTargets();
      assertArrayEquals(new int[] {1, 2, 3}, star.targets());
    }
  }

  @Test
  void edgesAreDirectedOnlyWithoutSources() {
    int[] tails = {0, 1};
    int[] heads = {1, 2};
    try (Instance directed = Instance.fromEdges(4, tails, heads);
        Instance undirected = Instance.fromEdges(4, tails, heads, 2)) {
      assertArrayEquals(new int[] {-1, 0, 1, -1}, directed.parents());
      assertArrayEquals(new int[] {1, 2, -1, -1}, undirected.parents());
      assertArrayEquals(new int[] {2, 1, 0, -1}, undirected.burnSteps());
      assertEquals(Fate.UNREACHED, undirected.replay(undirected.solvePtas(0)).fates().get(3));
    }
  }

  @Test
  void oneVertexNoEdgesAndZeroWeightsAreOrdinary() {
    try (Instance lone = Instance.fromEdges(1, new int[0], new int[0]);
        Instance weightless = Instance.fromParents(new int[] {-1, 0, 0}, new double[3])) {
      assertEquals(List.of(), lone.solvePtas(0).moves());
      assertEquals(0, lone.solveRmfc().objective());
      assertEquals(0, lone.replay(lone.solveRmfc()).savedWeight());
      assertEquals(Termination.OPTIMAL, weightless.solvePtas(0).termination());
    }
  }

  @Test
  void replayJudgesAPlan() {
    List<Move> both = List.of(new Move(1, 3), new Move(1, 8));
    try (Instance tree = trap()) {
      Replay replay = tree.replay(both, 2);
      assertEquals(6, replay.savedWeight());
      assertEquals(5, replay.burntWeight());
      assertEquals(3, replay.burntTargetCount());
      assertEquals(Fate.PROTECTED, replay.fates().get(8));
      assertEquals(2, replay.fateSteps().get(9));
      assertFails(Status.ILLEGAL_PLAN, "step 1", () -> tree.replay(both));
    }
  }

  @Test
  void badInputIsAnException() {
    Status invalid = Status.INVALID_ARGUMENT;
    int[] two = {-1, 0};
    assertFails(invalid, "cycle", () -> Instance.fromParents(-1, 2, 1));
    assertFails(invalid, "1 weights for 2", () -> Instance.fromParents(two, new double[1]));
    assertFails(invalid, "2 tails for 1", () -> Instance.fromEdges(3, two, new int[1]));
    assertFails(invalid, "-3 is negative", () -> Instance.fromEdges(-3, two, two));
    assertFails(Status.IO_ERROR, "absent", () -> Instance.read(directory.resolve("absent")));
    assertThrows(NullPointerException.class, () -> Instance.fromParents((int[]) null));
    try (Instance tree = Instance.fromParents(two)) {
      assertFails(invalid, "epsilon", () -> tree.solvePtas(1));
      assertFails(invalid, "weight", () -> tree.setWeights(1));
      assertFails(invalid, "U+0000 after \"a\"", () -> tree.setNames("a\0b", "c"));
      assertFails(invalid, "U+D83D after \"a\"", () -> tree.findVertex("a\ud83d"));
      assertThrows(NullPointerException.class, () -> tree.setNames("a", null));
      assertThrows(NullPointerException.class, () -> tree.solveRmfc(null));
      assertThrows(IndexOutOfBoundsException.class, () -> tree.vertexName(2));
    }
  }

  @Test
  void textCrossesAsRealUtf8() throws IOException {
    try (Instance named = Instance.fromParents(-1, 0, 0);
        Instance read = Instance.read("parent,child\nZürich,🔥\n".getBytes(UTF_8))) {
      assertFalse(named.hasNames());
      assertEquals("2", named.vertexName(2));
      named.setNames("Zürich", "🔥", "森");
      assertTrue(named.hasNames());
      assertEquals("🔥", named.vertexName(1));
      named.readTargets(file("targets", "🔥\n"));
      assertArrayEquals(new int[] {1}, named.targets());
      assertEquals("🔥", read.vertexName(read.findVertex("🔥")));
      assertFails(Status.INVALID_ARGUMENT, "🌲", () -> read.findVertex("🌲"));
    }
  }

  @Test
  void readOptionsReachTheReader() throws IOException {
    ReadOptions options =
        ReadOptions.builder()
            .format(Format.TABLE)
            .header(Header.ABSENT)
            .delimiter(';')
            .decimalMark(',')
            .encoding("windows-1252")
            .threads(2)
            .columns("2", "1")
            .weightColumn("3")
            .build();
    Path table = file("table", "parent;child;1,500\né;child;2\n");
    try (Instance tree = Instance.read(table, options)) {
      assertEquals(-1, tree.parents()[tree.findVertex("child")]);
      assertEquals(1.5, tree.weights()[tree.findVertex("parent")]);
      assertEquals(2, tree.weights()[tree.findVertex("Ã©")]);
    }
    Path weights = file("weights", "vertex,weight\na,5\nb,7\nr,1\n");
    options = ReadOptions.builder().addSource("a").weightsFile(weights).build();
    try (Instance tree = Instance.read("(a,b)r;\n(c,d)s;".getBytes(UTF_8), options)) {
      assertEquals(8, tree.solvePtas(0).objective());
      assertTrue(tree.description().contains("Newick"), tree.description());
      assertTrue(tree.notices().contains("first"), tree.notices());
    }
    ReadOptions gml = ReadOptions.builder().format(Format.GML).build();
    assertThrows(FirefighterException.class, () -> Instance.read(table, gml));
    ReadOptions sheet = ReadOptions.builder().sheet("1").build();
    assertThrows(FirefighterException.class, () -> Instance.read(table, sheet));
    options = ReadOptions.builder().addNoParent("0").build();
    try (Instance tree = Instance.read("id,parent\n1,0\n2,1\n".getBytes(UTF_8), options)) {
      assertEquals(2, tree.vertexCount());
      assertEquals("1", tree.vertexLabel(0));
    }
  }

  @Test
  void namedEdgesWithDelaysGoToAPlanFile() throws IOException {
    InstanceBuilder builder = Instance.builder().addEdge("s", "a", 1).addEdge("s", "b", 2);
    builder.addEdge("s", "c", 2).weight("c", 5).stepLength(2).horizon(9).addSource("s");
    try (Instance star = builder.build()) {
      Solution most = star.solve();
      assertEquals("c", most.moves().get(0).name());
      assertEquals(List.of(0.0, 1.0, 2.0, 2.0), star.replay(most).fateTimes());
      assertEquals(Timescale.NUMBERS, star.timescale());
      assertEquals(List.of(0.0, 2.0, 9.0), List.of(star.start(), star.stepLength(), star.horizon()));
      Path path = file("plan.json", "");
      star.writePlan(most, path);
      assertEquals(most.moves(), star.readPlan(path).moves());
    }
    assertFails(Status.INVALID_ARGUMENT, "cycle", () -> builder.addEdge("a", "b").build());
    builder.direction(Direction.UNDIRECTED).build().close();
  }

  @Test
  void datesAndRanking() {
    ReadOptions.Builder dated = ReadOptions.builder().time("t").dateOrder(DateOrder.DAY_FIRST);
    dated.stepLength("12h").start("1970-02-01").horizon("+9d").anySource();
    byte[] table = "id,parent,t\na,,1/2/1970\nb,a,2/2/1970\nc,a,1/2/1970\n".getBytes(UTF_8);
    try (Instance cases = Instance.read(table, dated.build())) {
      assertEquals(31 * 86_400, cases.start());
      Ranking all = cases.rank();
      assertEquals(1, all.rows().get(0).atRisk() - all.rows().get(0).objective());
      assertEquals(5 / 9.0, all.survivingRate(), 1e-12);
      SolveOptions options = SolveOptions.builder().threads(2).build();
      assertEquals(2, cases.rank(cases.sample(2, 1), 0, options).rows().size());
    }
    assertEquals(Fate.UNKNOWN, Marshal.constant(Fate.values(), 99, Fate.UNKNOWN));
  }

  @Test
  void aForestRanksInTheChosenDirection() {
    try (Instance built = Instance.builder().addEdge("a", "b").addEdge("b", "c").build();
        Instance path = Instance.fromParents(-1, 0, 1)) {
      assertEquals(Direction.DIRECTED, built.edgeDirection());
      assertEquals(Direction.UNDIRECTED, path.edgeDirection());
      for (Instance tree : List.of(built, path)) {
        for (Direction direction : List.of(Direction.DIRECTED, Direction.UNDIRECTED)) {
          tree.setEdgeDirection(direction);
          assertEquals(direction, tree.edgeDirection());
          assertEquals(Direction.FOREST, tree.direction());
          Ranking leaf = tree.rank(new int[] {2}, 0, SolveOptions.builder().build());
          assertEquals(direction == Direction.DIRECTED ? 0 : 2, leaf.rows().get(0).atRisk());
        }
      }
      assertFails(Status.INVALID_ARGUMENT, "directed", () -> path.setEdgeDirection(Direction.AUTO));
      assertThrows(NullPointerException.class, () -> path.setEdgeDirection(null));
    }
    int[] tails = {0, 1, 2};
    int[] heads = {1, 2, 0};
    try (Instance ring = Instance.fromNetwork(3, tails, heads, Direction.UNDIRECTED, 0)) {
      assertFails(Status.UNSUPPORTED, "forest", () -> ring.setEdgeDirection(Direction.DIRECTED));
    }
  }

  @Test
  void planFilesKeepTheirClaims() throws IOException {
    String json =
        "{'format': 1, 'problem': 'firefighter', 'objective': 10, 'bound': 11, 'budgets': [1, 2],"
            + " 'plan': [{'step': 1, 'vertex': '2'}, {'step': 2, 'vertex': '3'}], 'prices': [4]}";
    try (Instance tree = trap()) {
      Plan full = tree.readPlan(file("plan.json", json.replace('\'', '"')));
      assertEquals(BEST_MOVES, full.moves());
      assertEquals(Problem.FIREFIGHTER, full.problem());
      assertEquals(OptionalDouble.of(10), full.objective());
      assertEquals(OptionalDouble.of(11), full.bound());
      assertArrayEquals(new double[] {4}, full.prices());
      assertArrayEquals(new int[] {1, 2}, full.budgets());

      Plan bare = tree.readPlan(file("plan.csv", "step,vertex\n1,2\n2,3\n"));
      assertEquals(BEST_MOVES, bare.moves());
      assertEquals(Problem.UNKNOWN, bare.problem());
      assertEquals(OptionalDouble.empty(), bare.bound());
    }
  }

  @Test
  void reductionsMapBack() {
    try (Instance star = Instance.fromParents(new int[] {-1, 0, 0, 0}, new double[] {1, 2, 4, 8})) {
      star.setBudgets(2);
      try (Reduction budgets = star.reduceToUnitBudgets();
          Reduction weights = star.reduceToUnitWeights(0.1, 1);
          Instance unitBudgets = budgets.createInstance();
          Instance unitWeights = weights.createInstance()) {
        assertArrayEquals(new int[] {1}, unitBudgets.budgets());
        assertEquals(1, unitWeights.weights()[unitWeights.findVertex("3")]);
        assertEquals(
            12, star.replay(budgets.mapBack(unitBudgets.solvePtas(0).moves())).savedWeight());
        assertEquals(
            12, star.replay(weights.mapBack(unitWeights.solvePtas(0).moves())).savedWeight());
        List<Move> rescue = budgets.mapBack(unitBudgets.solveRmfc().moves(), 2);
        assertEquals(0, star.replay(rescue, 2).burntTargetCount());
      }
    }
  }
}
