// Solves both problems on a tree of nine vertices.
using System;
using Firefighter;

internal static class Solve
{
    private static void Main()
    {
        int[] parents = { -1, 0, 0, 1, 1, 2, 5, 5, 5 };
        using (var tree = Instance.FromParents(parents))
        {
            Solution most = tree.SolvePtas(epsilon: 0.01);
            Solution fewest = tree.SolveRmfc();
            Console.WriteLine(
                $"saved {most.Objective}, bound {most.Bound}, firefighters {fewest.Objective}");
        }
    }
}
