using static Firefighter.Tests.Samples;

namespace Firefighter.Tests;

/// <summary>The rules of protection, on graphs small enough to solve on paper.</summary>
public sealed class RulesTest : IDisposable
{
    private readonly DirectoryInfo _directory = Directory.CreateTempSubdirectory("firefighter");

    public void Dispose() => _directory.Delete(recursive: true);

    private string Write(string name, string content = "")
    {
        File.WriteAllText($"{_directory}/{name}", content);
        return $"{_directory}/{name}";
    }

    /// <summary>The paths s - a - b - c and s - x - y, which burn from s.</summary>
    private static Instance Fork(double horizon = double.PositiveInfinity) =>
        new InstanceBuilder { Horizon = horizon }
            .AddEdge("s", "a").AddEdge("a", "b").AddEdge("b", "c").AddEdge("s", "x").AddEdge("x", "y").Build();

    private static double Saved(Instance instance) => instance.SolvePtas(0).Objective;

    [Fact]
    public void ListsLimitTheMoves()
    {
        using Instance all = Fork(), but = Fork(), only = Fork();
        Assert.Equal(4, Saved(all)); // a, then y
        but.SetList(Role.Unprotectable, but.FindVertices("a", "x"));
        Assert.Equal(3, Saved(but)); // b and y
        Assert.False(but.Check(but.CreatePlan([new Move { Step = 1, Name = "a" }])).IsValid);
        only.ReadList(Role.Protectable, Write("list", "c\n"));
        Assert.Equal(1, Saved(only));
        only.SetList(Role.Protectable, []);
        Assert.Equal(0, Saved(only));
        all.SetList(Role.Protected, all.FindVertices("a"));
        Assert.Equal(2, Saved(all)); // Only x and y are at risk.
        AssertFails(Status.InvalidArgument, "\"s\"", () => all.SetList(Role.Protected, [0]));
    }

    [Fact]
    public void MovesCloseEdges()
    {
        // The hub h is fed through p and through q, of which only one can be saved.
        using Instance pipes = new InstanceBuilder { Direction = Direction.Undirected }
            .AddEdge("s", "p").AddEdge("s", "q").AddEdge("p", "h").AddEdge("q", "h")
            .SetWeight("h", 10).SetWeight("p", 2).AddSource("s").Build();
        pipes.SetProtection(Protection.Edges);
        Solution best = pipes.SolvePtas(0);
        Assert.Equal([new(1, pipes.FindEdge("s", "p")), new Move(2, pipes.FindEdge("q", "h"))], best.Moves);
        Assert.Equal("Move { Step = 1, From = s, To = p }", best.Moves[0].ToString());
        Assert.Equal(12, pipes.Replay(best).SavedWeight);
        string file = Write("plan.csv");
        pipes.Write(best, Form.Csv, file);
        Assert.Equal(best.Moves, pipes.ReadPlan(file).Moves);
        Assert.Equal(best.Moves[0], pipes.CreatePlan([new Move { Step = 1, TailName = "s", Name = "p" }]).Moves[0]);

        pipes.SetList(Role.Unprotectable, edges: [pipes.FindEdge("s", "p")]);
        Assert.Equal(11, Saved(pipes)); // s - q, then p - h
        pipes.SetList(Role.Protected, pipes.FindVertices("q"), [pipes.FindEdge("p", "h")]);
        Assert.Equal(0, Saved(pipes)); // Only p is at risk, behind the pipe without a valve.
        AssertFails(
            Status.InvalidArgument, "\"h\"", () => pipes.SetList(Role.Protected, edges: [pipes.FindEdge("s", "h")]));
        AssertFails(Status.InvalidArgument, "tail -1", () => pipes.Replay([new Move(1, (-1, 1))]));
    }

    [Fact]
    public void AHoldOnlyDelays()
    {
        using Instance timed = Fork(horizon: 3), endless = Fork();
        timed.SetHolds(timed.ParseLength("1"));
        Assert.Equal(1, Saved(timed)); // Only c can be put off beyond the horizon.
        timed.SetHolds(2);
        Assert.Equal(2, Saved(timed)); // Holding a puts off b and c. Then x has passed the fire on.
        AssertFails(Status.InvalidArgument, "horizon", () => endless.SetHolds(1));
    }

    [Fact]
    public void FirefightersComeAtTheirTimes()
    {
        using Instance fork = Fork();
        fork.SetReleases((1.5, 2));
        Solution best = fork.SolvePtas(0);
        Assert.Equal((3, 1.5), (best.Objective, best.Moves[1].Time)); // b and y
        Assert.Equal(1.5, fork.Replay(best).FateTimes[fork.FindVertex("b")]);
        fork.SetReleases((3, 1), (1, 1));
        Assert.Equal(3, Saved(fork)); // a; or x, then c
        AssertFails(Status.InvalidArgument, "start", () => fork.SetReleases((-1, 1)));
        AssertFails(Status.InvalidArgument, "no dates", () => fork.ToTime(DateTimeOffset.UnixEpoch));
    }

    [Fact]
    public void TomorrowStartsFromToday()
    {
        using Instance fork = Fork();
        Plan plan = fork.SolvePtas(0).Plan;
        string burning = Write("burning.csv"), safe = Write("protected.csv");
        fork.Write(plan.StateAt(1, Role.Sources), Form.Csv, burning);
        fork.Write(plan.StateAt(1, Role.Protected), Form.Csv, safe);
        AssertFails(Status.Unsupported, "form", () => fork.GetText(plan.StateAt(1, Role.Sources), Form.Dot));
        fork.ReadList(Role.Sources, burning);
        fork.ReadList(Role.Protected, safe);
        Assert.Equal([new Move(1, fork.FindVertex("y"))], fork.SolvePtas(0).Moves);
    }

    [Fact]
    public void MoreFilesAndDefaultsReachTheReader()
    {
        using var pipes = Instance.Read(
            "from,to,length\na,b,2\nb,c,\n"u8.ToArray(),
            new() { Delay = "length", DefaultDelay = "4", SourcesFile = Write("sources", "b\n") });
        Assert.Equal([2, 0, 4], pipes.GetBurnSteps());
        using var cases = Instance.Read(
            "from,to\na,b\n"u8.ToArray(),
            new() { Time = "onset", VerticesFile = Write("cases", "id,onset\na,2024-03-01\nb,2024-03-04\n") });
        var noon = new DateTimeOffset(2024, 3, 2, 13, 0, 0, TimeSpan.FromHours(1));
        Assert.Equal(cases.ToTime(noon), cases.ParseTime("2024-03-02") + cases.ParseLength("12h"));
        cases.SetReleases((cases.ToTime(noon), 1));
        Assert.Equal(noon, cases.Solve().Moves[0].Date);
    }
}
