#include "src/cli/arguments.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "firefighter.h"
#include "src/base/files.h"
#include "src/base/format.h"
#include "src/cli/failure.h"
#include "src/cli/help.h"
#include "src/cli/options.h"
#include "src/cli/parser.h"

namespace firefighter::cli {
namespace {

constexpr auto kSaveAlgorithms = std::to_array<Choice<ff_algorithm>>({
    {"auto", FF_ALGORITHM_AUTO},
    {"exact", FF_ALGORITHM_EXACT},
    {"greedy", FF_ALGORITHM_GREEDY},
    {"lp-rounding", FF_ALGORITHM_LP_ROUNDING},
    {"paper", FF_ALGORITHM_PAPER},
    {"dp", FF_ALGORITHM_DP},
});
constexpr auto kRmfcAlgorithms = std::to_array<Choice<ff_algorithm>>({
    {"auto", FF_ALGORITHM_AUTO},
    {"exact", FF_ALGORITHM_EXACT},
    {"greedy", FF_ALGORITHM_GREEDY},
    {"log-star", FF_ALGORITHM_LOG_STAR},
    {"paper", FF_ALGORITHM_PAPER},
    {"enum", FF_ALGORITHM_ENUM},
    {"dp", FF_ALGORITHM_DP},
});
constexpr auto kPreventAlgorithms = std::to_array<Choice<ff_algorithm>>({
    {"auto", FF_ALGORITHM_AUTO},
    {"exact", FF_ALGORITHM_EXACT},
    {"greedy", FF_ALGORITHM_GREEDY},
});
constexpr auto kFormats = std::to_array<Choice<ff_format>>({
    {"auto", FF_FORMAT_AUTO},
    {"table", FF_FORMAT_TABLE},
    {"newick", FF_FORMAT_NEWICK},
    {"graphml", FF_FORMAT_GRAPHML},
    {"gml", FF_FORMAT_GML},
    {"json", FF_FORMAT_NODE_LINK},
    {"adjacency", FF_FORMAT_ADJACENCY_LIST},
});
constexpr auto kDecimalMarks =
    std::to_array<Choice<std::string_view>>({{".", "."}, {",", ","}});
constexpr auto kReductions = std::to_array<Choice<Reduction>>({
    {"unit-budgets", Reduction::kUnitBudgets},
    {"unit-weights", Reduction::kUnitWeights},
});

constexpr auto kProtections = std::to_array<Choice<ff_protection>>(
    {{"vertices", FF_PROTECTION_VERTICES}, {"edges", FF_PROTECTION_EDGES}});

constexpr int32_t kMostWhole = std::numeric_limits<int32_t>::max();

bool MayHaveFires(const Arguments& args) {
  return args.command == Command::kPrevent || args.command == Command::kCheck ||
         args.command == Command::kCurve;
}

bool StoreTotalBudget(const std::string& text, Arguments& args) {
  const double total = ParseNumber<double>(text).value_or(-1);
  if (total >= 0 && std::isfinite(total)) args.total_budget = total;
  return args.total_budget.has_value();
}

bool StoreBudgets(const std::string& text, Arguments& args) {
  for (const std::string& part : Split(text, ',')) {
    const size_t at = part.find('@');
    args.budgets.push_back(
        ParseNumber<int32_t>(part.substr(0, at)).value_or(-1));
    if (at != part.npos) args.release_times.push_back(part.substr(at + 1));
  }
  return std::ranges::min(args.budgets) >= 0 &&
         std::ranges::count(args.release_times, "") == 0 &&
         (args.release_times.empty() ||
          args.release_times.size() == args.budgets.size());
}

Option Budget(Arguments& args) {
  if (args.command == Command::kPrevent) {
    return {"--budget", "K", "How many to protect, or the money for it (1)",
            [&args](const std::string& text) {
              return StoreTotalBudget(text, args);
            },
            "a number, 0 or more"};
  }
  // Which of the two is meant shows only when all options are known.
  const auto store = [&args](const std::string& text) {
    const bool is_total = MayHaveFires(args) && StoreTotalBudget(text, args);
    return StoreBudgets(text, args) || is_total;
  };
  return {"--budget", "N[,N...]",
          "Per step, the last repeating; or 3@10,2@25 (1)", store,
          Join("whole numbers from 0 to ", kMostWhole,
               ", as in 2 or 0,0,3, or each with its time, as in 3@10,2@25")};
}

Options Instance(Arguments& args) {
  const bool many = MayHaveFires(args);
  Option file = Repeatable("FILE", many ? "..." : "",
                           many ? "The graph, or files or a folder of fires"
                                : "The graph, or - for standard input",
                           args.files);
  // The words after the first FILE of a check go to PLAN.
  file.repeatable = many && args.command != Command::kCheck;
  return {file, Budget(args)};
}

Options ManyFires(Arguments& args) {
  if (!MayHaveFires(args)) return {};
  Options options = {
      Text("--scenario", "COLUMN", "Says of which recorded fire a row is",
           args.scenario_column),
      Excluding(
          "--scenario",
          Text("--chance", "P", "That an edge passes the fire on; or a column",
               args.chance)),
      Needing("--chance",
              Whole("--samples", "N", "How many fires to draw (by their size)",
                    1, kMostWhole, args.samples)),
      Whole("--seed", "N", "Chooses those drawn or held out (1)", 0, kMostWhole,
            args.seed),
      Text("--cost", "COLUMN", "What each costs; the budget is then money",
           args.cost_column)};
  options.push_back(
      args.command == Command::kPrevent
          ? Excluding("--chance", Real(
                                      "--holdout", "SHARE",
                                      "Keep these fires for the forecast (0)",
                                      "a number from 0 to below 1, as in 0.2",
                                      [](double s) { return s >= 0 && s < 1; },
                                      args.holdout))
          : Flag("--fires", "A single FILE is a recorded fire", args.has_fires,
                 true));
  return Group("Many fires", options);
}

Options Reading(Arguments& args) {
  const auto store_delimiter = [&mark =
                                    args.delimiter](const std::string& text) {
    mark = text;
    if (text == "tab" || text == "\\t") mark = '\t';
    if (text == "space") mark = ' ';
    return mark.size() == 1 && mark != "\"" &&
           std::isalnum(static_cast<unsigned char>(mark[0])) == 0;
  };
  Options options = {
      Flag("--undirected", "A network; the fire crosses edges both ways",
           args.direction, FF_DIRECTION_UNDIRECTED),
      Excluding("--undirected",
                Flag("--directed", "A network; it crosses them one way",
                     args.direction, FF_DIRECTION_DIRECTED)),
      TwoColumns("--columns", "PARENT,CHILD", "By header, or numbered from 1",
                 "parent,child", args.columns),
      Repeatable("--no-parent", "WORD", "A parent that means none; may repeat",
                 args.no_parent_words),
      Text("--sheet", "NAME", "Of a workbook; or its number from 1",
           args.sheet),
      Text("--weight", "COLUMN", "The column or attribute of the weights",
           args.weight_column),
      Text("--weights", "FILE", "A second table, of names and weights",
           args.weights_file),
      Text("--vertices", "FILE", "A table of their weights, times and places",
           args.vertices_file),
      TwoColumns("--position", "X,Y", "The columns or attributes to draw by",
                 "x,y", args.position_columns),
      OneOf("--format", "NAME",
            "table, adjacency, newick, graphml, gml or json", kFormats,
            args.format),
      Flag("--header", "The table has a header", args.header,
           FF_HEADER_PRESENT),
      Excluding("--header", Flag("--no-header", "The table has none",
                                 args.header, FF_HEADER_ABSENT)),
      {"--delimiter", "MARK", "A punctuation mark, tab or space",
       store_delimiter, "a punctuation mark, tab or space"},
      OneOf("--decimal", "MARK", "The decimal mark: . or ,", kDecimalMarks,
            args.decimal_mark),
      Text("--encoding", "NAME", "Such as utf-16le or windows-1252",
           args.encoding)};
  if (args.command != Command::kRank) {
    options.insert(
        options.begin(),
        {Repeatable("--source", "NAME",
                    "Where the fire starts; repeat for several", args.sources),
         Text("--sources", "FILE", "All that burns now, one a line",
              args.sources_file)});
  }
  return Group("Reading FILE", options);
}

Options RealTime(Arguments& args) {
  if (args.command == Command::kTransform || args.command == Command::kPrevent)
    return {};
  return Group(
      "Real time",
      {Text("--delay", "COLUMN", "The time that each edge takes",
            args.delay_column),
       Excluding("--delay", Text("--time", "COLUMN",
                                 "The time or date when each child was reached",
                                 args.time_column)),
       Text("--default-delay", "X", "For edges that have none",
            args.default_delay),
       Text("--step-length", "X",
            "Such as 0.5, or with dates 12h or 7d (1, 1d)", args.step_length),
       Text("--start", "T", "The time of step 0 (the earliest source)",
            args.start),
       Text("--horizon", "T", "Only what burns by T counts; also as +30",
            args.horizon),
       Flag("--day-first", "3/4/2020 is in April", args.date_order,
            FF_DATE_ORDER_DAY_FIRST),
       Excluding("--day-first",
                 Flag("--month-first", "3/4/2020 is in March", args.date_order,
                      FF_DATE_ORDER_MONTH_FIRST))});
}

Options Rules(Arguments& args) {
  if (args.command == Command::kTransform) return {};
  Options options = {
      OneOf("--protect", "WHAT", "vertices or edges (vertices)", kProtections,
            args.protection),
      Text("--protected", "FILE", "What is protected from the start",
           args.protected_file),
      Text("--protectable", "FILE", "Only these may be protected",
           args.protectable_file),
      Excluding("--protectable",
                Text("--unprotectable", "FILE", "All but these may be",
                     args.unprotectable_file))};
  if (args.command != Command::kPrevent) {
    options.push_back(Text("--holds", "X",
                           "Protection only delays by X; needs --horizon",
                           args.holds));
  }
  return Group("Rules of protection", options);
}

Options Limits(Arguments& args) {
  return {Real(
              "--time-limit", "S", "Stop solving after S seconds",
              "a number of seconds, 0 or more", [](double s) { return s >= 0; },
              args.time_limit),
          Whole("--threads", "N", "The most threads that work at once (1)", 1,
                1024, args.threads)};
}

Option Epsilon(Arguments& args) {
  return Real(
      "--epsilon", "E", "The share of the optimum to give up (0.01)",
      "a number from 0 to below 1, as in 0.01",
      [](double e) { return e >= 0 && e < 1; }, args.epsilon);
}

Option Targets(Arguments& args) {
  return Text("--targets", "FILE", "The vertices to save (a forest's leaves)",
              args.targets_file);
}

Option Multiplier(Arguments& args) {
  return Whole("--rmfc", "B", "The plan must save the targets with this B", 0,
               kMostWhole, args.rmfc_multiplier);
}

Option Json(Arguments& args) {
  return Flag("--json", "Print JSON instead of text", args.json, true);
}

// --json and --stats, and then `files`.
Options Results(Arguments& args, const Options& files) {
  return Group(
      "Results",
      Concatenate(
          {{Json(args), Flag("--stats", "Add times, memory and counts of work",
                             args.stats, true)},
           files}));
}

Options FatesAndDrawing(Arguments& args) {
  return {Text("--fates", "FILE", "Write each vertex's fate, as CSV or .json",
               args.fates_file),
          Text("--draw", "FILE", "Draw it, as .svg, .png, .pdf or .dot",
               args.drawing_file)};
}

Options PlanResults(Arguments& args) {
  return Results(
      args,
      Concatenate({{Text("--output", "FILE", "Write the plan, as CSV or .json",
                         args.output_file)},
                   FatesAndDrawing(args)}));
}

Options SolveOptions(Arguments& args) {
  const Option algorithm = OneOf("--algorithm", "NAME", "See below (auto)",
                                 kSaveAlgorithms, args.algorithm);
  return Concatenate(
      {{Epsilon(args), algorithm}, Limits(args), PlanResults(args)});
}

Options RmfcOptions(Arguments& args) {
  const Option algorithm = OneOf("--algorithm", "NAME", "See below (auto)",
                                 kRmfcAlgorithms, args.algorithm);
  return Concatenate(
      {{Targets(args), algorithm}, Limits(args), PlanResults(args)});
}

Options PreventOptions(Arguments& args) {
  const Option algorithm = OneOf("--algorithm", "NAME", "See below (auto)",
                                 kPreventAlgorithms, args.algorithm);
  return Concatenate(
      {{Epsilon(args), algorithm}, Limits(args), PlanResults(args)});
}

Options CheckOptions(Arguments& args) {
  const Option plan =
      Repeatable("PLAN", "", "The plan, or - for standard input; it comes last",
                 args.files);
  const Options state = {
      Text("--at", "T", "The time of the next two, for a later plan",
           args.state_time),
      Needing("--at", Text("--output-sources", "FILE",
                           "Write what burns by then", args.burning_output)),
      Needing("--at",
              Text("--output-protected", "FILE",
                   "Write what is protected by then", args.protected_output))};
  return Concatenate(
      {{plan, Targets(args), Multiplier(args)},
       Limits(args),
       Results(args, Concatenate({FatesAndDrawing(args), state}))});
}

// For a command whose result is a table.
Options ManySolves(Arguments& args) {
  const Options own = {Epsilon(args),
                       OneOf("--algorithm", "NAME", "As for solve (auto)",
                             kSaveAlgorithms, args.algorithm)};
  const Options files = {
      Text("--output", "FILE", "Write the table, as CSV or .json",
           args.output_file),
      Text("--draw", "FILE", "Plot it, as .svg, .png, .pdf or .dot",
           args.drawing_file)};
  return Concatenate({own, Limits(args), Results(args, files)});
}

Options CurveOptions(Arguments& args) {
  return Concatenate(
      {{Whole("--up-to", "N", "The most firefighters to try (10)", 1,
              kMostWhole, args.most_firefighters)},
       ManySolves(args)});
}

Options RankOptions(Arguments& args) {
  const Options own = {
      Text("--sources", "FILE", "The vertices to try, one a line (all)",
           args.sources_file),
      Excluding("--sources",
                Whole("--sample", "N", "Try N vertices, drawn at random", 1,
                      kMostWhole, args.sample)),
      Needing("--sample", Whole("--seed", "N", "Chooses the sample (1)", 0,
                                kMostWhole, args.seed))};
  return Concatenate({own, ManySolves(args)});
}

Options TransformOptions(Arguments& args) {
  Option to = OneOf("--to", "NAME", "unit-budgets or unit-weights; required",
                    kReductions, args.reduction);
  to.required = true;
  const Options own = {
      to,
      Real(
          "--delta", "D", "For unit-weights; see below (0.1)",
          "a number between 0 and 1", [](double d) { return d > 0 && d < 1; },
          args.delta),
      Real(
          "--alpha", "A", "For unit-weights; see below (1)",
          "a number above 0 and at most 1",
          [](double a) { return a > 0 && a <= 1; }, args.alpha),
      Targets(args),
      Text("--map-back", "PLAN", "Turn a reduced plan into one for FILE",
           args.plan_file),
      Needing("--map-back", Multiplier(args))};
  const Options results = {
      Needing("--map-back", Json(args)),
      Text("--output", "FILE", "Write the reduced tree, or the plan",
           args.output_file),
      Excluding("--map-back", Text("--output-targets", "FILE",
                                   "Write the reduced tree's targets",
                                   args.reduced_targets_file))};
  return Concatenate({own, Group("Results", results)});
}

// Settles whether FILE holds one spread or many fires.
void Settle(Arguments& args) {
  if (args.command == Command::kCheck) {
    args.plan_file = args.files.back();
    args.files.pop_back();
  }
  if (!MayHaveFires(args)) return;
  args.has_fires = args.has_fires || args.command == Command::kPrevent ||
                   args.files.size() > 1 || IsFolder(args.files.front()) ||
                   !args.scenario_column.empty() || !args.chance.empty();
  if (args.command == Command::kPrevent && !args.total_budget)
    args.total_budget = 1;
  if (!args.has_fires) {
    if (std::ranges::count(args.budgets, -1) == 0) return;
    throw Failure(Join("--budget takes ", Budget(args).expected));
  }
  if (!std::exchange(args.budgets, {}).empty() && !args.total_budget)
    throw Failure("for many fires, --budget takes one number");
  if (args.rmfc_multiplier || !args.state_time.empty())
    throw Failure("--rmfc and --at are for one spread, and not for many fires");
}

}  // namespace

std::optional<Arguments> ParseArguments(std::vector<std::string> words) {
  Arguments args;
  args.words = std::move(words);
  std::vector<const char*> argv(args.words.size());
  std::ranges::transform(args.words, argv.begin(), &std::string::c_str);
  const auto options = [&args](Command command, Options (*own)(Arguments&)) {
    return [&args, command, own] {
      args.command = command;
      return Concatenate({Instance(args), own(args), ManyFires(args),
                          Rules(args), Reading(args), RealTime(args)});
    };
  };
  const std::vector<Subcommand> commands = {
      {"solve", "Find a plan that saves the most weight", kSolveHelp,
       options(Command::kSolve, SolveOptions)},
      {"rmfc", "Find the fewest firefighters that save all targets", kRmfcHelp,
       options(Command::kRmfc, RmfcOptions)},
      {"prevent", "Find one plan for many possible fires", kPreventHelp,
       options(Command::kPrevent, PreventOptions)},
      {"check", "Replay a plan and verify what it claims", kCheckHelp,
       options(Command::kCheck, CheckOptions)},
      {"curve", "Show what each further firefighter saves", kCurveHelp,
       options(Command::kCurve, CurveOptions)},
      {"rank", "Rank the vertices by the loss from a fire at each", kRankHelp,
       options(Command::kRank, RankOptions)},
      {"transform", "Reduce to unit budgets or unit weights", kTransformHelp,
       options(Command::kTransform, TransformOptions)}};
  if (!Parse(static_cast<int>(argv.size()), argv.data(), commands))
    return std::nullopt;
  Settle(args);
  return args;
}

}  // namespace firefighter::cli
