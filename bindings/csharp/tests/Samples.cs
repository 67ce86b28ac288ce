namespace Firefighter.Tests;

/// <summary>What the tests share.</summary>
internal static class Samples
{
    /// <summary>The only plan that saves 10 of <see cref="Trap"/>.</summary>
    public static readonly Move[] BestMoves = [new(1, 2), new(2, 3)];

    /// <summary>
    /// A path of 6 and a star of 5. The first plan saves 7, so a solve outlasts its first report.
    /// </summary>
    public static Instance Trap() => Instance.FromParents([-1, 0, 0, 1, 3, 4, 5, 6, 2, 2, 2, 2]);

    public static void AssertFails(Status status, string fragment, Action call)
    {
        var failure = Assert.Throws<FirefighterException>(call);
        Assert.Contains(fragment, failure.Message, StringComparison.Ordinal);
        Assert.Equal(status, failure.Status);
    }

    /// <summary>Acts during a solve, where System.Progress would post to another thread.</summary>
    public sealed class During(Action<SolveProgress> action) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => action(value);
    }
}
