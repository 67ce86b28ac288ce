// The command `transform`.
#include <algorithm>
#include <array>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/cli/arguments.h"
#include "src/cli/commands/commands.h"
#include "src/cli/failure.h"
#include "src/cli/handles.h"
#include "src/cli/output.h"
#include "src/cli/report.h"
#include "src/cli/results.h"

namespace firefighter::cli {
namespace {

// Whether a reader of tables may take the name for a missing value, a row of
// totals or a repeated header.
bool MayReadAsNoVertex(std::string_view name) {
  constexpr auto kWords = std::to_array<std::string_view>(
      {"", "na", "nan", "nv", "null", "none", "nil", "\\n", "–", "—", "total",
       "totals", "sum", "grandtotal", "parent"});
  std::string word = LowerCase(name);
  std::erase_if(word, [](char c) {
    return c >= ' ' && c <= '~' && c != '\\' && std::isalnum(c) == 0;
  });
  return std::ranges::find(kWords, word) != kWords.end();
}

// The reduced instance, under the names that its table gives it. The guards
// become part of those names, since readers of trees take names as they stand.
Handle<ff_instance> ReducedInstance(const ff_reduction* reduction) {
  auto reduced = Create<ff_instance>(ff_reduction_instance, reduction);
  std::vector<std::string> names(ff_instance_vertex_count(reduced.get()));
  std::vector<const char*> pointers(names.size());
  for (size_t v = 0; v < names.size(); ++v) {
    const std::string_view name = Name(reduced.get(), v);
    names[v] = MayReadAsNoVertex(name) ? Join("'", name) : GuardName(name);
    pointers[v] = names[v].c_str();
  }
  Require(ff_instance_set_names(reduced.get(), names.size(), pointers.data()));
  return reduced;
}

// A source has an empty parent. A vertex that the fire cannot reach would read
// back as a source, and matters to neither problem, so it is left out.
std::string TreeCsv(const ff_instance* tree, const Spread& spread) {
  const std::vector<double> weights = GetWeights(tree);
  std::string text = "parent,child,weight\n";
  for (size_t v = 0; v < weights.size(); ++v) {
    if (spread.steps[v] < 0) continue;
    const std::string_view name = Name(tree, v);
    std::string_view parent;
    if (spread.parents[v] >= 0) {
      parent = Name(tree, spread.parents[v]);
    } else if (MayReadAsNoVertex(name)) {
      parent = name;  // The other way to mark a source, and no row of totals.
    }
    Append(text, CsvField(parent), ",", CsvField(name), ",", weights[v], "\n");
  }
  return text;
}

std::vector<int32_t> ReachableTargets(const ff_instance* tree,
                                      const Spread& spread) {
  std::vector<int32_t> targets = GetTargets(tree);
  std::erase_if(targets, [&spread](int32_t v) { return spread.steps[v] < 0; });
  return targets;
}

// The default targets.
std::vector<int32_t> Leaves(const Spread& spread) {
  std::vector<bool> has_child(spread.parents.size());
  for (const int32_t parent : spread.parents) {
    if (parent >= 0) has_child[parent] = true;
  }
  std::vector<int32_t> leaves;
  for (size_t v = 0; v < has_child.size(); ++v) {
    if (spread.steps[v] > 0 && !has_child[v]) {
      leaves.push_back(static_cast<int32_t>(v));
    }
  }
  return leaves;
}

void WriteReduced(const Arguments& args, const ff_instance* original,
                  const ff_instance* reduced) {
  const Spread spread = GetSpread(reduced);
  const std::vector<int32_t> targets = ReachableTargets(reduced, spread);
  const std::vector<int32_t> budgets = GetBudgets(reduced);
  if (args.reduction == Reduction::kUnitBudgets &&
      args.reduced_targets_file.empty() && targets != Leaves(spread)) {
    PrintNotices(
        "the reduced tree's targets are not its leaves: for rmfc, write them "
        "with --output-targets");
  }
  if (std::ranges::any_of(budgets, [](int32_t b) { return b != 1; })) {
    PrintNotices(
        Join("solve the reduced tree with --budget ", JoinList(budgets, ",")));
  }
  const auto summary = [&] {
    const auto size = std::ranges::count_if(
        spread.steps, [](int32_t step) { return step >= 0; });
    return Description(original) +
           Field("Reduced", Count(size, "vertex", "vertices")) +
           Field("Budget", BudgetText(budgets, 1));
  };
  const auto targets_csv = [&] {
    std::string text = "vertex\n";
    for (const int32_t v : targets)
      Append(text, CsvField(Name(reduced, v)), "\n");
    return text;
  };
  const std::string tree_file =
      args.output_file.empty() ? "-" : args.output_file;
  CheckPaths({}, {tree_file, args.reduced_targets_file});
  Deliver(summary, {{tree_file, [&] { return TreeCsv(reduced, spread); }},
                    {args.reduced_targets_file, targets_csv}});
}

void MapBack(const Arguments& args, const ff_instance* original,
             const ff_reduction* reduction, const ff_instance* reduced) {
  const auto stored =
      Create<ff_plan>(ff_plan_read_file, reduced, args.plan_file.c_str());
  const auto given =
      Create<ff_plan>(ff_check_plan, Check(reduced, stored.get(), args).get());
  const bool rmfc = IsRmfc(given.get());
  const double multiplier = rmfc ? ff_plan_objective(given.get()) : 1;
  const auto [steps, vertices] = GetMoves(given.get());
  const auto plan = Create<ff_plan>(
      ff_reduction_map_back, reduction, static_cast<int32_t>(multiplier),
      steps.size(), steps.data(), vertices.data());
  const auto claim = [&](double objective) {
    const std::vector<int32_t> budgets = GetBudgets(original);
    Require(ff_plan_set_claims(plan.get(), ff_plan_problem(given.get()),
                               objective,
                               std::numeric_limits<double>::quiet_NaN(), 0,
                               nullptr, budgets.size(), budgets.data()));
  };
  claim(multiplier);
  const auto replay = Create<ff_replay>(ff_plan_replay, original, plan.get());
  if (!rmfc) claim(ff_replay_saved_weight(replay.get()));
  if (rmfc && ff_replay_burnt_target_count(replay.get()) > 0) {
    throw Failure(Join("mapped back, the plan saves only ",
                       SavedText(original, plan.get(), replay.get())),
                  Exit::kRejected);
  }
  const auto summary = [&] {
    return WithPlan(original, plan.get(),
                    OutcomeFields(original, args, plan.get(), replay.get()));
  };
  const Texts texts = std::bind_front(ff_plan_text, original, plan.get());
  Present(args, Stats(false), summary, texts, texts);
}

}  // namespace

Exit RunTransform(const Arguments& args) {
  const Handle<ff_instance> original = ReadInstance(args);
  const Handle<ff_reduction> reduction =
      args.reduction == Reduction::kUnitBudgets
          ? Create<ff_reduction>(ff_reduce_to_unit_budgets, original.get())
          : Create<ff_reduction>(ff_reduce_to_unit_weights, original.get(),
                                 args.delta, args.alpha);
  const Handle<ff_instance> reduced = ReducedInstance(reduction.get());
  if (args.plan_file.empty()) {
    WriteReduced(args, original.get(), reduced.get());
  } else {
    MapBack(args, original.get(), reduction.get(), reduced.get());
  }
  return Exit::kSuccess;
}

}  // namespace firefighter::cli
