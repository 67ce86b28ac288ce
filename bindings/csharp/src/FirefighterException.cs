using System;
using System.Diagnostics.CodeAnalysis;

namespace Firefighter
{
    /// <summary>
    /// A call that failed and changed nothing, with the library's message. Its wording may change:
    /// branch on the rest.
    /// </summary>
    [SuppressMessage("Design", "CA1032", Justification = "Each one has a status.")]
    public sealed class FirefighterException : Exception
    {
        internal FirefighterException(
            Status status, string message, ErrorKind kind, string option, string value) : base(message)
        {
            Status = status;
            Kind = kind;
            Option = option.Length == 0 ? null : option;
            Value = value.Length == 0 ? null : value;
        }

        /// <summary>The kind of failure.</summary>
        public Status Status { get; }

        /// <summary>What is wrong with the input.</summary>
        public ErrorKind Kind { get; }

        /// <summary>The option that would settle it, such as "columns", or null.</summary>
        public string? Option { get; }

        /// <summary>A value for that option that the input speaks for, such as "3,2", or null.</summary>
        public string? Value { get; }
    }
}
