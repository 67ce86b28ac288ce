package org.libfirefighter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.libfirefighter.Samples.assertFails;
import static org.libfirefighter.Samples.trap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts, curves, rankings and errors, and that their texts are the program's. */
class ResultsTest {
  private static final Path PROGRAM = Path.of(System.getProperty("programFiles"));
  private static final Form[] PLAN = {Form.CSV, Form.JSON, Form.FATES_CSV, Form.FATES_JSON, Form.DOT};
  private static final Form[] TABLE = {Form.CSV, Form.JSON, Form.DOT, Form.SVG};
  private static final SolveOptions USUAL = SolveOptions.builder().build();

  @TempDir Path directory;

  private static Instance example(String name, ReadOptions.Builder how) {
    return Instance.read(Path.of("examples", name), how.build());
  }

  private static ReadOptions.Builder how() {
    return ReadOptions.builder();
  }

  private void assertLikeProgram(String name, Instance instance, Result result, Form... forms)
      throws IOException {
    for (Form form : forms) {
      String file = name + "." + form.name().toLowerCase(Locale.ROOT).replaceAll("_(.*)", "$0.$1");
      assertEquals(Files.readString(PROGRAM.resolve(file)), instance.text(result, form), file);
      instance.write(result, form, directory.resolve(file));
      assertArrayEquals(
          Files.readAllBytes(PROGRAM.resolve(file)), Files.readAllBytes(directory.resolve(file)));
    }
  }

  @Test
  void plansAndFatesAreThePrograms() throws IOException {
    try (Instance outbreak = example("outbreak.csv", how());
        Instance cases = example("cases.csv", how().time("onset"));
        Instance contacts =
            example("contacts.csv", how().direction(Direction.UNDIRECTED).addSource("Ada"));
        Instance feeder = example("feeder.csv", how().addSource("substation"))) {
      outbreak.setBudgets(2, 1);
      feeder.readTargets(Path.of("examples/critical.txt"));
      assertLikeProgram("outbreak", outbreak, outbreak.solve(), PLAN);
      assertLikeProgram("cases", cases, cases.solve(), PLAN);
      assertLikeProgram("contacts", contacts, contacts.solve(), PLAN);
      assertLikeProgram("feeder", feeder, feeder.solveRmfc(), PLAN);
      assertFails(Status.UNSUPPORTED, "form", () -> cases.text(cases.solve(), Form.SVG));
    }
  }

  @Test
  void verdictsAreThePrograms() throws IOException {
    try (Instance path = Instance.read(PROGRAM.resolve("given/path.csv"));
        Instance outbreak = example("outbreak.csv", how());
        Instance cases = example("cases.csv", how().time("onset"))) {
      Verdict falseBound = path.check(path.readPlan(PROGRAM.resolve("given/false.json")));
      assertFalse(falseBound.isValid() || falseBound.isBoundVerified());
      assertTrue(falseBound.toString().contains("needs only 1"), falseBound.toString());
      assertLikeProgram("false_bound", path, falseBound, Form.JSON);
      Plan overspent = outbreak.readPlan(PROGRAM.resolve("given/overspent.csv"));
      assertLikeProgram("overspent", outbreak, outbreak.check(overspent), Form.JSON);
      assertLikeProgram("doubled", outbreak, outbreak.check(overspent, Problem.RMFC, 2), Form.JSON);
      assertLikeProgram("dated", cases, cases.check(cases.solve().plan()), Form.JSON);
    }
  }

  @Test
  void curvesAndRankingsAreThePrograms() throws IOException {
    ReadOptions.Builder network = how().direction(Direction.UNDIRECTED);
    try (Instance fromAda = example("contacts.csv", network.addSource("Ada"));
        Instance contacts = example("contacts.csv", how().direction(Direction.AUTO).anySource())) {
      SolveOptions greedy = SolveOptions.builder().algorithm(Algorithm.GREEDY).build();
      assertLikeProgram("curve", fromAda, fromAda.solveCurve(10, 0.01, greedy), TABLE);
      Ranking all = contacts.rank();
      assertLikeProgram("ranking", contacts, all, TABLE);
      assertEquals("Row[Ada, loss=6.0, atRisk=22.0, OPTIMAL]", all.rows().get(0).toString());
      assertEquals(OptionalDouble.empty(), all.rateLow());
      Ranking some = contacts.rankSample(9, 4, 0.01, USUAL);
      assertLikeProgram("sample", contacts, some, TABLE);
      assertEquals(some.survivingRate() - some.rateMargin(), some.rateLow().orElseThrow(), 1e-12);
      assertEquals(some.survivingRate() + some.rateMargin(), some.rateHigh().orElseThrow(), 1e-12);
    }
  }

  private void assertPreventionLikeProgram(String name, Instance fires, Solution best) throws IOException {
    assertLikeProgram(name, fires, best, Form.CSV, Form.JSON);
    Forecast chances = best.fresh().or(best::seen).orElseThrow();
    assertLikeProgram(name, fires, chances, Form.FATES_CSV, Form.FATES_JSON, Form.DOT, Form.SVG);
  }

  private static ReadOptions.Builder placed() {
    return how().verticesFile(PROGRAM.resolve("given/places.csv")).positionColumns("x", "y");
  }

