using System;
using System.Runtime.InteropServices;

namespace Firefighter
{
    /// <summary>A C handle. SWIG derives one class for each type.</summary>
    internal abstract class NativeHandle : SafeHandle
    {
        protected NativeHandle() : base(IntPtr.Zero, ownsHandle: true)
        {
        }

        public override bool IsInvalid => handle == IntPtr.Zero;
    }
}
