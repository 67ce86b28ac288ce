using static Firefighter.Tests.Samples;

namespace Firefighter.Tests;

/// <summary>One plan for many fires, and its forecasts.</summary>
public sealed class PreventionTest
{
    private const Status Invalid = Status.InvalidArgument;

    private static readonly int[] Tails = [0, 1, 1, 0, 1, 0, 0, 4];
    private static readonly int[] Heads = [1, 2, 3, 1, 2, 4, 4, 5];
    private static readonly int[] Fires = [0, 0, 0, 1, 1, 1, 2, 2];

    /// <summary>Four fires, the last empty, burn 8 in all. Vertex 1 saves 5 of that, 4 saves 3, and 2 saves 2.</summary>
    private static Instance Recorded() => Instance.FromRecordedFires(6, Tails, Heads, 4, Fires);

    /// <summary>Vertex 1 saves 2 half of the time, and vertex 3 saves 1 a quarter of the time.</summary>
    private static Instance Sampled() =>
        Instance.FromSampledFires(4, [0, 1, 0], [1, 2, 3], [0.5, 1, 0.25], Direction.Directed, 0);

    private static Plan Protect(Instance instance, int vertex) => instance.CreatePlan([new Move(0, vertex)]);

    [Fact]
    public void FindsTheBestPlanForRecordedFires()
    {
        using Instance fires = Recorded();
        Solution best = fires.SolvePrevention();
        Assert.Equal((Termination.Optimal, 1.25, 1.25), (best.Termination, best.Objective, best.Bound));
        Assert.Equal([new Move(0, 1)], best.Moves);
        Assert.Equal(Problem.Prevention, best.Plan.Problem);
        Assert.Null(best.Fresh);
        Forecast seen = best.Seen!;
        Assert.Equal((4, 4, 4), (fires.FireCount, seen.FireCount, seen.WantedCount));
        Assert.Equal((2, 0.75, 1), (seen.AtRisk, seen.Burnt, seen.Cost));
        Assert.Equal([3, 3, 2, 0], seen.GetAtRiskByFire());
        Assert.Equal([0, 1, 2, 0], seen.GetBurntByFire());
        Assert.Equal([0.75, 0.5, 0.5, 0.25, 0.5, 0.25], seen.GetChancesWithoutPlan());
        Assert.Equal([0.75, 0, 0, 0, 0.5, 0.25], seen.GetChancesWithPlan());

        Solution held = fires.SolvePrevention(0, new() { Holdout = 0.25 });
        Assert.Equal((3, 1, null), (held.Seen!.FireCount, held.Fresh!.FireCount, held.Fresh.Margin));
    }

    [Fact]
    public void CostsMakeTheBudgetMoney()
    {
        using Instance fires = Recorded();
        fires.SetTotalBudget(2);
        fires.SetCosts([1, 2, 4], [3, 0.5, 1]);
        Solution best = fires.SolvePrevention();
        Assert.Equal([new Move(0, 2), new Move(0, 4)], best.Moves);
        Assert.Equal(1.5, best.Seen!.Cost);
        AssertFails(Status.IllegalPlan, "costs 3", () => fires.Forecast(Protect(fires, 1)));
        fires.SetCosts(Array.Empty<int>());
        Assert.Equal(2, fires.SolvePrevention().Objective);
        fires.SetProtection(Protection.Edges);
        fires.SetCosts([(0, 1), (0, 4)], [3, 2]);
        Assert.Equal([new Move(0, (0, 4))], fires.SolvePrevention().Moves);

        using var read = Instance.Read(
            "fire,from,to,price\n1,s,a,2\n1,a,b,1\n"u8.ToArray(),
            new() { Scenario = "fire", CostColumn = "price", CostsOf = Protection.Edges });
        Assert.Equal([new Move(0, read.FindEdge("a", "b"))], read.SolvePrevention().Moves);
    }

    [Fact]
    public void SampledFiresHaveAFreshForecastThatTheSeedRepeats()
    {
        using Instance network = Sampled();
        Solution best = network.SolvePrevention(0, new() { Samples = 300, Seed = 5 });
        Assert.Equal([new Move(0, 1)], best.Moves);
        Assert.Equal((0, 300), (network.FireCount, best.Seen!.FireCount));
        Forecast fresh = best.Fresh!;
        Assert.Equal(0.25, fresh.Burnt, 2 * fresh.Margin!.Value);
        Forecast again = network.Forecast(best.Plan, options: new() { Seed = 5, Threads = 2 });
        Assert.Equal(fresh.GetBurntByFire(), again.GetBurntByFire());
        Forecast few = network.Forecast(best.Plan, options: new() { Samples = 100 });
        Assert.True(few.FireCount == 100 && few.WantedCount > 100, few.ToString());
        Assert.Contains("more fires would help", few.Notices, StringComparison.Ordinal);
    }

    [Fact]
    public async Task PartsJoinToTheWhole()
    {
        using Instance network = Sampled(), other = Recorded();
        Plan plan = Protect(network, 1);
        Forecast early = network.Forecast(plan, 0, 30);
        Forecast late = await network.ForecastAsync(plan, 30, 50);
        Forecast joined = network.JoinForecasts([late, early]);
        Forecast whole = network.Forecast(plan, 0, 80);
        Assert.Equal(whole.GetBurntByFire(), joined.GetBurntByFire());
        Assert.Equal(network.GetText(whole, Form.Json), network.GetText(joined, Form.Json));
        Assert.Equal(network.GetText(whole, Form.FatesCsv), network.GetText(joined, Form.FatesCsv));
        AssertFails(Invalid, "no forecasts", () => network.JoinForecasts([]));
        AssertFails(Invalid, "overlap from fire 30", () => network.JoinForecasts([joined, late]));
        Forecast rival = network.Forecast(Protect(network, 3), 30, 50);
        AssertFails(Invalid, "different plans", () => network.JoinForecasts([early, rival]));
        Assert.Throws<ArgumentNullException>(() => network.JoinForecasts([early, null!]));
        Assert.Throws<InvalidOperationException>(() => other.JoinForecasts([early]));
        Assert.Throws<InvalidOperationException>(() => other.GetText(early, Form.FatesCsv));
    }