  @Test
  void preventionsAndForecastsAreThePrograms() throws IOException {
    List<Path> files = List.of(PROGRAM.resolve("given/fires"));
    Path rows = PROGRAM.resolve("given/fires.csv");
    try (Instance folder = Instance.readFires(files);
        Instance priced =
            Instance.readFires(files, placed().costColumn("cost", Protection.VERTICES).build());
        Instance table = Instance.read(rows, placed().scenario("fire").build());
        Instance network =
            Instance.read(rows, placed().columns("from", "to").chance("p").addSource("s").build())) {
      priced.setTotalBudget(2);
      assertPreventionLikeProgram("folder", priced, priced.solvePrevention());
      SolveOptions heldOut = SolveOptions.builder().holdout(0.3).seed(3).build();
      assertPreventionLikeProgram("held_out", table, table.solvePrevention(0.01, heldOut));
      SolveOptions sampled = SolveOptions.builder().samples(200).seed(7).build();
      assertPreventionLikeProgram("sampled", network, network.solvePrevention(0.01, sampled));
      table.setTotalBudget(1.5);
      assertLikeProgram("budgets", table, table.solveCurve(10), TABLE);
      Plan stored = folder.readPlan(PROGRAM.resolve("held_out.json"));
      assertLikeProgram("judged", folder, folder.forecast(stored), Form.JSON);
    }
  }

  @Test
  void aCurveHasPlansAndBelongsToItsQuestion() {
    try (Instance tree = trap();
        Instance copy = tree.copy()) {
      Curve curve = tree.solveCurve(5);
      assertEquals("Curve[saved=[10.0, 11.0], ceiling=11.0]", curve.toString());
      assertEquals(11, tree.replay(curve.points().get(1).plan()).savedWeight());
      Verdict verdict = tree.check(curve.points().get(0).plan());
      assertTrue(verdict.isProvedOptimal() && verdict.isBoundVerified());
      assertEquals(OptionalDouble.of(10), verdict.bound());
      tree.setBudgets(3);
      assertThrows(IllegalStateException.class, () -> tree.text(curve, Form.CSV));
      assertThrows(IllegalStateException.class, () -> tree.text(verdict, Form.JSON));
      assertTrue(copy.text(curve, Form.CSV).startsWith("firefighters,"));
      assertTrue(tree.check(verdict.plan()).notices().contains("does not apply"));
    }
  }

  @Test
  void sourcesChange() {
    Instance path = Instance.fromParents(-1, 0, 1, 2);
    path.setSources(path.findVertices("2"));
    assertArrayEquals(new int[] {2, 1, 0, 1}, path.burnSteps());
    assertEquals("Instance[FOREST, vertices=4, edges=3]", path.toString());
    assertEquals(ErrorKind.NO_SOURCE, assertThrows(FirefighterException.class, path::setSources).kind());
    path.close();
    assertEquals("Instance[closed]", path.toString());
  }

  @Test
  void movesHaveTheirTime() {
    byte[] table = "id,parent,t\na,,2024-03-01\nb,a,2024-03-03\n".getBytes(UTF_8);
    try (Instance cases = Instance.read(table, how().time("t").stepLength("36h").build());
        Instance tree = trap()) {
      Move move = cases.solve().moves().get(0);
      assertEquals(Optional.of(Instant.parse("2024-03-02T12:00:00Z")), move.instant());
      assertEquals("Move[step=1, vertex=b, time=2024-03-02T12:00:00Z]", move.toString());
      assertEquals(Optional.empty(), cases.toInstant(cases.horizon()));
      assertEquals(OptionalDouble.of(2), tree.solve().moves().get(1).time());
      assertEquals(Optional.empty(), tree.solve().moves().get(1).instant());
    }
  }

  @Test
  void errorsAreData() {
    byte[] table = "id,parent,t\na,,1/2/1970\nb,a,2/2/1970\n".getBytes(UTF_8);
    FirefighterException failure =
        assertThrows(FirefighterException.class, () -> Instance.read(table, how().time("t").build()));
    assertEquals(ErrorKind.AMBIGUOUS, failure.kind());
    assertEquals(Optional.of("date order"), failure.option());
    assertEquals(Optional.of("day first"), failure.value());
  }

  @Test
  void theBuildersErrorsHaveNames() {
    Status invalid = Status.INVALID_ARGUMENT;
    InstanceBuilder ring = Instance.builder().addEdge("mill", "🔥\"").addEdge("🔥\"", "ford");
    assertFails(invalid, "mill", ring.addSource("mill").addSource("ford")::build);
    assertFails(invalid, "mill", ring.addEdge("ford", "mill")::build);
    assertFails(invalid, "ford", Instance.builder().addEdge("a", "ford").addEdge("b", "ford")::build);
    assertFails(invalid, "\"a\" to \"b\"", Instance.builder().addEdge("a", "b", -1)::build);
    assertFails(invalid, "\"a\"", Instance.builder().addEdge("a", "b").addSource("a", Double.NaN)::build);
  }

  @Test
  void asyncWorksOnACopyAndCanBeCancelled() {
    CompletableFuture<Ranking> ranking;
    CompletableFuture<Termination> ended = new CompletableFuture<>();
    try (Instance tree = trap()) {
      ranking = tree.async(Instance::rank);
      tree.setBudgets(9);
      assertThrows(CompletionException.class, tree.async(copy -> copy.solvePtas(2))::join);
      tree.setBudgets(1);
      tree.async(
              copy -> {
                while (!Thread.currentThread().isInterrupted()) {
                  LockSupport.park();
                }
                return ended.complete(copy.solvePtas(0).termination());
              })
          .cancel(true);
    }
    assertEquals(Termination.CANCELLED, ended.join());
    Ranking.Row worst = ranking.join().rows().get(0);
    assertEquals(List.of(2, 4.0), List.of(worst.vertex(), worst.loss()));
  }
}
