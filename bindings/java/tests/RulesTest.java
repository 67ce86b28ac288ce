package org.libfirefighter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.libfirefighter.Samples.assertFails;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules of protection, on graphs small enough to solve on paper. */
class RulesTest {
  @TempDir Path directory;

  /** The paths s - a - b - c and s - x - y, which burn from s. */
  private static InstanceBuilder fork() {
    InstanceBuilder builder = Instance.builder().addEdge("s", "a").addEdge("a", "b");
    return builder.addEdge("b", "c").addEdge("s", "x").addEdge("x", "y");
  }

  private static double saved(Instance instance) {
    return instance.solvePtas(0).objective();
  }

  @Test
  void listsLimitTheMoves() throws IOException {
    try (Instance all = fork().build();
        Instance but = all.copy();
        Instance only = all.copy()) {
      assertEquals(4, saved(all)); // a, then y
      but.setList(Role.UNPROTECTABLE, but.findVertices("a", "x"));
      assertEquals(3, saved(but)); // b and y
      assertFalse(but.check(but.createPlan(List.of(new Move(1, but.findVertex("a"))))).isValid());
      only.readList(Role.PROTECTABLE, Files.writeString(directory.resolve("list"), "c\n"));
      assertEquals(1, saved(only));
      only.setList(Role.PROTECTABLE);
      assertEquals(0, saved(only));
      all.setList(Role.PROTECTED, all.findVertices("a"));
      assertEquals(2, saved(all)); // Only x and y are at risk.
      assertFails(Status.INVALID_ARGUMENT, "\"s\"", () -> all.setList(Role.PROTECTED, 0));
    }
  }

  @Test
  void movesCloseEdges() {
    // The hub h is fed through p and through q, of which only one can be saved.
    InstanceBuilder builder = Instance.builder().addEdge("s", "p").addEdge("s", "q");
    builder.addEdge("p", "h").addEdge("q", "h").weight("h", 10).weight("p", 2);
    try (Instance pipes = builder.direction(Direction.UNDIRECTED).addSource("s").build()) {
      pipes.setProtection(Protection.EDGES);
      Solution best = pipes.solvePtas(0);
      assertEquals(
          List.of(new Move(1, pipes.findEdge("s", "p")), new Move(2, pipes.findEdge("q", "h"))),
          best.moves());
      assertEquals("Move[step=1, from=s, to=p]", best.moves().get(0).toString());
      assertEquals(12, pipes.replay(best).savedWeight());
      Path file = directory.resolve("plan.csv");
      pipes.write(best, Form.CSV, file);
      assertEquals(best.moves(), pipes.readPlan(file).moves());
      assertTrue(pipes.check(pipes.createPlan(best.moves())).isValid());

      pipes.setList(Role.UNPROTECTABLE, List.of(pipes.findEdge("s", "p")));
      assertEquals(11, saved(pipes)); // s - q, then p - h
      pipes.setList(Role.PROTECTED, List.of(pipes.findEdge("p", "h")), pipes.findVertex("q"));
      assertEquals(0, saved(pipes)); // Only p is at risk, behind the pipe without a valve.
      List<Edge> absent = List.of(pipes.findEdge("s", "h"));
      assertFails(Status.INVALID_ARGUMENT, "\"h\"", () -> pipes.setList(Role.PROTECTED, absent));
    }
  }

  @Test
  void aHoldOnlyDelays() {
    try (Instance timed = fork().horizon(3).build();
        Instance endless = fork().build()) {
      timed.setHolds(timed.parseLength("1"));
      assertEquals(1, saved(timed)); // Only c can be put off beyond the horizon.
      timed.setHolds(2);
      assertEquals(2, saved(timed)); // Holding a puts off b and c. Then x has passed the fire on.
      assertFails(Status.INVALID_ARGUMENT, "horizon", () -> endless.setHolds(1));
    }
  }

  @Test
  void firefightersComeAtTheirTimes() {
    try (Instance fork = fork().build()) {
      fork.setReleases(Map.of(1.5, 2));
      Solution best = fork.solvePtas(0);
      assertEquals(3, best.objective()); // b and y
      assertEquals(OptionalDouble.of(1.5), best.moves().get(1).time());
      assertEquals(1.5, fork.replay(best).fateTimes().get(fork.findVertex("b")));
      fork.setReleases(Map.of(3, 1, 1, 1));
      assertEquals(3, saved(fork)); // a; or x, then c
      assertFails(Status.INVALID_ARGUMENT, "start", () -> fork.setReleases(Map.of(-1, 1)));
      assertFails(Status.INVALID_ARGUMENT, "no dates", () -> fork.toTime(Instant.EPOCH));
    }
  }

  @Test
  void tomorrowStartsFromToday() {
    try (Instance fork = fork().build()) {
      Plan plan = fork.solvePtas(0).plan();
      Path burning = directory.resolve("burning.csv");
      Path safe = directory.resolve("protected.csv");
      fork.write(plan.stateAt(1, Role.SOURCES), Form.CSV, burning);
      fork.write(plan.stateAt(1, Role.PROTECTED), Form.CSV, safe);
      assertFails(
          Status.UNSUPPORTED, "form", () -> fork.text(plan.stateAt(1, Role.SOURCES), Form.DOT));
      fork.readList(Role.SOURCES, burning);
      fork.readList(Role.PROTECTED, safe);
      assertEquals(List.of(new Move(1, fork.findVertex("y"))), fork.solvePtas(0).moves());
    }
  }

  @Test
  void moreFilesAndDefaultsReachTheReader() throws IOException {
    Path sources = Files.writeString(directory.resolve("sources"), "b\n");
    ReadOptions.Builder how = ReadOptions.builder().delay("length").defaultDelay("4");
    byte[] pipes = "from,to,length\na,b,2\nb,c,\n".getBytes(UTF_8);
    try (Instance read = Instance.read(pipes, how.sourcesFile(sources).build())) {
      assertArrayEquals(new int[] {2, 0, 4}, read.burnSteps());
    }
    String lineList = "id,onset\na,2024-03-01\nb,2024-03-04\n";
    how = ReadOptions.builder().verticesFile(Files.writeString(directory.resolve("cases"), lineList));
    try (Instance cases = Instance.read("from,to\na,b\n".getBytes(UTF_8), how.time("onset").build())) {
      Instant noon = Instant.parse("2024-03-02T12:00:00Z");
      assertEquals(cases.toTime(noon), cases.parseTime("2024-03-02") + cases.parseLength("12h"));
      cases.setReleases(Map.of(cases.toTime(noon), 1));
      assertEquals(Optional.of(noon), cases.solve().moves().get(0).instant());
    }
  }
}
