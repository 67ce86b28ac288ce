using System;

namespace Firefighter
{
    /// <summary>
    /// What <see cref="Instance.GetText"/> and <see cref="Instance.Write"/> turn into a table or a
    /// picture. Immutable; needs no disposing, and does not keep the memory of its instance in use.
    /// </summary>
    public abstract class Result
    {
        internal Result(object version)
        {
            Version = version;
        }

        /// <summary>The state of the instance that it is about, or null if it suits any.</summary>
        internal object Version { get; }

        internal void CheckVersion(object present)
        {
            if (Version != null && Version != present)
            {
                throw new InvalidOperationException(
                    "the result is of another instance, or of this one before a change");
            }
        }

        internal abstract Native.ff_text CreateText(Native.ff_instance instance, Form form);
    }
}
