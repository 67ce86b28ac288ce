using System;
using System.Diagnostics.CodeAnalysis;

namespace Firefighter
{
    /// <summary>A call that failed and changed nothing, with the library's message.</summary>
    [SuppressMessage("Design", "CA1032", Justification = "Each one has a status.")]
    public sealed class FirefighterException : Exception
    {
        internal FirefighterException(Status status, string message) : base(message)
        {
            Status = status;
        }

        /// <summary>The kind of failure.</summary>
        public Status Status { get; }
    }
}
