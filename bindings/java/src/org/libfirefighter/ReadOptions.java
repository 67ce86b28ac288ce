package org.libfirefighter;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;

/**
 * How to read a file. Whatever is not set is recognised from the content. Immutable, so many reads
 * may share it. Its builder refuses a bad value.
 */
public final class ReadOptions {
  static final ReadOptions DEFAULTS = builder().build();

  private final List<LongConsumer> settings;

  private ReadOptions(List<LongConsumer> settings) {
    this.settings = List.copyOf(settings);
  }

  /**
   * Starts with nothing set.
   *
   * @return a new builder
   */
  public static Builder builder() {
    return new Builder();
  }

  static Handle newHandle() {
    return new Handle("options", Native::ff_read_options_create, Native::ff_read_options_destroy);
  }

  void copyTo(long options) {
    settings.forEach(setting -> setting.accept(options));
  }

  /** Collects the settings of a {@link ReadOptions}. */
  public static final class Builder {
    private final List<LongConsumer> settings = new ArrayList<>();

    private Builder() {}

    /**
     * Sets the format.
     *
     * @param format the format of the file
     * @return this builder
     */
    public Builder format(Format format) {
      return add(format, Native::ff_read_options_set_format);
    }

    /**
     * Says how the edges carry the fire.
     *
     * @param direction by default {@link Direction#FOREST}, which refuses any other graph
     * @return this builder
     */
    public Builder direction(Direction direction) {
      return add(direction, Native::ff_read_options_set_direction);
    }

    /**
     * Reads a place for each vertex.
     *
     * @param x a column or a node attribute
     * @param y another
     * @return this builder
     */
    public Builder positionColumns(String x, String y) {
      requireNonNull(y);
      return add(
          x, (options, first) -> Native.ff_read_options_set_position_columns(options, first, y));
    }

    /**
     * Names one more source. With any source named, a forest's edges have no direction.
     *
     * @param name a vertex of the file
     * @return this builder
     */
    public Builder addSource(String name) {
      return add(name, Native::ff_read_options_add_source);
    }

    /**
     * Chooses a table's columns, each by its header or by its number from 1.
     *
     * @param parent the column of the parents
     * @param child the column of the children
     * @return this builder
     */
    public Builder columns(String parent, String child) {
      requireNonNull(child);
      return add(
          parent, (options, first) -> Native.ff_read_options_set_columns(options, first, child));
    }

    /**
     * Adds a word that means "none" in a table's column of parents.
     *
     * @param word such as "0"
     * @return this builder
     */
    public Builder addNoParent(String word) {
      return add(word, Native::ff_read_options_add_no_parent);
    }

    /**
     * Chooses the sheet of a workbook.
     *
     * @param sheet its name, or its number from 1
     * @return this builder
     */
    public Builder sheet(String sheet) {
      return add(sheet, Native::ff_read_options_set_sheet);
    }

    /**
     * Takes the weights from the file itself.
     *
     * @param column the column, or the node attribute, that holds them
     * @return this builder
     */
    public Builder weightColumn(String column) {
      return add(column, Native::ff_read_options_set_weight_column);
    }

    /**
     * Takes the weights from a second file.
     *
     * @param path a table of vertex names and their weights
     * @return this builder
     */
    public Builder weightsFile(Path path) {
      return add(Marshal.path(path), Native::ff_read_options_set_weights_file);
    }

    /**
     * Takes more sources from a file. One tree may hold several.
     *
     * @param path a list of names; a column "ignition" gives their times, counted from the start
     * @return this builder
     */
    public Builder sourcesFile(Path path) {
      return add(Marshal.path(path), Native::ff_read_options_set_sources_file);
    }

    /**
     * Looks for the columns of the weight, the time and the position in a second file first.
     *
     * @param path a table with a row for each vertex
     * @return this builder
     */
    public Builder verticesFile(Path path) {
      return add(Marshal.path(path), Native::ff_read_options_set_vertices_file);
    }

    /**
     * Sets the time of an edge that has no {@link #delay} of its own.
     *
     * @param length as for {@link #stepLength}, or "0"
     * @return this builder
     */
    public Builder defaultDelay(String length) {
      return add(length, Native::ff_read_options_set_default_delay);
    }

