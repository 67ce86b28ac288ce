using static Firefighter.Tests.Samples;

namespace Firefighter.Tests;

/// <summary>Each value reaches the right C function, and comes back unchanged.</summary>
public sealed class ApiTest : IDisposable
{
    private readonly DirectoryInfo _directory = Directory.CreateTempSubdirectory("firefighter🔥");

    public void Dispose() => _directory.Delete(recursive: true);

    private string Write(string name, string content)
    {
        string path = Path.Combine(_directory.FullName, name);
        File.WriteAllText(path, content);
        return path;
    }

    [Fact]
    public void NetworksAreBuiltReadAndCopied()
    {
        int[] tails = [0, 0, 1, 2];
        int[] heads = [1, 2, 3, 3];
        using var square = Instance.FromNetwork(4, tails, heads, Direction.Undirected, 0);
        using Instance copy = square.Copy();
        Assert.Equal(Direction.Undirected, square.Direction);
        Assert.Equal(tails, square.GetTails());
        Assert.Equal(heads, square.GetHeads());
        copy.SetBudgets(2);
        Assert.Equal((2, 3), (square.SolvePtas(0).Objective, copy.SolvePtas(0).Objective));
        Assert.Equal(
            Status.Unsupported,
            Assert.Throws<FirefighterException>(square.ReduceToUnitBudgets).Status);

        string ring = Write("ring.csv", "from,to,x,y\na,b,1,2\nb,a,3,4\nb,c,5,6\nc,a,3,4\n");
        Assert.Throws<FirefighterException>(() => Instance.Read(ring));
        using var read = Instance.Read(ring, new ReadOptions
        {
            Direction = Direction.Directed,
            Sources = { "a" },
            XColumn = "x",
            YColumn = "y",
        });
        Assert.Equal(Direction.Directed, read.Direction);
        Assert.Equal([[3, 1, 5], [4, 2, 6]], read.GetPositions());
    }

    [Fact]
    public void ResultsAreImmutableAndOutliveTheirInstance()
    {
        Solution best;
        Replay replay;
        using (Instance tree = Trap())
        {
            best = tree.SolvePtas(0);
            replay = tree.Replay(best);
            Assert.InRange(tree.BoundFromPrices(Problem.Firefighter, best.Prices), 10, 10.99);
        }
        Assert.Equal((Termination.Optimal, 10, 10), (best.Termination, best.Objective, best.Bound));
        Assert.Equal(BestMoves, best.Moves);
        Assert.Null(best.DoomedTarget);
        Assert.Equal(
            [Fate.Burnt, Fate.Burnt, Fate.Protected, Fate.Protected, Fate.Saved], replay.Fates.Take(5));
        Assert.Equal([0, 1, 1, 2, 2, 2, 2, 2, 1, 1, 1, 1], replay.FateSteps);
        Assert.NotEmpty(best.Counters);
        Assert.Throws<NotSupportedException>(() => ((IList<double>)best.Prices)[0] = 1);
        Assert.Throws<NotSupportedException>(() => ((IList<int>)replay.FateSteps)[0] = 1);
        Assert.Throws<ArgumentOutOfRangeException>(() => best.Moves[2]);
    }

    [Fact]
    public void OptionsReachTheSolver()
    {
        using Instance tree = Trap();
        Assert.Equal(7, tree.SolvePtas(0, new() { Algorithm = Algorithm.Greedy }).Objective);
        Assert.Equal(
            Termination.TimeLimit, tree.SolvePtas(0, new() { TimeLimit = TimeSpan.Zero }).Termination);
        AssertFails(Status.InvalidArgument, "thread", () => tree.SolveRmfc(new() { Threads = 0 }));
        AssertFails(
            Status.InvalidArgument, "99", () => tree.SolveRmfc(new() { Algorithm = (Algorithm)99 }));
    }

