package org.libfirefighter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.libfirefighter.Samples.assertFails;
import static org.libfirefighter.Samples.trap;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** One plan for many fires, and its forecasts. */
class PreventionTest {
  private static final Status INVALID = Status.INVALID_ARGUMENT;
  private static final SolveOptions USUAL = SolveOptions.builder().build();
  private static final int[] TAILS = {0, 1, 1, 0, 1, 0, 0, 4};
  private static final int[] HEADS = {1, 2, 3, 1, 2, 4, 4, 5};
  private static final int[] FIRES = {0, 0, 0, 1, 1, 1, 2, 2};

  /** Four fires, the last empty, burn 8 in all. Vertex 1 saves 5 of that, 4 saves 3, and 2 saves 2. */
  private static Instance recorded() {
    return Instance.fromRecordedFires(6, TAILS, HEADS, 4, FIRES);
  }

  /** Vertex 1 saves 2 half of the time, and vertex 3 saves 1 a quarter of the time. */
  private static Instance sampled() {
    return Instance.fromSampledFires(
        4, new int[] {0, 1, 0}, new int[] {1, 2, 3}, new double[] {0.5, 1, 0.25}, Direction.DIRECTED, 0);
  }

  private static Plan protect(Instance instance, int vertex) {
    return instance.createPlan(List.of(new Move(0, vertex)));
  }

  @Test
  void findsTheBestPlanForRecordedFires() {
    try (Instance fires = recorded()) {
      Solution best = fires.solvePrevention();
      assertEquals("Solution[OPTIMAL, objective=1.25, bound=1.25]", best.toString());
      assertEquals(List.of(new Move(0, 1)), best.moves());
      assertEquals(Problem.PREVENTION, best.plan().problem());
      assertEquals(Optional.empty(), best.fresh());
      Forecast seen = best.seen().orElseThrow();
      assertEquals(List.of(4, 4, 4), List.of(fires.fireCount(), seen.fireCount(), seen.wantedCount()));
      assertEquals(List.of(2.0, 0.75, 1.0), List.of(seen.atRisk(), seen.burnt(), seen.cost()));
      assertArrayEquals(new double[] {3, 3, 2, 0}, seen.atRiskByFire());
      assertArrayEquals(new double[] {0, 1, 2, 0}, seen.burntByFire());
      assertArrayEquals(new double[] {0.75, 0.5, 0.5, 0.25, 0.5, 0.25}, seen.chancesWithoutPlan());
      assertArrayEquals(new double[] {0.75, 0, 0, 0, 0.5, 0.25}, seen.chancesWithPlan());

      Solution held = fires.solvePrevention(0, SolveOptions.builder().holdout(0.25).build());
      assertEquals(3, held.seen().orElseThrow().fireCount());
      assertEquals(OptionalDouble.empty(), held.fresh().orElseThrow().margin());
    }
  }

  @Test
  void costsMakeTheBudgetMoney() {
    try (Instance fires = recorded()) {
      fires.setTotalBudget(2);
      fires.setCosts(new int[] {1, 2, 4}, 3, 0.5, 1);
      Solution best = fires.solvePrevention();
      assertEquals(List.of(new Move(0, 2), new Move(0, 4)), best.moves());
      assertEquals(1.5, best.seen().orElseThrow().cost());
      assertFails(Status.ILLEGAL_PLAN, "costs 3", () -> fires.forecast(protect(fires, 1)));
      fires.setCosts(new int[0]);
      assertEquals(2, fires.solvePrevention().objective());
      fires.setProtection(Protection.EDGES);
      fires.setCosts(List.of(new Edge(0, 1), new Edge(0, 4)), 3, 2);
      assertEquals(List.of(new Move(0, new Edge(0, 4))), fires.solvePrevention().moves());
    }
    byte[] table = "fire,from,to,price\n1,s,a,2\n1,a,b,1\n".getBytes(UTF_8);
    ReadOptions how = ReadOptions.builder().scenario("fire").costColumn("price", Protection.EDGES).build();
    try (Instance fires = Instance.read(table, how)) {
      assertEquals(List.of(new Move(0, fires.findEdge("a", "b"))), fires.solvePrevention().moves());
    }
  }

  @Test
  void sampledFiresHaveAFreshForecastThatTheSeedRepeats() {
    try (Instance network = sampled()) {
      Solution best = network.solvePrevention(0, SolveOptions.builder().samples(300).seed(5).build());
      assertEquals(List.of(new Move(0, 1)), best.moves());
      assertEquals(List.of(0, 300), List.of(network.fireCount(), best.seen().orElseThrow().fireCount()));
      Forecast fresh = best.fresh().orElseThrow();
      assertEquals(0.25, fresh.burnt(), 2 * fresh.margin().orElseThrow());
      Forecast again = network.forecast(best.plan(), SolveOptions.builder().seed(5).threads(2).build());
      assertArrayEquals(fresh.burntByFire(), again.burntByFire());
      Forecast few = network.forecast(best.plan(), SolveOptions.builder().samples(100).build());
      assertTrue(few.fireCount() == 100 && few.wantedCount() > 100, few.toString());
      assertTrue(few.notices().contains("more fires would help"), few.notices());
    }
  }

