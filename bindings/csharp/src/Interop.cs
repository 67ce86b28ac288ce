using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Runtime.InteropServices;
using System.Text;

namespace Firefighter
{
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    internal delegate int ProgressCallback(
        IntPtr userData, double elapsedSeconds, double objective, double bound);

    /// <summary>Conversions between .NET values and those of the C API.</summary>
    internal static class Interop
    {
        private static readonly UTF8Encoding StrictUtf8 = new UTF8Encoding(false, true);

        public static void Check(Status status)
        {
            if (status != Status.Ok)
            {
                throw new FirefighterException(
                    status, Native.ff_last_error(), Native.ff_last_error_kind(),
                    Native.ff_last_error_option(), Native.ff_last_error_value());
            }
        }

        public static FirefighterException Invalid(string message, ErrorKind kind = ErrorKind.Other) =>
            new FirefighterException(Status.InvalidArgument, message, kind, "", "");

        public static FirefighterException Unsupported(string message) =>
            new FirefighterException(Status.Unsupported, message, ErrorKind.Other, "", "");

        /// <summary>C would take a negative count for a huge one.</summary>
        public static void CheckNotNegative(string what, int value)
        {
            if (value < 0)
            {
                throw Invalid($"the {what} {value} is negative");
            }
        }

        /// <summary>C is told only one of the two lengths.</summary>
        public static void CheckSameCount(int count, string what, int expected, string of)
        {
            if (count != expected)
            {
                throw Invalid($"{count} {what} for {expected} {of}");
            }
        }

        /// <summary>What a call gives, or null if the library answers that there is no such thing.</summary>
        public static T IfSupported<T>(Func<T> call) where T : class
        {
            try
            {
                return call();
            }
            catch (FirefighterException failure) when (failure.Status == Status.Unsupported)
            {
                return null;
            }
        }

        /// <summary>Null for NaN, which is how the C API says "none".</summary>
        public static double? Optional(double value) => double.IsNaN(value) ? (double?)null : value;

        /// <summary>To the microsecond, which is all that a double holds of a present date.</summary>
        public static DateTimeOffset? Date(Timescale timescale, double seconds)
        {
            if (timescale != Timescale.Dates
                || !(seconds >= DateTimeOffset.MinValue.ToUnixTimeSeconds()
                    && seconds <= DateTimeOffset.MaxValue.ToUnixTimeSeconds()))
            {
                return null;
            }
            return DateTimeOffset.FromUnixTimeSeconds(0).AddTicks(10 * (long)Math.Round(seconds * 1e6));
        }

        /// <summary>The name of a vertex, or without names its number.</summary>
        public static string Name(string name, int vertex) =>
            name ?? vertex.ToString(CultureInfo.InvariantCulture);

        /// <summary>The name of each vertex, or null if it has none.</summary>
        public static string[] Names(Native.ff_instance? instance, int[] vertices) =>
            instance == null || Native.ff_instance_vertex_name(instance, 0) == null
                ? new string[vertices.Length]
                : Array.ConvertAll(
                    vertices, vertex => vertex < 0 ? null : Native.ff_instance_vertex_name(instance, vertex));

        public static T NotNull<T>([ValidatedNotNull] T value, string name) where T : class =>
            value ?? throw new ArgumentNullException(name);

        /// <summary>
        /// UTF-8 with a terminating zero. Refuses what C would cut short or the encoder replace.
        /// </summary>
        public static byte[] Encode(string text)
        {
            if (text == null)
            {
                return null;
            }
            int bad = text.IndexOf('\0');
            if (bad < 0)
            {
                try
                {
                    return StrictUtf8.GetBytes(text + "\0");
                }
                catch (EncoderFallbackException failure)
                {
                    bad = failure.Index;
                }
            }
            throw Invalid($"text has U+{(int)text[bad]:X4} after \"{text.Substring(0, bad)}\"");
        }

        public static unsafe string Decode(IntPtr text)
        {
            if (text == IntPtr.Zero)
            {
                return null;
            }
            var bytes = (byte*)text;
            int length = 0;
            while (bytes[length] != 0)
            {
                length++;
            }
            return Encoding.UTF8.GetString(bytes, length);
        }

        /// <summary>Lends <paramref name="call"/> the texts as an array of C strings.</summary>
        public static unsafe void WithStrings(string what, string[] texts, Action<IntPtr[]> call)
        {
            using (var packed = new MemoryStream())
            {
                var starts = new IntPtr[texts.Length];
                for (int i = 0; i < texts.Length; i++)
                {
                    byte[] text = Encode(texts[i]) ?? throw Invalid($"{what} {i} is null");
                    starts[i] = new IntPtr(packed.Length);
                    packed.Write(text, 0, text.Length);
                }
                fixed (byte* first = packed.GetBuffer())
                {
                    for (int i = 0; i < starts.Length; i++)
                    {
                        starts[i] = new IntPtr(first + starts[i].ToInt64());
                    }
                    call(starts);
                }
            }
        }

        /// <summary>The result of an ff_*_get_* function that fills one array.</summary>
        public static T[] Fill<THandle, T>(THandle handle, int count, Action<THandle, int, T[]> get)
        {
            var values = new T[count];
            get(handle, count, values);
            return values;
        }

        public static int Find(Native.ff_instance instance, string name)
        {
            var vertex = new int[1];
            Native.ff_instance_find_vertex(instance, name, vertex);
            return vertex[0];
        }

        /// <summary>The two arrays in which the C API takes a plan for the instance.</summary>
        public static void Split(
            Native.ff_instance instance, IEnumerable<Move> moves, out int[] steps, out int[] vertices)
        {
            Move[] snapshot = new List<Move>(NotNull(moves, nameof(moves))).ToArray();
            steps = Array.ConvertAll(snapshot, move => move.Step);
            vertices = Array.ConvertAll(
                snapshot, move => move.OnlyName == null ? move.Vertex : Find(instance, move.OnlyName));
        }

        /// <summary>C would take an edge with the tail -1 for a vertex.</summary>
        public static int CheckTail(int tail) =>
            tail >= 0 ? tail : throw Invalid($"the tail {tail} is negative", ErrorKind.UnknownVertex);

        /// <summary>The moves as a plan without claims.</summary>
        public static Native.ff_plan MakePlan(Native.ff_instance instance, IEnumerable<Move> moves)
        {
            Move[] snapshot = new List<Move>(NotNull(moves, nameof(moves))).ToArray();
            Split(instance, snapshot, out int[] steps, out int[] vertices);
            int[] tails = Array.ConvertAll(
                snapshot,
                move => move.Tail != null ? CheckTail(move.Tail.Value)
                    : move.TailName != null ? Find(instance, move.TailName)
                    : -1);
            Native.ff_plan_create(steps.Length, steps, tails, vertices, out Native.ff_plan plan);
            return plan;
        }

        /// <summary>By its name, tells the analysers that a method rejects null.</summary>
        [AttributeUsage(AttributeTargets.Parameter)]
        private sealed class ValidatedNotNullAttribute : Attribute
        {
        }
    }
}
