using static Firefighter.Tests.Samples;

namespace Firefighter.Tests;

/// <summary>Verdicts, curves, rankings and errors, and that their texts are the program's.</summary>
public sealed class ResultsTest : IDisposable
{
    private static readonly string Program = Environment.GetEnvironmentVariable("FIREFIGHTER_PROGRAM_FILES")!;
    private static readonly string Examples = Environment.GetEnvironmentVariable("FIREFIGHTER_EXAMPLES")!;
    private static readonly Form[] PlanForms = [Form.Csv, Form.Json, Form.FatesCsv, Form.FatesJson, Form.Dot];
    private static readonly Form[] TableForms = [Form.Csv, Form.Json, Form.Dot, Form.Svg];

    private readonly string _written = Path.GetTempFileName();

    public void Dispose() => File.Delete(_written);

    private static Instance Example(string name, ReadOptions? how = null) => Instance.Read($"{Examples}/{name}", how);

    private void AssertLikeProgram(string name, Instance instance, Result result, params Form[] forms)
    {
        foreach (Form form in forms)
        {
            string file = $"{Program}/{name}." + form switch
            {
                Form.FatesCsv => "fates_csv.csv",
                Form.FatesJson => "fates_json.json",
                _ => form.ToString().ToLowerInvariant(),
            };
            Assert.Equal(File.ReadAllText(file), instance.GetText(result, form));
            instance.Write(result, form, _written);
            Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(_written));
        }
    }

    [Fact]
    public void PlansAndFatesAreThePrograms()
    {
        using Instance outbreak = Example("outbreak.csv");
        using Instance cases = Example("cases.csv", new() { Time = "onset" });
        using Instance contacts = Example("contacts.csv", new() { Direction = Direction.Undirected, Sources = { "Ada" } });
        using Instance feeder = Example("feeder.csv", new() { Sources = { "substation" } });
        outbreak.SetBudgets(2, 1);
        feeder.ReadTargets($"{Examples}/critical.txt");
        AssertLikeProgram("outbreak", outbreak, outbreak.Solve(), PlanForms);
        AssertLikeProgram("cases", cases, cases.Solve(), PlanForms);
        AssertLikeProgram("contacts", contacts, contacts.Solve(), PlanForms);
        AssertLikeProgram("feeder", feeder, feeder.SolveRmfc(), PlanForms);
        AssertFails(Status.Unsupported, "form", () => cases.GetText(cases.Solve(), Form.Svg));
    }

    [Fact]
    public void VerdictsAreThePrograms()
    {
        using var path = Instance.Read($"{Program}/given/path.csv");
        using Instance outbreak = Example("outbreak.csv");
        using Instance cases = Example("cases.csv", new() { Time = "onset" });
        Verdict falseBound = path.Check(path.ReadPlan($"{Program}/given/false.json"));
        Assert.False(falseBound.IsValid || falseBound.IsBoundVerified);
        Assert.Contains("needs only 1", falseBound.ToString(), StringComparison.Ordinal);
        AssertLikeProgram("false_bound", path, falseBound, Form.Json);
        Plan overspent = outbreak.ReadPlan($"{Program}/given/overspent.csv");
        AssertLikeProgram("overspent", outbreak, outbreak.Check(overspent), Form.Json);
        AssertLikeProgram("doubled", outbreak, outbreak.Check(overspent, Problem.Rmfc, 2), Form.Json);
        AssertLikeProgram("dated", cases, cases.Check(cases.Solve().Plan), Form.Json);
    }

    [Fact]
    public async Task CurvesAndRankingsAreThePrograms()
    {
        using Instance fromAda = Example("contacts.csv", new() { Direction = Direction.Undirected, Sources = { "Ada" } });
        using Instance contacts = Example("contacts.csv", new() { Direction = Direction.Auto, AnySource = true });
        Curve greedy = await fromAda.SolveCurveAsync(options: new() { Algorithm = Algorithm.Greedy });
        AssertLikeProgram("curve", fromAda, greedy, TableForms);
        Ranking all = await contacts.RankAsync();
        AssertLikeProgram("ranking", contacts, all, TableForms);
        Assert.Equal("RankedSource { Name = Ada, Loss = 6, AtRisk = 22, Termination = Optimal }", all.Rows[0].ToString());
        Assert.Null(all.RateLow);
        Ranking some = await contacts.RankSampleAsync(9, seed: 4);
        AssertLikeProgram("sample", contacts, some, TableForms);
        Assert.Equal(some.SurvivingRate - some.RateMargin, some.RateLow!.Value, 12);
        Assert.Equal(some.SurvivingRate + some.RateMargin, some.RateHigh!.Value, 12);
    }

    [Fact]
    public void PreventionsAndForecastsAreThePrograms()
    {
        static Instance Placed(string name, ReadOptions how)
        {
            (how.VerticesFile, how.XColumn, how.YColumn) = ($"{Program}/given/places.csv", "x", "y");
            return Instance.ReadFires([$"{Program}/given/{name}"], how);
        }
        void Compare(string name, Instance fires, SolveOptions? options = null)
        {
            Solution best = fires.SolvePrevention(options: options);
            AssertLikeProgram(name, fires, best, Form.Csv, Form.Json);
            AssertLikeProgram(name, fires, best.Fresh ?? best.Seen!, Form.FatesCsv, Form.FatesJson, Form.Dot, Form.Svg);
        }
        using var folder = Instance.ReadFires(Directory.GetFiles($"{Program}/given/fires").Order());
        using Instance priced = Placed("fires", new() { CostColumn = "cost" });
        using Instance table = Placed("fires.csv", new() { Scenario = "fire" });
        using Instance network = Placed(
            "fires.csv", new() { ParentColumn = "from", ChildColumn = "to", Chance = "p", Sources = { "s" } });
        priced.SetTotalBudget(2);
        Compare("folder", priced);
        Compare("held_out", table, new() { Holdout = 0.3, Seed = 3 });
        Compare("sampled", network, new() { Samples = 200, Seed = 7 });
        table.SetTotalBudget(1.5);
        AssertLikeProgram("budgets", table, table.SolveCurve(), TableForms);
        AssertLikeProgram("judged", folder, folder.Forecast(folder.ReadPlan($"{Program}/held_out.json")), Form.Json);
    }

    [Fact]
    public void ACurveHasPlansAndBelongsToItsQuestion()
    {
        using Instance tree = Trap();
        using Instance copy = tree.Copy();
        Curve curve = tree.SolveCurve();
        Assert.Equal("Curve { Saved = [10, 11], Ceiling = 11 }", curve.ToString());
        Assert.Equal(11, tree.Replay(curve.Points[1].Plan).SavedWeight);
        Verdict verdict = tree.Check(curve.Points[0].Plan);
        Assert.Equal((true, true, 10), (verdict.IsProvedOptimal, verdict.IsBoundVerified, verdict.Bound));
        tree.SetBudgets(3);
        Assert.Throws<InvalidOperationException>(() => tree.GetText(curve, Form.Csv));
        Assert.Throws<InvalidOperationException>(() => tree.GetText(verdict, Form.Json));
        Assert.StartsWith("firefighters,", copy.GetText(curve, Form.Csv), StringComparison.Ordinal);
        Assert.Contains("does not apply", tree.Check(verdict.Plan).Notices, StringComparison.Ordinal);
    }

    [Fact]
    public void SourcesChange()
    {
        var path = Instance.FromParents([-1, 0, 1, 2]);
        path.SetSources(path.FindVertices("2"));
        Assert.Equal([2, 1, 0, 1], path.GetBurnSteps());
        Assert.Equal("Instance { Direction = Forest, Vertices = 4, Edges = 3 }", path.ToString());
        Assert.Equal(ErrorKind.NoSource, Assert.Throws<FirefighterException>(() => path.SetSources()).Kind);
        path.Dispose();
        Assert.Equal("Instance { Disposed }", path.ToString());
    }

    [Fact]
    public void MovesHaveTheirTime()
    {
        using var cases = Instance.Read(
            "id,parent,t\na,,2024-03-01\nb,a,2024-03-03\n"u8.ToArray(), new() { Time = "t", StepLength = "36h" });
        using Instance tree = Trap();
        Move move = cases.Solve().Moves[0];
        Assert.Equal(new DateTimeOffset(2024, 3, 2, 12, 0, 0, TimeSpan.Zero), move.Date);
        Assert.Equal("Move { Step = 1, Vertex = b, Date = 2024-03-02 12:00:00Z }", move.ToString());
        Assert.Null(cases.ToDate(cases.Horizon));
        Assert.Equal((2, null), (tree.Solve().Moves[1].Time, tree.Solve().Moves[1].Date));
    }

    [Fact]
    public void ErrorsAreData()
    {
        var failure = Assert.Throws<FirefighterException>(
            () => Instance.Read("id,parent,t\na,,1/2/1970\nb,a,2/2/1970\n"u8.ToArray(), new() { Time = "t" }));
        Assert.Equal((ErrorKind.Ambiguous, "date order", "day first"), (failure.Kind, failure.Option, failure.Value));
    }

    [Fact]
    public void TheBuildersErrorsHaveNames()
    {
        static void Names(string name, InstanceBuilder builder) =>
            AssertFails(Status.InvalidArgument, name, () => builder.Build());
        InstanceBuilder ring = new InstanceBuilder().AddEdge("mill", "🔥\"").AddEdge("🔥\"", "ford");
        Names("mill", ring.AddSource("mill").AddSource("ford"));
        Names("mill", ring.AddEdge("ford", "mill"));
        Names("ford", new InstanceBuilder().AddEdge("a", "ford").AddEdge("b", "ford"));
        Names("\"a\" to \"b\"", new InstanceBuilder().AddEdge("a", "b", -1));
        Names("\"a\"", new InstanceBuilder().AddEdge("a", "b").AddSource("a", double.NaN));
    }

    [Fact]
    public async Task AnAsynchronousRankingWorksOnACopyAndCanBeCancelled()
    {
        Task<Ranking> whole, cut;
        using (Instance tree = Trap())
        {
            whole = tree.RankAsync();
            cut = tree.RankAsync(cancellationToken: new CancellationToken(canceled: true));
            tree.SetBudgets(9);
        }
        RankedSource worst = (await whole).Rows[0];
        Assert.Equal((2, 4), (worst.Vertex, worst.Loss));
        Assert.Equal(Termination.Cancelled, (await cut).Rows[^1].Termination);
    }
}
