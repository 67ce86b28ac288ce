using System;
using System.Collections.Generic;

namespace Firefighter
{
    /// <summary>
    /// How to read a file. Whatever is not set is recognised from the content. Each read copies the
    /// values and checks them.
    /// </summary>
    public sealed class ReadOptions
    {
        /// <summary>The format of the file.</summary>
        public Format Format { get; set; }

        /// <summary>How the edges carry the fire. The default refuses what is no forest.</summary>
        public Direction Direction { get; set; }

        /// <summary>The names of the sources. With any, a forest's edges have no direction.</summary>
        public IList<string> Sources { get; } = new List<string>();

        /// <summary>
        /// A table's column of parents, by its header or by its number from 1. It is set together
        /// with <see cref="ChildColumn"/>.
        /// </summary>
        public string? ParentColumn { get; set; }

        /// <summary>A table's column of children, like <see cref="ParentColumn"/>.</summary>
        public string? ChildColumn { get; set; }

        /// <summary>Further words that mean "none" in a table's column of parents.</summary>
        public IList<string> NoParentWords { get; } = new List<string>();

        /// <summary>The sheet of a workbook, by its name or by its number from 1.</summary>
        public string? Sheet { get; set; }

        /// <summary>The column, or the node attribute, that holds the weights.</summary>
        public string? WeightColumn { get; set; }

        /// <summary>The column or node attribute of x. It is set with <see cref="YColumn"/>.</summary>
        public string? XColumn { get; set; }

        /// <summary>The column or node attribute of y.</summary>
        public string? YColumn { get; set; }

        /// <summary>The path of a second table, of vertex names and their weights.</summary>
        public string? WeightsFile { get; set; }

        /// <summary>The path of a list of more sources. A column "ignition" gives their times from the start.</summary>
        public string? SourcesFile { get; set; }

        /// <summary>
        /// The path of a table with a row for each vertex, in which the columns of the weight, the
        /// time and the position are looked for first.
        /// </summary>
        public string? VerticesFile { get; set; }

        /// <summary>The time of an edge that has no <see cref="Delay"/> of its own.</summary>
        public string? DefaultDelay { get; set; }

        /// <summary>The column or edge attribute with the time that each edge takes.</summary>
        public string? Delay { get; set; }

        /// <summary>The column or attribute with the time or date when each child was reached.</summary>
        public string? Time { get; set; }

        /// <summary>A number, or with dates also such as "12h". By default 1, or a day.</summary>
        public string? StepLength { get; set; }

        /// <summary>The time or date of step 0. By default that of the earliest source.</summary>
        public string? Start { get; set; }

        /// <summary>Only what burns by this time or date counts. "+30" is from the start.</summary>
        public string? Horizon { get; set; }

        /// <summary>For dates such as 3/4/2020.</summary>
        public DateOrder DateOrder { get; set; }

        /// <summary>For many recorded fires in one table: the column that says of which fire a row is.</summary>
        public string? Scenario { get; set; }

        /// <summary>
        /// For sampled fires: the chance that an edge passes a fire on, such as "0.3", or the column
        /// or edge attribute that holds it.
        /// </summary>
        public string? Chance { get; set; }

        /// <summary>The column or attribute with what protection against many fires costs.</summary>
        public string? CostColumn { get; set; }

        /// <summary>With a <see cref="CostColumn"/>: what has the costs, and so what the instance protects.</summary>
        public Protection CostsOf { get; set; }

        /// <summary>
        /// For <see cref="Instance.Rank"/>: no source is needed, and edges have no direction unless
        /// they are <see cref="Direction.Directed"/>.
        /// </summary>
        public bool AnySource { get; set; }

        /// <summary>Whether a table has a header.</summary>
        public Header Header { get; set; }

        /// <summary>
        /// A tab, a space for any run of blanks, or an ASCII punctuation mark other than the
        /// double quote.
        /// </summary>
        public char? Delimiter { get; set; }

        /// <summary>A point or a comma.</summary>
        public char? DecimalMark { get; set; }

        /// <summary>Such as "utf-8", "utf-16le" or "windows-1252".</summary>
        public string? Encoding { get; set; }

        /// <summary>The most threads that read a large table, from 1, the default, to 1024.</summary>
        public int Threads { get; set; } = 1;

        internal void CopyTo(Native.ff_read_options options)
        {
            SetBoth(
                options, Native.ff_read_options_set_columns, ParentColumn, ChildColumn,
                "ParentColumn and ChildColumn");
            SetBoth(
                options, Native.ff_read_options_set_position_columns, XColumn, YColumn,
                "XColumn and YColumn");
            foreach (string source in Sources)
            {
                Native.ff_read_options_add_source(options, source);
            }
            foreach (string word in NoParentWords)
            {
                Native.ff_read_options_add_no_parent(options, word);
            }
            Native.ff_read_options_set_format(options, Format);
            Native.ff_read_options_set_direction(options, Direction);
            Native.ff_read_options_set_header(options, Header);
            Native.ff_read_options_set_threads(options, Threads);
            Native.ff_read_options_set_date_order(options, DateOrder);
            Native.ff_read_options_set_any_source(options, AnySource ? 1 : 0);
            Set(options, Native.ff_read_options_set_delay, Delay);
            Set(options, Native.ff_read_options_set_default_delay, DefaultDelay);
            Set(options, Native.ff_read_options_set_sources_file, SourcesFile);
            Set(options, Native.ff_read_options_set_vertices_file, VerticesFile);
            Set(options, Native.ff_read_options_set_time, Time);
            Set(options, Native.ff_read_options_set_step_length, StepLength);
            Set(options, Native.ff_read_options_set_start, Start);
            Set(options, Native.ff_read_options_set_horizon, Horizon);
            Set(options, Native.ff_read_options_set_sheet, Sheet);
            Set(options, Native.ff_read_options_set_weight_column, WeightColumn);
            Set(options, Native.ff_read_options_set_weights_file, WeightsFile);
            Set(options, Native.ff_read_options_set_delimiter, Delimiter?.ToString());
            Set(options, Native.ff_read_options_set_decimal_mark, DecimalMark?.ToString());
            Set(options, Native.ff_read_options_set_encoding, Encoding);
            Set(options, Native.ff_read_options_set_scenario, Scenario);
            Set(options, Native.ff_read_options_set_chance, Chance);
            Set(options, (how, column) => Native.ff_read_options_set_cost(how, column, CostsOf), CostColumn);
        }

        private static void SetBoth(
            Native.ff_read_options options, Action<Native.ff_read_options, string, string> set,
            string first, string second, string names)
        {
            if ((first == null) != (second == null))
            {
                throw Interop.Invalid($"set both {names}, or neither");
            }
            if (first != null)
            {
                set(options, first, second);
            }
        }

        private static void Set(
            Native.ff_read_options options, Action<Native.ff_read_options, string> set, string value)
        {
            if (value != null)
            {
                set(options, value);
            }
        }
    }
}