    /**
     * Takes the time that each edge needs from the file.
     *
     * @param column a column or an edge attribute, or "length" for Newick
     * @return this builder
     */
    public Builder delay(String column) {
      return add(column, Native::ff_read_options_set_delay);
    }

    /**
     * Takes the time or date at which each child was reached from the file.
     *
     * @param column a column or an attribute
     * @return this builder
     */
    public Builder time(String column) {
      return add(column, Native::ff_read_options_set_time);
    }

    /**
     * Sets the time between two steps.
     *
     * @param length a number, or with dates also such as "12h"; by default 1, or a day
     * @return this builder
     */
    public Builder stepLength(String length) {
      return add(length, Native::ff_read_options_set_step_length);
    }

    /**
     * Sets the time of step 0.
     *
     * @param time a number or a date; by default that of the earliest source
     * @return this builder
     */
    public Builder start(String time) {
      return add(time, Native::ff_read_options_set_start);
    }

    /**
     * Counts only what burns by a time.
     *
     * @param time a number or a date, or such as "+30" from the start
     * @return this builder
     */
    public Builder horizon(String time) {
      return add(time, Native::ff_read_options_set_horizon);
    }

    /**
     * Settles dates such as 3/4/2020.
     *
     * @param order of the day and the month
     * @return this builder
     */
    public Builder dateOrder(DateOrder order) {
      return add(order, Native::ff_read_options_set_date_order);
    }

    /**
     * Reads many recorded fires from one table.
     *
     * @param column the one that says of which fire a row is
     * @return this builder
     */
    public Builder scenario(String column) {
      return add(column, Native::ff_read_options_set_scenario);
    }

    /**
     * Reads a network from which fires are drawn.
     *
     * @param chance that an edge passes a fire on: such as "0.3", or a column or an edge attribute
     * @return this builder
     */
    public Builder chance(String chance) {
      return add(chance, Native::ff_read_options_set_chance);
    }

    /**
     * Takes what protection against many fires costs from the file.
     *
     * @param column a column or an attribute
     * @param of what has the costs, and so what the instance protects
     * @return this builder
     */
    public Builder costColumn(String column, Protection of) {
      requireNonNull(of);
      return add(column, (options, name) -> Native.ff_read_options_set_cost(options, name, of));
    }

    /**
     * Reads for {@link Instance#rank()}: no source is needed, and edges have no direction unless
     * they are {@link Direction#DIRECTED}.
     *
     * @return this builder
     */
    public Builder anySource() {
      return add(1, Native::ff_read_options_set_any_source);
    }

    /**
     * Says whether a table has a header.
     *
     * @param header the answer
     * @return this builder
     */
    public Builder header(Header header) {
      return add(header, Native::ff_read_options_set_header);
    }

    /**
     * Sets what separates a table's cells.
     *
     * @param delimiter a tab, a space for any run of blanks, or an ASCII punctuation mark other
     *     than the double quote
     * @return this builder
     */
    public Builder delimiter(char delimiter) {
      return add(String.valueOf(delimiter), Native::ff_read_options_set_delimiter);
    }

    /**
     * Sets the decimal mark of a table's numbers.
     *
     * @param mark a point or a comma
     * @return this builder
     */
    public Builder decimalMark(char mark) {
      return add(String.valueOf(mark), Native::ff_read_options_set_decimal_mark);
    }

    /**
     * Sets the character encoding.
     *
     * @param encoding such as "utf-8", "utf-16le" or "windows-1252"
     * @return this builder
     */
    public Builder encoding(String encoding) {
      return add(encoding, Native::ff_read_options_set_encoding);
    }

    /**
     * Limits the threads that read a large table. The result does not depend on it.
     *
     * @param threads from 1, the default, to 1024
     * @return this builder
     */
    public Builder threads(int threads) {
      return add(threads, Native::ff_read_options_set_threads);
    }

    /**
     * Takes a snapshot of the settings.
     *
     * @return the options
     */
    public ReadOptions build() {
      return new ReadOptions(settings);
    }

    private <T> Builder add(T value, BiConsumer<Long, T> setter) {
      requireNonNull(value);
      try (Handle trial = newHandle()) {
        setter.accept(trial.address(), value);
      }
      settings.add(options -> setter.accept(options, value));
      return this;
    }
  }
}
