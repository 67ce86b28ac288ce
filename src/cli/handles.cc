#include "src/cli/handles.h"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "firefighter.h"
#include "src/base/format.h"
#include "src/cli/arguments.h"
#include "src/cli/failure.h"
#include "src/cli/output.h"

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
  set(ff_read_options_set_vertices_file, args.vertices_file);
  set(ff_read_options_set_sources_file, args.sources_file);
  set(ff_read_options_set_default_delay, args.default_delay);
  set(ff_read_options_set_delimiter, args.delimiter);
  set(ff_read_options_set_decimal_mark, args.decimal_mark);
  set(ff_read_options_set_encoding, args.encoding);
  set(ff_read_options_set_scenario, args.scenario_column);
  set(ff_read_options_set_chance, args.chance);
  if (!args.cost_column.empty()) {
    Require(ff_read_options_set_cost(options.get(), args.cost_column.c_str(),
                                     args.protection));
  }
  return options;
}

void SetRules(const Arguments& args, ff_instance* instance) {
  Require(ff_instance_set_protection(instance, args.protection));
  if (args.has_fires && args.total_budget)
    Require(ff_instance_set_total_budget(instance, *args.total_budget));
  if (!args.holds.empty()) {
    Require(ff_instance_set_holds(
        instance, ParseTime(instance, "--holds", args.holds, true)));
  }
  std::vector<double> times;
  times.reserve(args.release_times.size());
  for (const std::string& text : args.release_times)
    times.push_back(ParseTime(instance, "--budget", text));
  if (!times.empty()) {
    Require(ff_instance_set_releases(instance, times.size(), times.data(),
                                     args.budgets.data()));
  } else if (!args.budgets.empty()) {
    Require(ff_instance_set_budgets(instance, args.budgets.size(),
                                    args.budgets.data()));
  }
  for (const auto& [list, file] :
       {std::pair(FF_LIST_TARGETS, args.targets_file),
        std::pair(FF_LIST_PROTECTED, args.protected_file),
        std::pair(FF_LIST_PROTECTABLE, args.protectable_file),
        std::pair(FF_LIST_UNPROTECTABLE, args.unprotectable_file)}) {
    if (!file.empty())
      Require(ff_instance_read_list(instance, list, file.c_str()));
  }
}

std::string ShellWord(const std::string& word) {
  const auto is_plain = [](unsigned char c) {
    return c >= 0x80 || std::isalnum(c) != 0 ||
           std::string_view("-_./,=:+").find(static_cast<char>(c)) !=
               std::string::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) return word;
  return Join("'", JoinList(Split(word, '\''), "'\\''"), "'");
}

// If the last error proposes columns: a line with the command that takes them.
std::string ProposedCommand(const Arguments& args) {
  const std::string value = ff_last_error_value();
  if (std::string_view(ff_last_error_option()) != "columns" || value.empty())
    return "";
  constexpr size_t kMostWords = 40;
  if (args.words.size() > kMostWords) return "";
  std::string line = "\n ";
  for (const std::string& word : args.words) Append(line, " ", ShellWord(word));
  return Join(line, " --columns ", value);
}

}  // namespace

std::string WithFlags(const std::string& message) {
  ff_text* text = nullptr;
  if (ff_text_respell(message.c_str(), FF_SPELLING_FLAGS, &text) != FF_OK)
    return message;
  return ff_text_string(Handle<ff_text>(text).get());
}

void Require(ff_status status) {
  if (status == FF_OK) return;
  throw Failure(WithFlags(ff_last_error()),
                status == FF_ILLEGAL_PLAN ? Exit::kRejected : Exit::kError);
}

Handle<ff_instance> ReadInstance(const Arguments& args) {
  const Handle<ff_read_options> options = MakeReadOptions(args);
  ff_instance* read = nullptr;
  std::vector<const char*> paths(args.files.size());
  std::ranges::transform(args.files, paths.begin(), &std::string::c_str);
  if ((args.has_fires
           ? ff_instance_read_fires(paths.size(), paths.data(), options.get(),
                                    &read)
           : ff_instance_read_file(paths[0], options.get(), &read)) != FF_OK) {
    const std::string command = ProposedCommand(args);
    throw Failure(WithFlags(ff_last_error()) + command);
  }
  Handle<ff_instance> instance(read);
  SetRules(args, instance.get());
  PrintNotices(WithFlags(ff_instance_notices(instance.get())));
  return instance;
}

double ParseTime(const ff_instance* instance, const char* flag,
                 const std::string& text, bool is_length) {
  double time = 0;
  if (ff_instance_parse_time(instance, text.c_str(), is_length ? 1 : 0,
                             &time) != FF_OK)
    throw Failure(Join(flag, ": ", WithFlags(ff_last_error())));
  return time;
}

bool IsForest(const ff_instance* instance) {
  return ff_instance_direction(instance) == FF_DIRECTION_FOREST;
}

bool IsRmfc(const ff_plan* plan) {
  return ff_plan_problem(plan) == FF_PROBLEM_RMFC;
}

Handle<ff_check> Check(const ff_instance* instance, const ff_plan* plan,
                       const Arguments& args) {
  ff_problem problem = ff_plan_problem(plan);
  if (problem == FF_PROBLEM_UNKNOWN && args.targets_file.empty())
    problem = FF_PROBLEM_FIREFIGHTER;
  return Create<ff_check>(ff_check_create, instance, plan,
                          args.rmfc_multiplier ? FF_PROBLEM_RMFC : problem,
                          args.rmfc_multiplier.value_or(-1));
}

std::string_view Name(const ff_instance* instance, size_t vertex) {
  const char* const name =
      ff_instance_vertex_name(instance, static_cast<int32_t>(vertex));
  if (name == nullptr) throw Failure(ff_last_error());
  return name;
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

Moves GetMoves(const ff_plan* plan) {
  return GetArrays<Moves>(plan, ff_plan_move_count(plan), ff_plan_get_moves);
}

Fates GetFates(const ff_instance* instance, const ff_replay* replay) {
  return GetArrays<Fates>(replay, ff_instance_vertex_count(instance),
                          ff_replay_get_fates);
}

}  // namespace firefighter::cli
