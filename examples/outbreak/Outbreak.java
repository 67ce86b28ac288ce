import java.nio.file.Path;
import java.util.List;
import org.libfirefighter.Curve;
import org.libfirefighter.Form;
import org.libfirefighter.Instance;
import org.libfirefighter.Move;
import org.libfirefighter.Plan;
import org.libfirefighter.Ranking;
import org.libfirefighter.ReadOptions;
import org.libfirefighter.Solution;

/** Whom should we have isolated, and when? Takes a list of cases and a folder for the results. */
class Outbreak {
  public static void main(String[] args) {
    Path folder = Path.of(args[1]);
    ReadOptions how = ReadOptions.builder().time("onset").stepLength("3d").build();
    try (Instance cases = Instance.read(Path.of(args[0]), how)) {
      var ranking = cases.async(Instance::rank);

      Solution best = cases.solve();
      for (Move move : best.moves()) {
        System.out.println(move.instant().orElseThrow() + ": isolate " + move.name());
      }
      System.out.printf("That spares %.0f, and no plan over %.0f.%n", best.objective(), best.bound());
      cases.write(best, Form.CSV, folder.resolve("plan.csv"));
      cases.write(best, Form.FATES_CSV, folder.resolve("fates.csv"));
      cases.write(best, Form.DOT, folder.resolve("plan.dot"));

      Plan ours = cases.createPlan(List.of(new Move(2, cases.findVertex("Ben"))));
      for (String failure : cases.check(ours).failures()) {
        System.out.println("Our own plan fails: " + failure);
      }

      Curve curve = cases.solveCurve(5);
      cases.write(curve, Form.SVG, folder.resolve("curve.svg"));
      System.out.printf("No number of teams spares over %.0f.%n", curve.ceiling());

      Ranking.Row worst = ranking.join().rows().get(0);
      System.out.printf("The worst first case is %s, who costs %.0f.%n", worst.name(), worst.loss());

      cases.setSources(cases.findVertices("Cora"));
      System.out.printf("Had it begun with Cora, we would spare %.0f.%n", cases.solve().objective());
    }
  }
}
