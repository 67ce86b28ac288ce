package org.libfirefighter;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/** The loss from each of some sources under its best plan. Its forms are CSV, JSON, DOT and SVG. */
public final class Ranking extends Result {
  private final Algorithm algorithm;
  private final boolean isSample;
  private final String[] names;
  private final int[] vertices;
  private final double[] atRisk;
  private final double[] objectives;
  private final double[] bounds;
  private final int[] terminations;
  private final double rate;
  private final double rateBound;
  private final double rateMargin;
  private final double rateLow;
  private final double rateHigh;

  Ranking(long instance, Object version, Algorithm algorithm, boolean isSample, long ranking) {
    super(version);
    this.algorithm = algorithm;
    this.isSample = isSample;
    int count = Native.ff_ranking_row_count(ranking);
    vertices = new int[count];
    atRisk = new double[count];
    objectives = new double[count];
    bounds = new double[count];
    terminations = new int[count];
    Native.ff_ranking_get_rows(ranking, count, vertices, atRisk, objectives, bounds, terminations);
    names = Marshal.names(instance, vertices);
    try (Handle summary = create(instance)) {
      rate = Native.ff_ranking_surviving_rate(summary.address());
      rateBound = Native.ff_ranking_rate_bound(summary.address());
      rateMargin = Native.ff_ranking_rate_margin(summary.address());
      rateLow = Native.ff_ranking_rate_low(summary.address());
      rateHigh = Native.ff_ranking_rate_high(summary.address());
    }
  }

  /** Unlike the result of ff_rank, this one knows whether its sources were drawn at random. */
  private Handle create(long instance) {
    return new Handle(
        "ranking",
        out ->
            Native.ff_ranking_create(
                instance, algorithm, isSample ? 1 : 0, vertices.length, vertices, atRisk, objectives,
                bounds, terminations, out),
        Native::ff_ranking_destroy);
  }

  /**
   * Lists the sources.
   *
   * @return in falling order of loss; those that are not finished come last, with NaN
   */
  public List<Row> rows() {
    return Marshal.view(
        vertices.length, i -> new Row(Objects.checkIndex(i, vertices.length)));
  }

  /**
   * Sums the finished rows up.
   *
   * @return the mean share of all weight that does not burn
   */
  public double survivingRate() {
    return rate;
  }

  /**
   * Bounds the {@link #survivingRate}.
   *
   * @return no plans give more
   */
  public double rateBound() {
    return rateBound;
  }

  /**
   * Tells how far a random sample's rate may be from that of all vertices.
   *
   * @return half the width of the 95% confidence interval
   */
  public double rateMargin() {
    return rateMargin;
  }

  /**
   * Gives the lower end of the 95% confidence interval for the rate of all vertices.
   *
   * @return empty unless the rows are those of {@link Instance#rankSample}, or of a ranking of all
   *     vertices that was cut short
   */
  public OptionalDouble rateLow() {
    return Marshal.optional(rateLow);
  }

  /**
   * Gives the upper end of that interval.
   *
   * @return empty if {@link #rateLow} is
   */
  public OptionalDouble rateHigh() {
    return Marshal.optional(rateHigh);
  }

  @Override
  void createText(long instance, Form form, long[] out) {
    try (Handle ranking = create(instance)) {
      Native.ff_ranking_text(ranking.address(), form, out);
    }
  }

  @Override
  public String toString() {
    return "Ranking[rows=" + vertices.length + ", survivingRate=" + rate + "]";
  }

  /** One source. */
  public final class Row {
    private final int index;

    private Row(int index) {
      this.index = index;
    }

    /**
     * Tells where the fire starts.
     *
     * @return the number of the vertex
     */
    public int vertex() {
      return vertices[index];
    }

    /**
     * Names the source.
     *
     * @return as {@link Instance#vertexName}
     */
    public String name() {
      return Marshal.name(names[index], vertex());
    }

    /**
     * Weighs what burns under the best known plan.
     *
     * @return without the source
     */
    public double loss() {
      return atRisk() - objective();
    }

    /**
     * Weighs what burns when nobody intervenes.
     *
     * @return without the source
     */
    public double atRisk() {
      return atRisk[index];
    }

    /**
     * Tells how good the best known plan is.
     *
     * @return the weight that it saves
     */
    public double objective() {
      return objectives[index];
    }

    /**
     * Tells how good any plan can be.
     *
     * @return no plan saves more
     */
    public double bound() {
      return bounds[index];
    }

    /**
     * Tells why the solve ended, or why there is none.
     *
     * @return the reason
     */
    public Termination termination() {
      return Marshal.constant(Termination.values(), terminations[index], Termination.UNKNOWN);
    }

    @Override
    public String toString() {
      return "Row[" + name() + ", loss=" + loss() + ", atRisk=" + atRisk() + ", " + termination() + "]";
    }
  }
}
