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

    for (int left = Integer.parseInt(args[2]); left > 0; left--) {
      try (Instance tree = Instance.fromParents(parents, weights)) {
        Solution solution = args[1].equals("rmfc") ? tree.solveRmfc() : tree.solvePtas(0.01);
        if (left == 1) {
          System.out.println((long) solution.objective() + " " + solution.moves().size());
        }
      }
    }
  }
}
