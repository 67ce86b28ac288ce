using System.Runtime.InteropServices;
using static Firefighter.Tests.Samples;

namespace Firefighter.Tests;

/// <summary>Lifetimes, threads, cancelling and failures.</summary>
public sealed class SafetyTest
{
    /// <summary>See failing_new.cc.</summary>
    private static readonly Countdown FailAllocation = Marshal.GetDelegateForFunctionPointer<Countdown>(
        NativeLibrary.GetExport(NativeLibrary.GetMainProgramHandle(), nameof(FailAllocation)));

    private delegate int Countdown(int nth);

    /// <summary>A measure of the library's work that needs no clock.</summary>
    private static int CountAllocations(Action action)
    {
        FailAllocation(int.MaxValue);
        action();
        return int.MaxValue - FailAllocation(0);
    }

    private static void OnAnotherThread(ThreadStart action)
    {
        var thread = new Thread(action);
        thread.Start();
        thread.Join();
    }

    [Fact]
    public void UseAfterDisposeIsAnException()
    {
        Instance tree = Trap();
        Reduction reduction = tree.ReduceToUnitBudgets();
        tree.Dispose();
        tree.Dispose();
        Assert.Throws<ObjectDisposedException>(() => tree.VertexCount);
        Assert.Throws<ObjectDisposedException>(tree.ResetTargets);
        Assert.Throws<ObjectDisposedException>(() => tree.SolveRmfc());
        reduction.CreateInstance().Dispose();
        reduction.Dispose();
        Assert.Throws<ObjectDisposedException>(reduction.CreateInstance);
    }

    [Fact]
    public void DisposeOnAnotherThreadLetsTheSolveFinish()
    {
        Instance tree = Trap();
        var dispose = new During(_ =>
        {
            OnAnotherThread(tree.Dispose);
            Assert.Throws<ObjectDisposedException>(() => tree.VertexCount);
        });
        Assert.Equal(BestMoves, tree.SolvePtas(0, progress: dispose).Moves);
        Assert.Throws<ObjectDisposedException>(() => tree.VertexCount);
    }

    [Fact]
    public async Task CollectionsDuringASolveFreeNothingInUse()
    {
        // Large, so that collections come between the start of a solve and its first report.
        int[] path = [.. Enumerable.Range(-1, 500_000)];
        int reports = 0;
        Task solves = Task.Run(() =>
        {
            for (int i = 0; i < 5; i++)
            {
                var count = new During(_ => reports++);
                Assert.Equal(499_999, Instance.FromParents(path).SolvePtas(0, null, count).Objective);
            }
        });
        while (!solves.IsCompleted)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
            await Task.Delay(1);
        }
        await solves;
        Assert.True(reports >= 5, $"{reports} reports");
    }

    [Fact]
    public void ChangeDuringASolveIsAnException()
    {
        using Instance tree = Trap();
        var meddling = new During(_ => tree.SetBudgets(2));
        Assert.Throws<InvalidOperationException>(() => tree.SolvePtas(0, progress: meddling));
        tree.SetBudgets(2);
        Assert.Equal(11, tree.SolvePtas(0).Objective);
    }

    [Theory]
    [InlineData(false, 10)]
    [InlineData(true, 1)]
    public async Task AnAsyncSolveTakesItsInputsAtTheCall(bool rmfc, double objective)
    {
        for (int run = 0; run < 200; run++)
        {
            var options = new SolveOptions();
            Task<Solution> solve;
            using (Instance tree = Trap())
            {
                solve = rmfc ? tree.SolveRmfcAsync(options) : tree.SolveAsync(0, options);
                options.Threads = 0;
                tree.SetBudgets(0);
            }
            Assert.Equal(objective, (await solve).Objective);
        }
    }

    [Fact]
    public async Task AnAsyncSolveFailsInItsTask()
    {
        Instance tree = Trap();
        Task<Solution> refused = tree.SolveAsync(2);
        tree.Dispose();
        Task<Solution> late = tree.SolveAsync();
        await Assert.ThrowsAsync<FirefighterException>(() => refused);
        await Assert.ThrowsAsync<ObjectDisposedException>(() => late);
    }

    [Fact]
    public void ProgressRunsOnTheSolvingThreadAndMaySolve()
    {
        Thread caller = Thread.CurrentThread;
        List<SolveProgress> reports = [];
        using Instance tree = Trap();
        tree.SolvePtas(0, progress: new During(progress =>
        {
            Assert.Same(caller, Thread.CurrentThread);
            Assert.Equal(1, tree.SolveRmfc().Objective);
            reports.Add(progress);
        }));
        Assert.Equal(7, reports[0].Objective);
        Assert.InRange(reports[0].Bound, 10, 11);
        Assert.True(reports[0].Elapsed > TimeSpan.Zero);
    }

    [Fact]
    public void ExceptionFromProgressCancelsAndIsRethrown()
    {
        var thrown = new TimeoutException("from the callback");
        var failing = new During(_ => throw thrown);
        using Instance tree = Trap();
        int whole = CountAllocations(() => tree.SolvePtas(0));
        int cancelled = CountAllocations(
            () => Assert.Same(thrown, Record.Exception(() => tree.SolvePtas(0, progress: failing))));
        Assert.InRange(cancelled, 1, whole - 1);
        Assert.Same(thrown, Record.Exception(() => tree.SolveRmfc(progress: failing)));
        Assert.Equal(BestMoves, tree.SolvePtas(0).Moves);
    }

    [Fact]
    public void TokenCancelsNowAndLater()
    {
        using var source = new CancellationTokenSource();
        using Instance tree = Trap();
        Solution before = tree.SolvePtas(0, cancellationToken: source.Token);
        Solution now = tree.SolvePtas(
            0, null, new During(_ => OnAnotherThread(source.Cancel)), source.Token);
        Solution later = tree.SolvePtas(0, cancellationToken: source.Token);
        Assert.Equal(
            (Termination.Optimal, Termination.Cancelled, Termination.Cancelled),
            (before.Termination, now.Termination, later.Termination));
        Assert.Equal(now.Objective, tree.Replay(now.Moves).SavedWeight);
    }

    [Fact]
    public void ThreadsShareAnInstanceButNoMessage()
    {
        using Instance tree = Trap();
        Parallel.For(0, 200, i =>
        {
            AssertFails(Status.InvalidArgument, $"absent{i}!", () => tree.FindVertex($"absent{i}!"));
            Assert.Equal(BestMoves, tree.SolvePtas(0).Moves);
        });
    }

    [Fact]
    public void EveryFailedAllocationIsAnException()
    {
        int failures = 0;
        for (int nth = 1, left = 0; left == 0; nth++)
        {
            FailAllocation(nth);
            try
            {
                using Instance tree = Trap();
                Assert.Equal(10, tree.Replay(tree.SolvePtas(0).Moves).SavedWeight);
            }
            catch (FirefighterException failure) when (failure.Status == Status.OutOfMemory)
            {
                failures++;
            }
            finally
            {
                left = FailAllocation(0);
            }
        }
        Assert.True(failures > 10, $"{failures} failures");
    }
}
