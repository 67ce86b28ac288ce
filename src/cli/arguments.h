// The command line, parsed.
#ifndef FIREFIGHTER_SRC_CLI_ARGUMENTS_H_
#define FIREFIGHTER_SRC_CLI_ARGUMENTS_H_

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "firefighter.h"

namespace firefighter::cli {

enum class Command {
  kSolve,
  kRmfc,
  kPrevent,
  kCheck,
  kCurve,
  kRank,
  kTransform
};
enum class Reduction { kUnitBudgets, kUnitWeights };

// An empty string or list stands for an option that was not given.
struct Arguments {
  std::vector<std::string> words;  // As they were typed.
  Command command = Command::kSolve;

  // The instance.
  std::vector<std::string> files;  // Several only for many fires.
  ff_format format = FF_FORMAT_AUTO;
  ff_direction direction = FF_DIRECTION_AUTO;
  ff_header header = FF_HEADER_AUTO;
  std::vector<std::string> sources;
  std::vector<std::string> no_parent_words;
  std::string sheet;
  std::vector<std::string> columns;           // Parent and child.
  std::vector<std::string> position_columns;  // x and y.
  std::string weight_column;
  std::string weights_file;
  std::string vertices_file;
  std::string default_delay;
  std::string delimiter;
  std::string decimal_mark;
  std::string encoding;
  std::string delay_column;
  std::string time_column;
  std::string step_length;
  std::string start;
  std::string horizon;
  ff_date_order date_order = FF_DATE_ORDER_AUTO;
  std::string targets_file;
  std::vector<int32_t> budgets;

  // Many fires.
  bool has_fires = false;
  std::string scenario_column;
  std::string chance;
  std::string cost_column;
  std::optional<double> total_budget;
  int32_t samples = 0;
  double holdout = 0;

  // The rules of protection.
  std::vector<std::string>
      release_times;  // One for each of `budgets`, or none.
  ff_protection protection = FF_PROTECTION_VERTICES;
  std::string protected_file;
  std::string protectable_file;
  std::string unprotectable_file;
  std::string holds;

  // The solver.
  ff_algorithm algorithm = FF_ALGORITHM_AUTO;
  double epsilon = 0.01;
  double time_limit = std::numeric_limits<double>::infinity();
  int32_t threads = 1;

  // A plan to check or to map back, and its B.
  std::string plan_file;
  std::optional<int32_t> rmfc_multiplier;

  int32_t most_firefighters = 10;  // Where a curve ends.

  // What burns now, or the sources to rank.
  std::string sources_file;
  std::optional<int32_t> sample;
  int32_t seed = 1;

  Reduction reduction = Reduction::kUnitBudgets;
  double delta = 0.1;
  double alpha = 1;

  // The results.
  bool json = false;
  bool stats = false;
  std::string output_file;
  std::string fates_file;
  std::string drawing_file;
  std::string reduced_targets_file;
  // The state that a check writes.
  std::string state_time;
  std::string burning_output;
  std::string protected_output;
};

// Returns nothing once it has answered --help or --version. Throws Failure on
// bad usage.
std::optional<Arguments> ParseArguments(std::vector<std::string> words);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_ARGUMENTS_H_
