using System;
using System.Threading;
using System.Threading.Tasks;
using static Firefighter.Interop;

namespace Firefighter
{
    // Solves, curves and rankings.
    public sealed partial class Instance
    {
        private const double Epsilon = 0.01;

        /// <summary>Solves Firefighter to within 1%, as <see cref="SolvePtas"/> does.</summary>
        public Solution Solve(
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            SolvePtas(Epsilon, options, progress, cancellationToken);

        /// <summary>
        /// <see cref="SolvePtas"/> on a thread of its own. It takes the instance and the options as
        /// they are at the call, so the caller may change or dispose them at once. A cancel completes
        /// the task with the best plan so far.
        /// </summary>
        public Task<Solution> SolveAsync(
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            OnOwnThread(options, (copy, how) => copy.SolvePtas(epsilon, how, progress, cancellationToken));

        /// <summary><see cref="SolveRmfc"/> in the manner of <see cref="SolveAsync"/>.</summary>
        public Task<Solution> SolveRmfcAsync(
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            OnOwnThread(options, (copy, how) => copy.SolveRmfc(how, progress, cancellationToken));

        /// <summary>Solves Firefighter: which plan saves the most weight?</summary>
        /// <param name="epsilon">
        /// In [0, 1). On a forest, the plan saves at least (1 - epsilon) times its bound. Exact,
        /// greedy and LP rounding keep their own guarantees instead.
        /// </param>
        /// <param name="options">Null for the defaults.</param>
        /// <param name="progress">
        /// Told on the solving thread with the first plan, and then about every 50 ms. What its
        /// Report throws cancels the solve and is rethrown.
        /// </param>
        /// <param name="cancellationToken">
        /// Makes the solve return its best plan so far, as <see cref="Termination.Cancelled"/>.
        /// </param>
        public Solution SolvePtas(
            double epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            _handle.Read(self => new Solver(progress).Run<Native.ff_solution, Solution>(
                (Native.ff_options how, out Native.ff_solution result) =>
                    Native.ff_solve_ptas(self, epsilon, how, out result),
                found => new Solution(self, _version, found), options, cancellationToken));

        /// <summary>
        /// Solves RMFC: what is the least whole B such that B a(t) firefighters a step save every
        /// target? The parameters are those of <see cref="SolvePtas"/>.
        /// </summary>
        /// <returns>A plan and a bound, or <see cref="Termination.Infeasible"/>.</returns>
        public Solution SolveRmfc(
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            _handle.Read(self => new Solver(progress).Run<Native.ff_solution, Solution>(
                (Native.ff_options how, out Native.ff_solution result) =>
                    Native.ff_solve_rmfc(self, how, out result),
                found => new Solution(self, _version, found), options, cancellationToken));

        /// <summary>
        /// Solves for many fires: which plan within the total budget saves the most on average? The
        /// parameters are those of <see cref="SolvePtas"/>.
        /// </summary>
        /// <returns>
        /// Moves of step 0. The objective and the bound are means over the fires at hand;
        /// <see cref="Solution.Fresh"/> tells of others.
        /// </returns>
        public Solution SolvePrevention(
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            _handle.Read(self => new Solver(progress).Run<Native.ff_solution, Solution>(
                (Native.ff_options how, out Native.ff_solution result) =>
                    Native.ff_solve_prevention(self, epsilon, how, out result),
                found => new Solution(self, _version, found), options, cancellationToken));

        /// <summary><see cref="SolvePrevention"/> in the manner of <see cref="SolveAsync"/>.</summary>
        public Task<Solution> SolvePreventionAsync(
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            OnOwnThread(options, (copy, how) => copy.SolvePrevention(epsilon, how, progress, cancellationToken));

        /// <summary>
        /// Solves for 1, 2, ... times the budgets, or with many fires the total budget, until
        /// <paramref name="upTo"/> or until more cannot help. A time limit or a cancel is for the
        /// whole, and keeps at least one point.
        /// </summary>
        public Curve SolveCurve(
            int upTo = 10,
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            _handle.Read(self => new Solver(progress).Run<Native.ff_curve, Curve>(
                (Native.ff_options how, out Native.ff_curve result) =>
                    Native.ff_solve_curve(self, upTo, epsilon, how, out result),
                found => new Curve(self, _version, options?.Algorithm ?? Algorithm.Auto, found),
                options, cancellationToken));

        /// <summary><see cref="SolveCurve"/> in the manner of <see cref="SolveAsync"/>.</summary>
        public Task<Curve> SolveCurveAsync(
            int upTo = 10,
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            OnOwnThread(
                options, (copy, how) => copy.SolveCurve(upTo, epsilon, how, progress, cancellationToken));

        /// <summary>
        /// Solves Firefighter with each of the sources, or of all vertices, as the only one. The time
        /// limit is for the whole. Progress has the finished rows as its objective, and all rows as
        /// its bound.
        /// </summary>
        public Ranking Rank(
            int[]? sources = null,
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            RankSources(sources, sources == null, epsilon, options, progress, cancellationToken);

        /// <summary><see cref="Rank"/> in the manner of <see cref="SolveAsync"/>.</summary>
        public Task<Ranking> RankAsync(
            int[]? sources = null,
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken))
        {
            int[] chosen = (int[])sources?.Clone();
            return OnOwnThread(
                options, (copy, how) => copy.Rank(chosen, epsilon, how, progress, cancellationToken));
        }

        /// <summary>
        /// Ranks a <see cref="Sample"/>, which estimates the surviving rate of all vertices with a
        /// confidence interval.
        /// </summary>
        public Ranking RankSample(
            int count,
            int seed = 1,
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            RankSources(Sample(count, seed), true, epsilon, options, progress, cancellationToken);

        /// <summary><see cref="RankSample"/> in the manner of <see cref="SolveAsync"/>.</summary>
        public Task<Ranking> RankSampleAsync(
            int count,
            int seed = 1,
            double epsilon = Epsilon,
            SolveOptions? options = null,
            IProgress<SolveProgress>? progress = null,
            CancellationToken cancellationToken = default(CancellationToken)) =>
            OnOwnThread(
                options,
                (copy, how) => copy.RankSample(count, seed, epsilon, how, progress, cancellationToken));

        /// <summary>Draws distinct vertices to rank. The same seed gives the same ones.</summary>
        public int[] Sample(int count, int seed = 1) => Get<int>(
            self => count, (self, size, drawn) => Native.ff_instance_sample(self, size, seed, drawn));

        private Ranking RankSources(
            int[] sources, bool isSample, double epsilon, SolveOptions options,
            IProgress<SolveProgress> progress, CancellationToken cancellationToken) =>
            _handle.Read(self => new Solver(progress).Run<Native.ff_ranking, Ranking>(
                (Native.ff_options how, out Native.ff_ranking result) =>
                    Native.ff_rank(self, sources?.Length ?? 0, sources, epsilon, how, out result),
                found => new Ranking(self, _version, options?.Algorithm ?? Algorithm.Auto, isSample, found),
                options, cancellationToken));

        /// <summary>Makes its copies on the caller's thread, and leaves any error in the task.</summary>
        private async Task<T> OnOwnThread<T>(SolveOptions options, Func<Instance, SolveOptions, T> solve)
        {
            SolveOptions how = options?.Copy();
            using (Instance copy = Copy())
            {
                return await Task.Factory.StartNew(
                    () => solve(copy, how), CancellationToken.None, TaskCreationOptions.LongRunning,
                    TaskScheduler.Default).ConfigureAwait(false);
            }
        }
    }
}
