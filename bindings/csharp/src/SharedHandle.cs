using System;

namespace Firefighter
{
    /// <summary>
    /// A handle that threads share. A SafeHandle alone would let new calls in after Dispose while
    /// an old one runs, and would not keep changes apart from reads.
    /// </summary>
    internal sealed class SharedHandle<THandle> : IDisposable where THandle : NativeHandle
    {
        private readonly object _gate = new object();
        private readonly THandle _handle;
        private readonly string _name;
        private int _readers;
        private bool _disposed;

        public SharedHandle(THandle handle, string name)
        {
            _handle = handle;
            _name = name;
        }

        /// <summary>Runs calls that take a const handle. Many may run at once.</summary>
        public T Read<T>(Func<THandle, T> call)
        {
            lock (_gate)
            {
                ThrowIfDisposed();
                _readers++;
            }
            try
            {
                return call(_handle);
            }
            finally
            {
                lock (_gate)
                {
                    if (--_readers == 0 && _disposed)
                    {
                        _handle.Dispose();
                    }
                }
            }
        }

        /// <summary>
        /// Runs a call that changes the handle. Waiting for readers could deadlock in a callback.
        /// </summary>
        public void Change(Action<THandle> call)
        {
            lock (_gate)
            {
                ThrowIfDisposed();
                if (_readers > 0)
                {
                    throw new InvalidOperationException(
                        $"{_name} cannot change while another call uses it");
                }
                call(_handle);
            }
        }

        public void Dispose()
        {
            lock (_gate)
            {
                _disposed = true;
                if (_readers == 0)
                {
                    _handle.Dispose();
                }
            }
        }

        private void ThrowIfDisposed()
        {
            if (_disposed)
            {
                throw new ObjectDisposedException(_name);
            }
        }
    }
}
