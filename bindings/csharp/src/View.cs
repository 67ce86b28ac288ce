using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

namespace Firefighter
{
    /// <summary>A read-only list that makes its elements on demand.</summary>
    internal sealed class View<T> : IReadOnlyList<T>
    {
        private readonly Func<int, T> _element;

        public View(int count, Func<int, T> element)
        {
            Count = count;
            _element = element;
        }

        public int Count { get; }

        public T this[int index] => index >= 0 && index < Count
            ? _element(index)
            : throw new ArgumentOutOfRangeException(nameof(index));

        public IEnumerator<T> GetEnumerator() =>
            Enumerable.Range(0, Count).Select(_element).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
