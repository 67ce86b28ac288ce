package org.libfirefighter;

import java.util.List;
import java.util.Objects;

/** The loss from each of some sources under its best plan. Immutable; needs no closing. */
public final class Ranking {
  private final int[] vertices;
  private final double[] atRisk;
  private final double[] objectives;
  private final double[] bounds;
  private final int[] terminations;
  private final double rate;
  private final double rateBound;
  private final double rateMargin;

  Ranking(long ranking) {
    int count = Native.ff_ranking_row_count(ranking);
    vertices = new int[count];
    atRisk = new double[count];
    objectives = new double[count];
    bounds = new double[count];
    terminations = new int[count];
    Native.ff_ranking_get_rows(ranking, count, vertices, atRisk, objectives, bounds, terminations);
    rate = Native.ff_ranking_surviving_rate(ranking);
    rateBound = Native.ff_ranking_rate_bound(ranking);
    rateMargin = Native.ff_ranking_rate_margin(ranking);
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
  }
}
