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
        public delegate void Entry<THandle>(Native.ff_options options, out THandle result);

        /// <summary>Gives what <paramref name="copy"/> makes of the entry's result.</summary>
        public T Run<THandle, T>(
            Entry<THandle> entry, Func<THandle, T> copy, SolveOptions options,
            CancellationToken cancellationToken) where THandle : NativeHandle
        {
            Native.ff_options settings = null;
            Native.ff_cancel_token token = null;
            THandle result = null;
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
                    entry(settings, out result);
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
            using (result)
            {
                _failure?.Throw();
                return copy(result);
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