    [Fact]
    public void SettersChangeTheAnswer()
    {
        using var star = Instance.FromParents([-1, 0, 0, 0], [1, 2, 4, 8]);
        Assert.Equal((8, 3), (star.SolvePtas(0).Objective, star.SolveRmfc().Objective));
        Assert.Equal(14, star.Replay(star.SolveRmfc()).SavedWeight);
        star.SetWeights(0, 0.5, 0.25, 0);
        star.SetBudgets(2, 0);
        star.SetTargets(3, 1);
        Assert.Equal([0, 0.5, 0.25, 0], star.GetWeights());
        Assert.Equal([2, 0], star.GetBudgets());
        Assert.Equal([1, 3], star.GetTargets());
        Assert.Equal((0.75, 1), (star.SolvePtas(0).Objective, star.SolveRmfc().Objective));

        star.SetTargets(2);
        star.SetBudgets(0, 1);
        Solution hopeless = star.SolveRmfc();
        Assert.Equal((Termination.Infeasible, 2), (hopeless.Termination, hopeless.DoomedTarget));
        Assert.Equal(1, star.Replay(hopeless).BurntTargetCount);
        star.ResetTargets();
        Assert.Equal([1, 2, 3], star.GetTargets());
    }

    [Fact]
    public void EdgesAreDirectedOnlyWithoutSources()
    {
        using var directed = Instance.FromEdges(4, [0, 1], [1, 2]);
        using var undirected = Instance.FromEdges(4, [0, 1], [1, 2], 2);
        Assert.Equal([-1, 0, 1, -1], directed.GetParents());
        Assert.Equal([1, 2, -1, -1], undirected.GetParents());
        Assert.Equal([2, 1, 0, -1], undirected.GetBurnSteps());
        Assert.Equal(Fate.Unreached, undirected.Replay(undirected.SolvePtas(0)).Fates[3]);
    }

    [Fact]
    public void OneVertexNoEdgesAndZeroWeightsAreOrdinary()
    {
        using var lone = Instance.FromEdges(1, [], []);
        using var weightless = Instance.FromParents([-1, 0, 0], [0, 0, 0]);
        Assert.Empty(lone.SolvePtas(0).Moves);
        Assert.Equal((0, 0), (lone.SolveRmfc().Objective, lone.Replay(lone.SolveRmfc()).SavedWeight));
        Assert.Equal(Termination.Optimal, weightless.SolvePtas(0).Termination);
    }

    [Fact]
    public void ReplayJudgesAPlan()
    {
        Move[] both = [new(1, 3), new(1, 8)];
        using Instance tree = Trap();
        Replay replay = tree.Replay(both, multiplier: 2);
        Assert.Equal((6, 5, 3), (replay.SavedWeight, replay.BurntWeight, replay.BurntTargetCount));
        Assert.Equal((Fate.Protected, 2), (replay.Fates[8], replay.FateSteps[9]));
        AssertFails(Status.IllegalPlan, "step 1", () => tree.Replay(both));
    }

    [Fact]
    public void BadInputIsAnException()
    {
        const Status Invalid = Status.InvalidArgument;
        using var tree = Instance.FromParents([-1, 0]);
        AssertFails(Invalid, "cycle", () => Instance.FromParents([-1, 2, 1]));
        AssertFails(Invalid, "1 weights for 2", () => Instance.FromParents([-1, 0], [1]));
        AssertFails(Invalid, "2 tails for 1", () => Instance.FromEdges(3, [0, 1], [1]));
        AssertFails(Invalid, "-3 is negative", () => Instance.FromEdges(-3, [], []));
        AssertFails(Invalid, "ChildColumn", () => Instance.Read("x", new() { ParentColumn = "1" }));
        AssertFails(Status.IOError, "absent", () => Instance.Read(_directory + "/absent"));
        AssertFails(Invalid, "epsilon", () => tree.SolvePtas(1));
        AssertFails(Invalid, "weight", () => tree.SetWeights(1));
        AssertFails(Invalid, "U+0000 after \"a\"", () => tree.SetNames("a\0b", "c"));
        AssertFails(Invalid, "U+D83D after \"a\"", () => tree.FindVertex("a\ud83d"));
        AssertFails(Invalid, "name 1 is null", () => tree.SetNames("a", null!));
        Assert.Throws<ArgumentNullException>("parents", () => Instance.FromParents(null!));
        Assert.Throws<ArgumentOutOfRangeException>("vertex", () => tree.GetVertexName(2));
    }

