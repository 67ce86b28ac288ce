#include "src/cli/handles.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/base/advice.h"
#include "src/cli/arguments.h"
#include "src/cli/failure.h"
#include "src/cli/output.h"
#include "src/base/format.h"

namespace firefighter::cli {
namespace {

// Calls an ff_*_get_* function that fills two arrays.
template <typename Pair, typename Owner>
Pair GetArrays(const Owner* owner, size_t count,
               ff_status (*get)(const Owner*, size_t, int32_t*, int32_t*)) {
  Pair pair = {std::vector<int32_t>(count), std::vector<int32_t>(count)};
  auto& [first, second] = pair;
  Require(get(owner, count, first.data(), second.data()));
  return pair;
}

Handle<ff_read_options> MakeReadOptions(const Arguments& args) {
  auto options = Create<ff_read_options>(ff_read_options_create);
  const auto set = [&options](auto setter, const std::string& value) {
    if (!value.empty()) Require(setter(options.get(), value.c_str()));
  };
  Require(ff_read_options_set_format(options.get(), args.format));
  Require(ff_read_options_set_direction(options.get(), args.direction));
  Require(ff_read_options_set_header(options.get(), args.header));
  Require(ff_read_options_set_threads(options.get(), args.threads));
  for (const std::string& source : args.sources) {
    set(ff_read_options_add_source, source);
  }
  for (const std::string& word : args.no_parent_words) {
    set(ff_read_options_add_no_parent, word);
  }
  Require(ff_read_options_set_any_source(
      options.get(), args.command == Command::kRank ? 1 : 0));
  Require(ff_read_options_set_date_order(options.get(), args.date_order));
  set(ff_read_options_set_delay, args.delay_column);
  set(ff_read_options_set_time, args.time_column);
  set(ff_read_options_set_step_length, args.step_length);
  set(ff_read_options_set_start, args.start);
  set(ff_read_options_set_horizon, args.horizon);
  set(ff_read_options_set_sheet, args.sheet);
  const auto set_two = [&options](auto setter,
                                  const std::vector<std::string>& two) {
    if (!two.empty())
      Require(setter(options.get(), two[0].c_str(), two[1].c_str()));
  };
  set_two(ff_read_options_set_columns, args.columns);
  set_two(ff_read_options_set_position_columns, args.position_columns);
  set(ff_read_options_set_weight_column, args.weight_column);
  set(ff_read_options_set_weights_file, args.weights_file);
  set(ff_read_options_set_delimiter, args.delimiter);
  set(ff_read_options_set_decimal_mark, args.decimal_mark);
  set(ff_read_options_set_encoding, args.encoding);
  return options;
}

}  // namespace

void Require(ff_status status) {
  if (status == FF_OK) return;
  throw Failure(WithFlags(ff_last_error()),
                status == FF_ILLEGAL_PLAN ? Exit::kRejected : Exit::kError);
}

Handle<ff_instance> ReadInstance(const Arguments& args) {
  const Handle<ff_read_options> options = MakeReadOptions(args);
  ff_instance* read = nullptr;
  if (ff_instance_read_file(args.file.c_str(), options.get(), &read) != FF_OK) {
    throw Failure(WithCommand(WithFlags(ff_last_error()), args.words));
  }
  Handle<ff_instance> instance(read);
  if (!args.budgets.empty()) {
    Require(ff_instance_set_budgets(instance.get(), args.budgets.size(),
                                    args.budgets.data()));
  }
  if (!args.targets_file.empty()) {
    Require(
        ff_instance_read_targets(instance.get(), args.targets_file.c_str()));
  }
  PrintNotices(WithFlags(ff_instance_notices(instance.get())));
  return instance;
}

bool IsForest(const ff_instance* instance) {
  return ff_instance_direction(instance) == FF_DIRECTION_FOREST;
}

void RequireTargets(const ff_instance* instance, const Arguments& args) {
  if (IsForest(instance) || !args.targets_file.empty()) return;
  throw Failure(
      "RMFC on a network needs --targets FILE: only a forest has leaves to "
      "stand for them");
}

std::string_view Name(const ff_instance* instance, size_t vertex) {
  const char* const name =
      ff_instance_vertex_name(instance, static_cast<int32_t>(vertex));
  if (name == nullptr) throw Failure(ff_last_error());
  return name;
}

std::string_view Label(const ff_instance* instance, size_t vertex) {
  const char* const label =
      ff_instance_vertex_label(instance, static_cast<int32_t>(vertex));
  return label == nullptr ? "" : label;
}

std::string ShownName(const ff_instance* instance, size_t vertex) {
  const std::string_view label = Label(instance, vertex);
  return label.empty() ? Join(Name(instance, vertex))
                       : Join(Name(instance, vertex), " [", label, "]");
}

std::string NameList(const ff_instance* instance, const int32_t* vertices,
                     size_t count) {
  constexpr size_t kMostNames = 8;
  std::string text;
  for (size_t i = 0; i < std::min(count, kMostNames); ++i) {
    Append(text, i == 0 ? "" : ", ", ShownName(instance, vertices[i]));
  }
  if (count > kMostNames) {
    Append(text, " and ", Count(count - kMostNames, "more", "more"));
  }
  return text;
}

std::vector<int32_t> GetBudgets(const ff_instance* instance) {
  return GetArray(instance, ff_instance_budget_count, ff_instance_get_budgets);
}

std::vector<int32_t> GetTargets(const ff_instance* instance) {
  return GetArray(instance, ff_instance_target_count, ff_instance_get_targets);
}

std::vector<double> GetWeights(const ff_instance* instance) {
  return GetArray(instance, ff_instance_vertex_count, ff_instance_get_weights);
}

Spread GetSpread(const ff_instance* instance) {
  return GetArrays<Spread>(instance, ff_instance_vertex_count(instance),
                           ff_instance_get_spread);
}

Edges GetEdges(const ff_instance* instance) {
  return GetArrays<Edges>(instance, ff_instance_edge_count(instance),
                          ff_instance_get_edges);
}

Moves GetMoves(const ff_solution* solution) {
  return GetArrays<Moves>(solution, ff_solution_move_count(solution),
                          ff_solution_get_moves);
}

Moves GetMoves(const ff_plan* plan) {
  return GetArrays<Moves>(plan, ff_plan_move_count(plan), ff_plan_get_moves);
}

Fates GetFates(const ff_instance* instance, const ff_replay* replay) {
  return GetArrays<Fates>(replay, ff_instance_vertex_count(instance),
                          ff_replay_get_fates);
}

std::vector<double> GetTimes(const ff_instance* instance,
                             const ff_replay* replay) {
  std::vector<double> times(ff_instance_vertex_count(instance));
  Require(ff_replay_get_times(replay, times.size(), times.data()));
  return times;
}

double Ceiling(const ff_instance* instance) {
  const std::vector<int32_t> budgets = GetBudgets(instance);
  const auto first =
      std::ranges::find_if(budgets, [](int32_t budget) { return budget > 0; });
  if (first == budgets.end()) return 0;
  const auto [parents, steps] = GetSpread(instance);
  const std::vector<double> weights = GetWeights(instance);
  double ceiling = 0;
  for (size_t v = 0; v < steps.size(); ++v) {
    if (parents[v] >= 0 && steps[v] > first - budgets.begin())
      ceiling += weights[v];
  }
  return ceiling;
}

Handle<ff_replay> Replay(const ff_instance* instance, int32_t multiplier,
                         const Moves& moves) {
  return Create<ff_replay>(ff_replay_create, instance, multiplier, moves.size(),
                           moves.steps.data(), moves.vertices.data());
}

bool Exceeds(double a, double b) {
  if (std::isinf(a) || std::isinf(b)) return a > b;
  const double size = std::max(std::abs(a), std::abs(b));
  const bool exact = a == std::trunc(a) && b == std::trunc(b) && size < 0x1p53;
  return a - b > (exact ? 0 : 1e-9 * size);
}

}  // namespace firefighter::cli
