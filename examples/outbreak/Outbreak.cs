// Whom should we have isolated, and when? Takes a list of cases and a folder for the results.
using Firefighter;

string folder = args[1];
using var cases = Instance.Read(args[0], new() { Time = "onset", StepLength = "3d" });
Task<Ranking> ranking = cases.RankAsync();

Solution best = cases.Solve();
foreach (Move move in best.Moves)
{
    Console.WriteLine($"{move.Date:s}Z: isolate {move.Name}");
}
Console.WriteLine($"That spares {best.Objective}, and no plan over {best.Bound}.");
cases.Write(best, Form.Csv, Path.Combine(folder, "plan.csv"));
cases.Write(best, Form.FatesCsv, Path.Combine(folder, "fates.csv"));
cases.Write(best, Form.Dot, Path.Combine(folder, "plan.dot"));

Plan ours = cases.CreatePlan([new Move { Step = 2, Name = "Ben" }]);
foreach (string failure in cases.Check(ours).Failures)
{
    Console.WriteLine($"Our own plan fails: {failure}");
}

Curve curve = cases.SolveCurve(upTo: 5);
cases.Write(curve, Form.Svg, Path.Combine(folder, "curve.svg"));
Console.WriteLine($"No number of teams spares over {curve.Ceiling}.");

RankedSource worst = (await ranking).Rows[0];
Console.WriteLine($"The worst first case is {worst.Name}, who costs {worst.Loss}.");

cases.SetSources(cases.FindVertices("Cora"));
Console.WriteLine($"Had it begun with Cora, we would spare {cases.Solve().Objective}.");