  @Test
  void partsJoinToTheWhole() {
    try (Instance network = sampled();
        Instance other = recorded()) {
      Plan plan = protect(network, 1);
      Forecast early = network.forecast(plan, 0, 30, USUAL);
      Forecast late = network.async(copy -> copy.forecast(plan, 30, 50, USUAL)).join();
      Forecast joined = network.joinForecasts(List.of(late, early));
      Forecast whole = network.forecast(plan, 0, 80, USUAL);
      assertArrayEquals(whole.burntByFire(), joined.burntByFire());
      for (Form form : List.of(Form.JSON, Form.FATES_CSV)) {
        assertEquals(network.text(whole, form), network.text(joined, form));
      }
      assertFails(INVALID, "no forecasts", () -> network.joinForecasts(List.of()));
      assertFails(INVALID, "overlap from fire 30", () -> network.joinForecasts(List.of(joined, late)));
      Forecast rival = network.forecast(protect(network, 3), 30, 50, USUAL);
      assertFails(INVALID, "different plans", () -> network.joinForecasts(List.of(early, rival)));
      assertThrows(IllegalStateException.class, () -> other.joinForecasts(List.of(early)));
      assertThrows(IllegalStateException.class, () -> other.text(early, Form.FATES_CSV));
    }
  }

  @Test
  void aCurvesPointsHaveOnlyMeans() {
    try (Instance fires = recorded()) {
      Curve curve = fires.solveCurve(5);
      assertEquals("Curve[saved=[1.25, 2.0], ceiling=2.0]", curve.toString());
      Forecast means = curve.points().get(1).seen().orElseThrow();
      assertEquals(List.of(0.0, 2.0), List.of(means.burnt(), means.cost()));
      assertFails(Status.UNSUPPORTED, "only its means", means::chancesWithPlan);
      assertArrayEquals(new double[4], fires.forecast(means.plan()).burntByFire());
    }
  }

  @Test
  void progressAndCancelReachSolvesAndForecasts() {
    CancelToken token = new CancelToken();
    SolveOptions stopped =
        SolveOptions.builder().threads(2).cancelToken(token).progress(state -> token.cancel()).build();
    ReadOptions how = ReadOptions.builder().direction(Direction.UNDIRECTED).chance("0.6").build();
    try (Instance contacts = Instance.read(Path.of("examples/contacts.csv"), how)) {
      contacts.setTotalBudget(3);
      Forecast cut = contacts.forecast(protect(contacts, 0), 0, 1_000_000, stopped);
      assertTrue(cut.fireCount() < 1_000_000, cut.toString());
      assertEquals(cut.fireCount(), cut.burntByFire().length);
      SolveOptions failing =
          SolveOptions.builder()
              .samples(50)
              .progress(
                  state -> {
                    throw new ArithmeticException();
                  })
              .build();
      assertThrows(ArithmeticException.class, () -> contacts.solvePrevention(0, failing));
      assertEquals(Termination.CANCELLED, contacts.solvePrevention(0, stopped).termination());
    }
  }

  @Test
  void badInputIsRefused() {
    int[] one = {0};
    assertFails(INVALID, "8 tails for 1 heads", () -> Instance.fromRecordedFires(6, TAILS, one, 4, FIRES));
    assertFails(INVALID, "1 fire numbers for 8", () -> Instance.fromRecordedFires(6, TAILS, HEADS, 4, one));
    assertFails(INVALID, "-1 is negative", () -> Instance.fromRecordedFires(6, TAILS, HEADS, -1, FIRES));
    assertFails(INVALID, "of fire 2", () -> Instance.fromRecordedFires(6, TAILS, HEADS, 2, FIRES));
    assertFails(
        INVALID, "1 chances for 8",
        () -> Instance.fromSampledFires(6, TAILS, HEADS, new double[1], Direction.DIRECTED));
    assertFails(INVALID, "0 to 1", () -> ReadOptions.builder().chance("1.5"));
    assertFails(INVALID, "holdout", () -> SolveOptions.builder().holdout(1));
    assertFails(INVALID, "negative", () -> SolveOptions.builder().samples(-1));
    assertFails(INVALID, "empty", () -> Instance.readFires(List.of()));
    assertFails(Status.IO_ERROR, "absent", () -> Instance.readFires(List.of(Path.of("absent"))));
    try (Instance fires = recorded();
        Instance tree = trap()) {
      Plan plan = protect(fires, 1);
      assertFails(INVALID, "1 costs for 2 vertices", () -> fires.setCosts(new int[] {1, 2}, 1));
      assertFails(INVALID, "2 costs for 1 edges", () -> fires.setCosts(List.of(new Edge(0, 1)), 1, 1));
      assertFails(INVALID, "-1", () -> fires.setCosts(one, -1));
      assertFails(INVALID, "budget", () -> fires.setTotalBudget(Double.NaN));
      assertFails(INVALID, "first fire -1", () -> fires.forecast(plan, -1, 1, USUAL));
      assertFails(INVALID, "fire count -1", () -> fires.forecast(plan, 0, -1, USUAL));
      assertFails(Status.LIMIT_EXCEEDED, "the 4", () -> fires.forecast(plan, 3, 2, USUAL));
      assertFails(Status.UNSUPPORTED, "fires", fires::solve);
      assertFails(Status.UNSUPPORTED, "fires", () -> fires.check(plan));
      assertFails(Status.UNSUPPORTED, "fires", () -> fires.replay(plan));
      assertThrows(FirefighterException.class, tree::solvePrevention);
      assertFalse(tree.solve().seen().isPresent());
    }
  }

  @Test
  void resultsOutliveTheirInstance() {
    Instance fires = recorded();
    CompletableFuture<Solution> solving = fires.async(Instance::solvePrevention);
    fires.close();
    Forecast seen = solving.join().seen().orElseThrow();
    seen.burntByFire()[0] = 9;
    assertArrayEquals(new double[] {0, 1, 2, 0}, seen.burntByFire());
    assertThrows(IllegalStateException.class, fires::solvePrevention);
    assertThrows(IllegalStateException.class, () -> fires.forecast(seen.plan()));
    assertThrows(IllegalStateException.class, () -> fires.joinForecasts(List.of(seen)));
    assertThrows(IllegalStateException.class, () -> fires.text(seen, Form.JSON));
  }
}
