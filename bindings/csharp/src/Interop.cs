using System;
using System.Collections.Generic;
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
                throw new FirefighterException(status, Native.ff_last_error());
            }
        }

        public static FirefighterException Invalid(string message) =>
            new FirefighterException(Status.InvalidArgument, message);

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
        public static unsafe void WithStrings(string[] texts, Action<IntPtr[]> call)
        {
            using (var packed = new MemoryStream())
            {
                var starts = new IntPtr[texts.Length];
                for (int i = 0; i < texts.Length; i++)
                {
                    byte[] text = Encode(texts[i]) ?? throw Invalid($"name {i} is null");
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

        /// <summary>The result of an ff_*_get_moves function, with the names in an instance.</summary>
        public static IReadOnlyList<Move> FillMoves<THandle>(
            THandle handle, int count, Action<THandle, int, int[], int[]> get,
            Native.ff_instance? instance)
        {
            var steps = new int[count];
            var vertices = new int[count];
            get(handle, count, steps, vertices);
            string[] names = instance == null || Native.ff_instance_vertex_name(instance, 0) == null
                ? null
                : Array.ConvertAll(vertices, vertex => Native.ff_instance_vertex_name(instance, vertex));
            return new View<Move>(count, i => new Move(steps[i], vertices[i], names?[i]));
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

        /// <summary>By its name, tells the analysers that a method rejects null.</summary>
        [AttributeUsage(AttributeTargets.Parameter)]
        private sealed class ValidatedNotNullAttribute : Attribute
        {
        }
    }
}
