package org.libfirefighter;

import static java.util.concurrent.CompletableFuture.runAsync;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.libfirefighter.Samples.BEST_MOVES;
import static org.libfirefighter.Samples.assertFails;
import static org.libfirefighter.Samples.trap;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Lifetimes, threads, cancelling and failures. A listener is how a test acts during a solve. */
class SafetyTest {
  static {
    System.load(System.getenv("LD_PRELOAD"));
  }

  /** See failing_new.cc. */
  private static native int failAllocation(int nth);

  /** A measure of the library's work that needs no clock. */
  private static int countAllocations(Runnable action) {
    failAllocation(Integer.MAX_VALUE);
    action.run();
    return Integer.MAX_VALUE - failAllocation(0);
  }

  private static SolveOptions during(Consumer<SolveProgress> listener) {
    return SolveOptions.builder().progress(listener).build();
  }

  @Test
  void useAfterCloseIsAnException() {
    Instance tree = trap();
    Reduction reduction = tree.reduceToUnitBudgets();
    tree.close();
    tree.close();
    assertThrows(IllegalStateException.class, tree::vertexCount);
    assertThrows(IllegalStateException.class, tree::resetTargets);
    assertThrows(IllegalStateException.class, tree::solveRmfc);
    assertEquals(BEST_MOVES.size(), reduction.mapBack(BEST_MOVES).size());
    reduction.close();
    assertThrows(IllegalStateException.class, reduction::createInstance);
  }

  @Test
  void closeOnAnotherThreadLetsTheSolveFinish() {
    Instance tree = trap();
    Consumer<SolveProgress> close =
        progress -> {
          runAsync(tree::close).join();
          assertThrows(IllegalStateException.class, tree::vertexCount);
        };
    assertEquals(BEST_MOVES, tree.solvePtas(0, during(close)).moves());
    assertThrows(IllegalStateException.class, tree::vertexCount);
  }

  @Test
  void handleIsDestroyedOnceAndOnlyAfterItsLastCall() {
    List<Long> destroyed = new ArrayList<>();
    Handle handle = new Handle("fake", out -> out[0] = 42, destroyed::add);
    handle.read(
        address -> {
          handle.close();
          assertEquals(List.of(), destroyed);
          return null;
        });
    handle.close();
    assertEquals(List.of(42L), destroyed);
  }

  @Test
  void cleanerDestroysAForgottenHandle() throws InterruptedException {
    CountDownLatch destroyed = new CountDownLatch(1);
    new Handle("fake", out -> out[0] = 42, address -> destroyed.countDown());
    for (int i = 0; i < 100 && !destroyed.await(50, TimeUnit.MILLISECONDS); i++) {
      System.gc();
    }
    assertEquals(0, destroyed.getCount());
  }

  @Test
  void collectionsDuringASolveFreeNothingInUse() {
    for (int i = 0; i < 10; i++) {
      SolveOptions options =
          SolveOptions.builder().cancelToken(new CancelToken()).progress(p -> System.gc()).build();
      assertEquals(BEST_MOVES, trap().solvePtas(0, options).moves());
    }
  }

  @Test
  void changeDuringASolveIsAnException() {
    try (Instance tree = trap()) {
      SolveOptions meddling = during(progress -> tree.setBudgets(2));
      assertThrows(IllegalStateException.class, () -> tree.solvePtas(0, meddling));
      tree.setBudgets(2);
      assertEquals(11, tree.solvePtas(0).objective());
    }
  }

  @Test
  void listenerRunsOnTheSolvingThreadAndMaySolve() {
    Thread caller = Thread.currentThread();
    List<SolveProgress> reports = new ArrayList<>();
    try (Instance tree = trap()) {
      tree.solvePtas(
          0,
          during(
              progress -> {
                assertSame(caller, Thread.currentThread());
                assertEquals(1, tree.solveRmfc().objective());
                reports.add(progress);
              }));
    }
    assertEquals(7, reports.get(0).objective());
    assertTrue(reports.get(0).bound() >= 10);
    assertTrue(reports.get(0).elapsed().toNanos() > 0);
  }

  @Test
  void listenersExceptionCancelsAndIsRethrown() {
    Error thrown = new Error("from the listener");
    SolveOptions failing =
        during(
            progress -> {
              throw thrown;
            });
    try (Instance tree = trap()) {
      int whole = countAllocations(() -> tree.solvePtas(0));
      int cancelled =
          countAllocations(
              () ->
                  assertSame(thrown, assertThrows(Error.class, () -> tree.solvePtas(0, failing))));
      assertTrue(cancelled < whole, cancelled + " of " + whole + " allocations");
      assertSame(thrown, assertThrows(Error.class, () -> tree.solveRmfc(failing)));
      assertEquals(BEST_MOVES, tree.solvePtas(0).moves());
    }
  }

  @Test
  void interruptCancelsAndStaysSet() {
    Thread solver = Thread.currentThread();
    try (Instance tree = trap()) {
      // Unlike the waits that throw InterruptedException, join keeps the status.
      Solution first = tree.solvePtas(0, during(progress -> runAsync(solver::interrupt).join()));
      Solution second = tree.solvePtas(0);
      assertTrue(Thread.interrupted());
      assertEquals(Termination.CANCELLED, first.termination());
      assertEquals(Termination.CANCELLED, second.termination());
      assertEquals(first.objective(), tree.replay(first.moves()).savedWeight());
    }
  }

  @Test
  void tokenCancelsNowAndLater() {
    CancelToken token = new CancelToken();
    SolveOptions.Builder builder = SolveOptions.builder().cancelToken(token);
    SolveOptions later = builder.build();
    SolveOptions now = builder.progress(progress -> runAsync(token::cancel).join()).build();
    try (Instance tree = trap()) {
      assertEquals(Termination.OPTIMAL, tree.solvePtas(0, later).termination());
      assertEquals(Termination.CANCELLED, tree.solvePtas(0, now).termination());
      assertEquals(Termination.CANCELLED, tree.solvePtas(0, later).termination());
    }
  }

  @Test
  void threadsShareAnInstanceButNoMessage() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try (Instance tree = trap()) {
      List<Callable<List<Move>>> tasks = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        String name = "absent" + i + "!";
        tasks.add(
            () -> {
              assertFails(Status.INVALID_ARGUMENT, name, () -> tree.findVertex(name));
              return tree.solvePtas(0).moves();
            });
      }
      for (Future<List<Move>> moves : pool.invokeAll(tasks)) {
        assertEquals(BEST_MOVES, moves.get());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void everyFailedAllocationIsAnException() {
    int failures = 0;
    int left = 0;
    for (int nth = 1; left == 0; nth++) {
      failAllocation(nth);
      try (Instance tree = trap()) {
        assertEquals(10, tree.replay(tree.solvePtas(0).moves()).savedWeight());
      } catch (FirefighterException failure) {
        assertEquals(Status.OUT_OF_MEMORY, failure.status());
        failures++;
      } finally {
        left = failAllocation(0);
      }
    }
    assertTrue(failures > 10, failures + " failures");
  }
}