    [Fact]
    public void ACurvesPointsHaveOnlyMeans()
    {
        using Instance fires = Recorded();
        Curve curve = fires.SolveCurve();
        Assert.Equal([1.25, 2], curve.Points.Select(point => point.Objective));
        Forecast means = curve.Points[1].Seen!;
        Assert.Equal((2, 0, 2), (curve.Ceiling, means.Burnt, means.Cost));
        AssertFails(Status.Unsupported, "only its means", () => means.GetChancesWithPlan());
        Assert.Equal(new double[4], fires.Forecast(means.Plan).GetBurntByFire());
    }

    [Fact]
    public async Task ProgressAndCancelReachSolvesAndForecasts()
    {
        using var stop = new CancellationTokenSource();
        using var contacts = Instance.Read(
            $"{Environment.GetEnvironmentVariable("FIREFIGHTER_EXAMPLES")}/contacts.csv",
            new() { Direction = Direction.Undirected, Chance = "0.6" });
        contacts.SetTotalBudget(3);
        Forecast cut = await contacts.ForecastAsync(
            Protect(contacts, 0), 0, 1_000_000, new() { Threads = 2 }, new During(_ => stop.Cancel()), stop.Token);
        Assert.InRange(cut.FireCount, 1, 999_999);
        Assert.Equal(cut.FireCount, cut.GetBurntByFire().Length);
        await Assert.ThrowsAsync<ArithmeticException>(() => contacts.SolvePreventionAsync(
            0, new() { Samples = 50 }, new During(_ => throw new ArithmeticException())));
        Solution cancelled = await contacts.SolvePreventionAsync(0, cancellationToken: stop.Token);
        Assert.Equal(Termination.Cancelled, cancelled.Termination);
    }

    [Fact]
    public void BadInputIsRefused()
    {
        AssertFails(Invalid, "8 tails for 1 heads", () => Instance.FromRecordedFires(6, Tails, [0], 4, Fires));
        AssertFails(Invalid, "1 fire numbers for 8", () => Instance.FromRecordedFires(6, Tails, Heads, 4, [0]));
        AssertFails(Invalid, "-1 is negative", () => Instance.FromRecordedFires(6, Tails, Heads, -1, Fires));
        AssertFails(Invalid, "of fire 2", () => Instance.FromRecordedFires(6, Tails, Heads, 2, Fires));
        AssertFails(Invalid, "1 chances for 8", () => Instance.FromSampledFires(6, Tails, Heads, [1], Direction.Directed));
        AssertFails(Invalid, "0 to 1", () => Instance.Read("a,b\n"u8.ToArray(), new() { Chance = "1.5" }));
        AssertFails(Invalid, "empty", () => Instance.ReadFires([]));
        AssertFails(Invalid, "path 1 is null", () => Instance.ReadFires(["a", null!]));
        AssertFails(Status.IOError, "absent", () => Instance.ReadFires(["absent"]));

        using Instance fires = Recorded(), tree = Trap();
        Plan plan = Protect(fires, 1);
        AssertFails(Invalid, "holdout", () => fires.SolvePrevention(options: new() { Holdout = 1 }));
        AssertFails(Invalid, "negative", () => fires.SolvePrevention(options: new() { Samples = -1 }));
        AssertFails(Invalid, "1 costs for 2 vertices", () => fires.SetCosts([1, 2], [1]));
        AssertFails(Invalid, "2 costs for 1 edges", () => fires.SetCosts([(0, 1)], [1, 1]));
        AssertFails(Invalid, "tail -1", () => fires.SetCosts([(-1, 1)], [1]));
        AssertFails(Invalid, "-1", () => fires.SetCosts([0], [-1]));
        AssertFails(Invalid, "budget", () => fires.SetTotalBudget(double.NaN));
        AssertFails(Invalid, "first fire -1", () => fires.Forecast(plan, first: -1));
        AssertFails(Invalid, "fire count -1", () => fires.Forecast(plan, count: -1));
        AssertFails(Status.LimitExceeded, "the 4", () => fires.Forecast(plan, 3, 2));
        AssertFails(Status.Unsupported, "fires", () => fires.Solve());
        AssertFails(Status.Unsupported, "fires", () => fires.Check(plan));
        AssertFails(Status.Unsupported, "fires", () => fires.Replay(plan));
        Assert.Throws<FirefighterException>(() => tree.SolvePrevention());
        Assert.Null(tree.Solve().Seen);
    }

    [Fact]
    public async Task ResultsOutliveTheirInstance()
    {
        Instance fires = Recorded();
        Task<Solution> solving = fires.SolvePreventionAsync();
        fires.Dispose();
        Forecast seen = (await solving).Seen!;
        seen.GetBurntByFire()[0] = 9;
        Assert.Equal([0, 1, 2, 0], seen.GetBurntByFire());
        Assert.Throws<ObjectDisposedException>(() => fires.SolvePrevention());
        Assert.Throws<ObjectDisposedException>(() => fires.Forecast(seen.Plan));
        Assert.Throws<ObjectDisposedException>(() => fires.JoinForecasts([seen]));
        Assert.Throws<ObjectDisposedException>(() => fires.GetText(seen, Form.Json));
    }
}
