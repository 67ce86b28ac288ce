namespace Firefighter
{
    /// <summary>The kind of a <see cref="FirefighterException"/>.</summary>
    public enum Status
    {
        /// <summary>Success, which no exception carries.</summary>
        Ok = ff_status.FF_OK,
        /// <summary>A bad argument, or bad content in a file.</summary>
        InvalidArgument = ff_status.FF_INVALID_ARGUMENT,
        /// <summary>A file cannot be opened or read.</summary>
        IOError = ff_status.FF_IO_ERROR,
        /// <summary>A plan breaks the rules of the game.</summary>
        IllegalPlan = ff_status.FF_ILLEGAL_PLAN,
        /// <summary>The input is beyond a documented size, which the message names.</summary>
        LimitExceeded = ff_status.FF_LIMIT_EXCEEDED,
        /// <summary>Native memory ran out.</summary>
        OutOfMemory = ff_status.FF_OUT_OF_MEMORY,
        /// <summary>A fault of the library or of GLPK.</summary>
        InternalError = ff_status.FF_INTERNAL_ERROR,
        /// <summary>Not for this kind of instance, or not in this <see cref="Form"/>.</summary>
        Unsupported = ff_status.FF_UNSUPPORTED,
    }

    /// <summary>How edges carry the fire.</summary>
    public enum Direction
    {
        /// <summary>As in <see cref="Instance.FromEdges"/>, which refuses what is no forest.</summary>
        Forest = ff_direction.FF_DIRECTION_FOREST,
        /// <summary>For reading: so too in a forest, and otherwise as the file says.</summary>
        Auto = ff_direction.FF_DIRECTION_AUTO,
        /// <summary>Both ways.</summary>
        Undirected = ff_direction.FF_DIRECTION_UNDIRECTED,
        /// <summary>From tail to head.</summary>
        Directed = ff_direction.FF_DIRECTION_DIRECTED,
    }

    /// <summary>The format of a file that holds an instance.</summary>
    public enum Format
    {
        /// <summary>Recognised from the content.</summary>
        Auto = ff_format.FF_FORMAT_AUTO,
        /// <summary>A delimited table: an edge list, or a column of parents.</summary>
        Table = ff_format.FF_FORMAT_TABLE,
        /// <summary>Newick, or NEXUS.</summary>
        Newick = ff_format.FF_FORMAT_NEWICK,
        /// <summary>GraphML.</summary>
        GraphML = ff_format.FF_FORMAT_GRAPHML,
        /// <summary>GML.</summary>
        Gml = ff_format.FF_FORMAT_GML,
        /// <summary>JSON: node-link, nested or records.</summary>
        NodeLink = ff_format.FF_FORMAT_NODE_LINK,
        /// <summary>Each row is a vertex and then its neighbours.</summary>
        AdjacencyList = ff_format.FF_FORMAT_ADJACENCY_LIST,
    }

    /// <summary>Whether a table has a header row.</summary>
    public enum Header
    {
        /// <summary>Recognised from the content.</summary>
        Auto = ff_header.FF_HEADER_AUTO,
        /// <summary>A row names the columns.</summary>
        Present = ff_header.FF_HEADER_PRESENT,
        /// <summary>Every row is data.</summary>
        Absent = ff_header.FF_HEADER_ABSENT,
    }

    /// <summary>How to read a date such as 3/4/2020.</summary>
    public enum DateOrder
    {
        /// <summary>As the other dates of the column show.</summary>
        Auto = ff_date_order.FF_DATE_ORDER_AUTO,
        /// <summary>It is in April.</summary>
        DayFirst = ff_date_order.FF_DATE_ORDER_DAY_FIRST,
        /// <summary>It is in March.</summary>
        MonthFirst = ff_date_order.FF_DATE_ORDER_MONTH_FIRST,
    }

    /// <summary>What an instance's times are in.</summary>
    public enum Timescale
    {
        /// <summary>No real time: each edge takes one step.</summary>
        Steps = ff_timescale.FF_TIMESCALE_STEPS,
        /// <summary>The unit of the delays or times.</summary>
        Numbers = ff_timescale.FF_TIMESCALE_NUMBERS,
        /// <summary>Seconds, from 1970-01-01 00:00 UTC.</summary>
        Dates = ff_timescale.FF_TIMESCALE_DATES,
    }

    /// <summary>How to solve, and with which guarantee on a forest.</summary>
    public enum Algorithm
    {
        /// <summary>Within epsilon; for RMFC at most 12 times the optimum.</summary>
        Auto = ff_algorithm.FF_ALGORITHM_AUTO,
        /// <summary>A proven optimum, however long it takes.</summary>
        Exact = ff_algorithm.FF_ALGORITHM_EXACT,
        /// <summary>Half the optimum; for RMFC no guarantee.</summary>
        Greedy = ff_algorithm.FF_ALGORITHM_GREEDY,
        /// <summary>Firefighter only: 1 - 1/e of the optimum.</summary>
        LPRounding = ff_algorithm.FF_ALGORITHM_LP_ROUNDING,
        /// <summary>The published PTAS or 12-approximation.</summary>
        Paper = ff_algorithm.FF_ALGORITHM_PAPER,
        /// <summary>Dynamic programming: within epsilon; for RMFC at most twice.</summary>
        DP = ff_algorithm.FF_ALGORITHM_DP,
        /// <summary>RMFC only: O(log* n) times the optimum.</summary>
        LogStar = ff_algorithm.FF_ALGORITHM_LOG_STAR,
        /// <summary>RMFC only: the paper's enumeration, run to its end; at most 12 times.</summary>
        Enum = ff_algorithm.FF_ALGORITHM_ENUM,
    }

    /// <summary>Why a solve ended.</summary>
    public enum Termination
    {
        /// <summary>The default value, which no solve returns.</summary>
        Unknown = ff_termination.FF_TERMINATION_UNKNOWN,
        /// <summary>The objective meets the bound.</summary>
        Optimal = ff_termination.FF_TERMINATION_OPTIMAL,
        /// <summary>The objective is at least (1 - epsilon) times the bound.</summary>
        WithinTolerance = ff_termination.FF_TERMINATION_WITHIN_TOLERANCE,
        /// <summary>The algorithm ended with a wider gap.</summary>
        Approximate = ff_termination.FF_TERMINATION_APPROXIMATE,
        /// <summary>The time limit passed. The plan is the best so far.</summary>
        TimeLimit = ff_termination.FF_TERMINATION_TIME_LIMIT,
        /// <summary>The cancellation token stopped the solve. The plan is the best so far.</summary>
        Cancelled = ff_termination.FF_TERMINATION_CANCELLED,
        /// <summary>No number of firefighters saves every target.</summary>
        Infeasible = ff_termination.FF_TERMINATION_INFEASIBLE,
    }

    /// <summary>What becomes of a vertex under a plan. Each fate has a step.</summary>
    public enum Fate
    {
        /// <summary>It burns at that step, which is 0 for a source.</summary>
        Burnt = ff_fate.FF_FATE_BURNT,
        /// <summary>It is protected at that step, which is 0 if it was from the start.</summary>
        Protected = ff_fate.FF_FATE_PROTECTED,
        /// <summary>A protected vertex cuts it off from the fire at that step.</summary>
        Saved = ff_fate.FF_FATE_SAVED,
        /// <summary>It is never in danger, and the step is -1.</summary>
        Unreached = ff_fate.FF_FATE_UNREACHED,
    }

    /// <summary>The problem that a plan or a list of prices belongs to.</summary>
    public enum Problem
    {
        /// <summary>Not stated.</summary>
        Unknown = ff_problem.FF_PROBLEM_UNKNOWN,
        /// <summary>Save the most weight.</summary>
        Firefighter = ff_problem.FF_PROBLEM_FIREFIGHTER,
        /// <summary>Save every target with the fewest firefighters a step.</summary>
        Rmfc = ff_problem.FF_PROBLEM_RMFC,
        /// <summary>Save the most weight on average, with one plan for many fires.</summary>
        Prevention = ff_problem.FF_PROBLEM_PREVENTION,
    }

    /// <summary>What is wrong with the input, for a program that can put it right.</summary>
    public enum ErrorKind
    {
        /// <summary>None of the others.</summary>
        Other = ff_error_kind.FF_ERROR_KIND_OTHER,
        /// <summary>Nothing says where the fire starts.</summary>
        NoSource = ff_error_kind.FF_ERROR_KIND_NO_SOURCE,
        /// <summary>The graph is no forest, and was not to be taken as a network.</summary>
        NotAForest = ff_error_kind.FF_ERROR_KIND_NOT_A_FOREST,
        /// <summary>A name or a number is that of no vertex.</summary>
        UnknownVertex = ff_error_kind.FF_ERROR_KIND_UNKNOWN_VERTEX,
        /// <summary>A file can be read in several ways.</summary>
        Ambiguous = ff_error_kind.FF_ERROR_KIND_AMBIGUOUS,
        /// <summary>A file has a known format that is not read.</summary>
        ForeignFormat = ff_error_kind.FF_ERROR_KIND_FOREIGN_FORMAT,
    }

    /// <summary>The form of a <see cref="Result"/> as text. Each result says which it has.</summary>
    public enum Form
    {
        /// <summary>A table.</summary>
        Csv = ff_form.FF_FORM_CSV,
        /// <summary>With all that the result claims.</summary>
        Json = ff_form.FF_FORM_JSON,
        /// <summary>A row for each vertex, with its fate under a plan or its chances of burning.</summary>
        FatesCsv = ff_form.FF_FORM_FATES_CSV,
        /// <summary>The same rows as JSON.</summary>
        FatesJson = ff_form.FF_FORM_FATES_JSON,
        /// <summary>A picture, which Graphviz's <c>dot</c> turns into any format.</summary>
        Dot = ff_form.FF_FORM_DOT,
        /// <summary>A picture that needs no Graphviz.</summary>
        Svg = ff_form.FF_FORM_SVG,
    }

    /// <summary>What a move does.</summary>
    public enum Protection
    {
        /// <summary>It protects a vertex.</summary>
        Vertices = ff_protection.FF_PROTECTION_VERTICES,
        /// <summary>It closes an edge, both ways if that has no direction, before the fire has crossed it.</summary>
        Edges = ff_protection.FF_PROTECTION_EDGES,
    }

    /// <summary>A list of vertices or edges that an instance has.</summary>
    public enum Role
    {
        /// <summary>The vertices at which the fire starts.</summary>
        Sources = ff_list.FF_LIST_SOURCES,
        /// <summary>The vertices that RMFC must save.</summary>
        Targets = ff_list.FF_LIST_TARGETS,
        /// <summary>Vertices and edges that are out of the fire's reach from the start, at no cost.</summary>
        Protected = ff_list.FF_LIST_PROTECTED,
        /// <summary>Moves may protect only these.</summary>
        Protectable = ff_list.FF_LIST_PROTECTABLE,
        /// <summary>Moves may protect all but these. An instance has this list or the last, not both.</summary>
        Unprotectable = ff_list.FF_LIST_UNPROTECTABLE,
    }
}