    [Fact]
    public void TextCrossesAsUtf8()
    {
        using var named = Instance.FromParents([-1, 0, 0]);
        Assert.Equal((false, "2"), (named.HasNames, named.GetVertexName(2)));
        named.SetNames("Zürich", "🔥", "森");
        Assert.Equal((true, "🔥"), (named.HasNames, named.GetVertexName(1)));
        named.ReadTargets(Write("targets", "🔥\n"));
        Assert.Equal([1], named.GetTargets());

        using var read = Instance.Read("parent,child\nZürich,🔥\n"u8.ToArray());
        Assert.Equal("🔥", read.GetVertexName(read.FindVertex("🔥")));
        AssertFails(Status.InvalidArgument, "🌲", () => read.FindVertex("🌲"));
    }

    [Fact]
    public void ReadOptionsReachTheReader()
    {
        string path = Write("table", "parent;child;1,500\né;child;2\n");
        using var table = Instance.Read(path, new()
        {
            Format = Format.Table,
            Header = Header.Absent,
            Delimiter = ';',
            DecimalMark = ',',
            Encoding = "windows-1252",
            Threads = 2,
            ParentColumn = "2",
            ChildColumn = "1",
            WeightColumn = "3",
        });
        Assert.Equal(-1, table.GetParents()[table.FindVertex("child")]);
        Assert.Equal(1.5, table.GetWeights()[table.FindVertex("parent")]);
        Assert.Equal(2, table.GetWeights()[table.FindVertex("Ã©")]);
        Assert.Throws<FirefighterException>(() => Instance.Read(path, new() { Format = Format.Gml }));
        Assert.Throws<FirefighterException>(() => Instance.Read(path, new() { Sheet = "1" }));
        using var cases = Instance.Read("id,parent\n1,0\n2,1\n"u8.ToArray(), new() { NoParentWords = { "0" } });
        Assert.Equal((2, "1"), (cases.VertexCount, cases.GetVertexLabel(0)));

        using var newick = Instance.Read("(a,b)r;\n(c,d)s;"u8.ToArray(), new()
        {
            Sources = { "a" },
            WeightsFile = Write("weights", "vertex,weight\na,5\nb,7\nr,1\n"),
        });
        Assert.Equal(8, newick.SolvePtas(0).Objective);
        Assert.Contains("Newick", newick.Description, StringComparison.Ordinal);
        Assert.Contains("first", newick.Notices, StringComparison.Ordinal);
    }

    [Fact]
    public async Task NamedEdgesWithDelaysGoToAPlanFile()
    {
        var builder = new InstanceBuilder { StepLength = 2, Horizon = 9 }
            .AddEdge("s", "a", 1).AddEdge("s", "b", 2).AddEdge("s", "c", 2).SetWeight("c", 5).AddSource("s");
        using var star = builder.Build();
        Solution most = await star.SolveAsync();
        Assert.Equal(star.Solve().Moves, most.Moves);
        Assert.Equal([0, 1, 2, 2], star.Replay(most).FateTimes);
        Assert.Equal((Timescale.Numbers, 0, 2, 9), (star.Timescale, star.Start, star.StepLength, star.Horizon));
        string path = Write("plan.json", "");
        star.WritePlan(most, path);
        Assert.Equal(most.Moves, star.ReadPlan(path).Moves);
        Move back = System.Text.Json.JsonSerializer.Deserialize<Move>(
            System.Text.Json.JsonSerializer.Serialize(most.Moves[0]));
        Assert.Equal((1, 3, "c"), (back.Step, back.Vertex, back.Name));
        Assert.Throws<FirefighterException>(() => builder.AddEdge("a", "b").Build());
    }

    [Fact]
    public void DatesAndRanking()
    {
        using var cases = Instance.Read("id,parent,t\na,,1/2/1970\nb,a,2/2/1970\nc,a,1/2/1970\n"u8.ToArray(), new()
        {
            Time = "t",
            DateOrder = DateOrder.DayFirst,
            StepLength = "12h",
            Start = "1970-02-01",
            Horizon = "+9d",
            AnySource = true,
        });
        Assert.Equal(31 * 86_400, cases.Start);
        Ranking all = cases.Rank();
        Assert.Equal(1, all.Rows[0].AtRisk - all.Rows[0].Objective);
        Assert.Equal(5 / 9.0, all.SurvivingRate, 12);
        Assert.Equal(2, cases.Rank(cases.Sample(2)).Rows.Count);
    }

