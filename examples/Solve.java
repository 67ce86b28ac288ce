import org.libfirefighter.Instance;
import org.libfirefighter.Solution;

/** Solves both problems on a tree of nine vertices. */
class Solve {
  public static void main(String[] args) {
    try (Instance tree = Instance.fromParents(-1, 0, 0, 1, 1, 2, 5, 5, 5)) {
      Solution most = tree.solvePtas(0.01);
      Solution fewest = tree.solveRmfc();
      System.out.printf(
          "saved %.0f, bound %.0f, firefighters %.0f%n",
          most.objective(), most.bound(), fewest.objective());
    }
  }
}
