// Minimises an MPS file on one thread, with a native solver of the OR-Tools package.
// usage: OrTools highs|scip|sat FILE SECONDS
// Prints the status, the objective and the seconds spent in the solver alone.
using System.Diagnostics;
using System.Globalization;
using Google.OrTools.ModelBuilder;

var model = new Model();
if (!model.ImportFromMpsString(File.ReadAllText(args[1])))
{
    throw new IOException($"cannot read {args[1]}");
}
var solver = new Solver(args[0]);
solver.SetTimeLimitInSeconds(double.Parse(args[2], CultureInfo.InvariantCulture));
solver.SetSolverSpecificParameters(args[0] switch
{
    "sat" => "num_workers:1",
    "scip" => "limits/gap = 0",
    _ => "mip_rel_gap=0\nthreads=1",
});
var clock = Stopwatch.StartNew();
SolveStatus status = solver.Solve(model);
double seconds = clock.Elapsed.TotalSeconds;
Console.WriteLine($"{status} {(solver.HasSolution() ? solver.ObjectiveValue : 0)} {seconds}");