    [Fact]
    public void AForestRanksInTheChosenDirection()
    {
        using Instance built = new InstanceBuilder().AddEdge("a", "b").AddEdge("b", "c").Build();
        using var path = Instance.FromParents([-1, 0, 1]);
        Assert.Equal((Direction.Directed, Direction.Undirected), (built.EdgeDirection, path.EdgeDirection));
        foreach (Instance tree in new[] { built, path })
        {
            foreach (var (direction, atRisk) in new[] { (Direction.Directed, 0), (Direction.Undirected, 2) })
            {
                tree.SetEdgeDirection(direction);
                Assert.Equal((direction, Direction.Forest), (tree.EdgeDirection, tree.Direction));
                Assert.Equal(atRisk, tree.Rank([2]).Rows[0].AtRisk);
            }
        }
        AssertFails(Status.InvalidArgument, "directed", () => path.SetEdgeDirection(Direction.Auto));
        using var ring = Instance.FromNetwork(3, [0, 1, 2], [1, 2, 0], Direction.Undirected, 0);
        AssertFails(Status.Unsupported, "forest", () => ring.SetEdgeDirection(Direction.Directed));
    }

    [Fact]
    public void PlanFilesKeepTheirClaims()
    {
        using Instance tree = Trap();
        Plan full = tree.ReadPlan(Write("plan.json", """
            {"format": 1, "problem": "firefighter", "objective": 10, "bound": 11, "budgets": [1, 2],
             "plan": [{"step": 1, "vertex": "2"}, {"step": 2, "vertex": "3"}], "prices": [4]}
            """));
        Assert.Equal(BestMoves, full.Moves);
        Assert.Equal((Problem.Firefighter, 10, 11), (full.Problem, full.Objective, full.Bound));
        Assert.Equal([4], full.Prices);
        Assert.Equal([1, 2], full.Budgets);

        Plan bare = tree.ReadPlan(Write("plan.csv", "step,vertex\n1,2\n2,3\n"));
        Assert.Equal(BestMoves, bare.Moves);
        Assert.Equal((Problem.Unknown, null, null), (bare.Problem, bare.Objective, bare.Bound));
    }

    [Fact]
    public void AMoveWithOnlyANameProtectsThatVertex()
    {
        using Instance star = new InstanceBuilder { Direction = Direction.Undirected }
            .AddEdge("a", "s").AddEdge("s", "b").SetWeight("b", 5).AddSource("s").Build();
        var named = new Move { Step = 1, Name = "b" };
        Assert.Equal(5, star.Replay([named]).SavedWeight);
        Move stored = System.Text.Json.JsonSerializer.Deserialize<Move>(
            System.Text.Json.JsonSerializer.Serialize(named));
        Assert.Equal(5, star.Replay([stored]).SavedWeight);
        using Reduction reduction = star.ReduceToUnitBudgets();
        Assert.Equal([new Move(1, 2)], reduction.MapBack([named]));

        Assert.Equal(named, stored);
        Assert.NotEqual(named, named with { Name = "a" });
        Assert.NotEqual(new Move(1, 0), named);
        AssertFails(Status.InvalidArgument, "unknown vertex \"c\"", () => star.Replay([named with { Name = "c" }]));
        Assert.Equal(1, star.Replay([named with { Vertex = 0 }]).SavedWeight);
    }

    [Fact]
    public void ReductionsMapBack()
    {
        using var star = Instance.FromParents([-1, 0, 0, 0], [1, 2, 4, 8]);
        star.SetBudgets(2);
        using Reduction budgets = star.ReduceToUnitBudgets();
        using Reduction weights = star.ReduceToUnitWeights(delta: 0.1, alpha: 1);
        using Instance unitBudgets = budgets.CreateInstance();
        using Instance unitWeights = weights.CreateInstance();
        Assert.Equal([1], unitBudgets.GetBudgets());
        Assert.All(unitWeights.GetWeights(), weight => Assert.Equal(1, weight));
        Assert.Equal(12, star.Replay(budgets.MapBack(unitBudgets.SolvePtas(0).Moves)).SavedWeight);
        Assert.Equal(12, star.Replay(weights.MapBack(unitWeights.SolvePtas(0).Moves)).SavedWeight);
        IReadOnlyList<Move> rescue = budgets.MapBack(unitBudgets.SolveRmfc().Moves, 2);
        Assert.Equal(0, star.Replay(rescue, 2).BurntTargetCount);
    }
}
