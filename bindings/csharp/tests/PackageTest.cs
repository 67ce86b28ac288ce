using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace Firefighter.Tests;

/// <summary>The package's surface, and how it loads its native code.</summary>
public sealed class PackageTest
{
    private static readonly Assembly Binding = typeof(Instance).Assembly;

    [Fact]
    public void EnumsMatchTheHeader()
    {
        string header = File.ReadAllText(Environment.GetEnvironmentVariable("FIREFIGHTER_HEADER")!);
        MatchCollection enums = Regex.Matches(header, @"typedef enum ff_(?!spelling)(\w+)[^}]*}");
        Assert.NotEmpty(enums);
        foreach (Match match in enums)
        {
            string name = match.Groups[1].Value;
            Type type = Binding.GetType(
                $"Firefighter.{name.Replace("_", "").Replace("list", "Role")}",
                throwOnError: true, ignoreCase: true)!;
            Assert.Equal(
                Regex.Matches(match.Value, $@"(?i)FF_(?:{name}_)?(\w+ = \d+)")
                    .Select(value => value.Groups[1].Value.Replace("_", "")),
                Enum.GetValues(type).Cast<Enum>()
                    .Select(value => $"{value} = {value:D}".ToUpperInvariant()));
        }
    }

    [Fact]
    public void SurfaceShowsNoHandleAndNoGeneratedType()
    {
        string surface = string.Join('\n', Binding.GetExportedTypes().SelectMany(
            type => type.GetMembers().Select(member => $"{type}: {member}")));
        Assert.Contains("SolvePtas", surface, StringComparison.Ordinal);
        Assert.DoesNotMatch("SWIG|Native|Handle|IntPtr|ff_", surface);
    }

    [Fact]
    public void UsesOnlyItsOwnCopiesOfTheDependenciesAndHidesThem()
    {
        Assert.Equal(Environment.GetEnvironmentVariable("FIREFIGHTER_VERSION"), Library.Version);
        string maps = File.ReadAllText("/proc/self/maps");
        Assert.Matches(@"/native/libfirefighter-glpk\.", maps);
        Assert.DoesNotMatch(@"/libglpk\.|/libabsl_", maps);
        Assert.False(
            NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "glp_version", out _));
    }
}
