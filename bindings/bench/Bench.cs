// The C# client of compare.py.
using System;
using System.IO;
using Firefighter;

byte[] file = File.ReadAllBytes(args[0]);
var parents = new int[file.Length / (sizeof(int) + sizeof(double))];
var weights = new double[parents.Length];
Buffer.BlockCopy(file, 0, parents, 0, Buffer.ByteLength(parents));
Buffer.BlockCopy(file, Buffer.ByteLength(parents), weights, 0, Buffer.ByteLength(weights));

while (Console.ReadLine() != null)
{
    Solution solution;
    using (var tree = Instance.FromParents(parents, weights))
    {
        solution = args[1] == "rmfc" ? tree.SolveRmfc() : tree.SolvePtas(0.01);
    }
    Console.WriteLine($"{(long)solution.Objective} {solution.Moves.Count}");
}
