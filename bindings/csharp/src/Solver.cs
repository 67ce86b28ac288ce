using System;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;
using System.Threading;

namespace Firefighter
{
    /// <summary>Runs one solve with its options, and relays its progress and cancellation.</summary>
    internal sealed class Solver
    {
        private readonly IProgress<SolveProgress> _progress;
        private ExceptionDispatchInfo _failure;

        public Solver(IProgress<SolveProgress> progress)
        {
            _progress = progress;
        }

        /// <summary>One of the C API's solvers, bound to its instance.</summary>
        public delegate void Entry(Native.ff_options options, out Native.ff_solution solution);

        public Solution Solve(
            Entry entry, Problem problem, SolveOptions options, CancellationToken cancellationToken)
        {
            Native.ff_options settings = null;
            Native.ff_cancel_token token = null;
            Native.ff_solution solution = null;
            ProgressCallback callback = _progress == null ? null : new ProgressCallback(OnProgress);
            try
            {
                Native.ff_options_create(out settings);
                Native.ff_cancel_token_create(out token);
                options?.CopyTo(settings);
                Native.ff_options_set_cancel_token(settings, token);
                Native.ff_options_set_progress_callback(settings, callback, IntPtr.Zero);
                using (cancellationToken.Register(() => Native.ff_cancel_token_cancel(token)))
                {
                    entry(settings, out solution);
                }
            }
            catch (FirefighterException) when (_failure != null)
            {
                // The callback's exception came first, and is the one to report.
            }
            finally
            {
                GC.KeepAlive(callback); // The collector does not see the pointer in the options.
                token?.Dispose();
                settings?.Dispose();
            }
            using (solution)
            {
                _failure?.Throw();
                return new Solution(solution, problem);
            }
        }

        [SuppressMessage("Design", "CA1031", Justification = "Nothing may unwind through C.")]
        private int OnProgress(IntPtr userData, double seconds, double objective, double bound)
        {
            try
            {
                if (_failure == null)
                {
                    _progress.Report(new SolveProgress(seconds, objective, bound));
                }
            }
            catch (Exception failure)
            {
                _failure = ExceptionDispatchInfo.Capture(failure);
            }
            return _failure == null ? 0 : 1;
        }
    }
}
