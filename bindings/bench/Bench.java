import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.libfirefighter.Instance;
import org.libfirefighter.Solution;

/** The Java client of compare.py. */
class Bench {
  public static void main(String[] args) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(Path.of(args[0])));
    int[] parents = new int[file.capacity() / (Integer.BYTES + Double.BYTES)];
    double[] weights = new double[parents.length];
    file.order(ByteOrder.nativeOrder()).asIntBuffer().get(parents);
    file.position(parents.length * Integer.BYTES).asDoubleBuffer().get(weights);

    while (System.in.read() == '\n') {
      Solution solution;
      try (Instance tree = Instance.fromParents(parents, weights)) {
        solution = args[1].equals("rmfc") ? tree.solveRmfc() : tree.solvePtas(0.01);
      }
      System.out.println((long) solution.objective() + " " + solution.moves().size());
    }
  }
}
