// The C API with owning handles, vectors for arrays and Failure for statuses.
#ifndef FIREFIGHTER_SRC_CLI_HANDLES_H_
#define FIREFIGHTER_SRC_CLI_HANDLES_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"

namespace firefighter::cli {

// Throws the library's message unless `status` is FF_OK.
void Require(ff_status status);

struct Destroy {
  void operator()(ff_cancel_token* p) const { ff_cancel_token_destroy(p); }
  void operator()(ff_check* p) const { ff_check_destroy(p); }
  void operator()(ff_curve* p) const { ff_curve_destroy(p); }
  void operator()(ff_forecast* p) const { ff_forecast_destroy(p); }
  void operator()(ff_text* p) const { ff_text_destroy(p); }
  void operator()(ff_instance* p) const { ff_instance_destroy(p); }
  void operator()(ff_options* p) const { ff_options_destroy(p); }
  void operator()(ff_plan* p) const { ff_plan_destroy(p); }
  void operator()(ff_ranking* p) const { ff_ranking_destroy(p); }
  void operator()(ff_read_options* p) const { ff_read_options_destroy(p); }
  void operator()(ff_reduction* p) const { ff_reduction_destroy(p); }
  void operator()(ff_replay* p) const { ff_replay_destroy(p); }
  void operator()(ff_solution* p) const { ff_solution_destroy(p); }
};

template <typename T>
using Handle = std::unique_ptr<T, Destroy>;

// Calls a function whose last parameter receives a new handle.
template <typename T, typename Function, typename... Inputs>
Handle<T> Create(const Function& function, Inputs... inputs) {
  T* handle = nullptr;
  Require(function(inputs..., &handle));
  return Handle<T>(handle);
}

// The same for a text.
template <typename Function, typename... Inputs>
std::string GetText(const Function& function, Inputs... inputs) {
  return ff_text_string(Create<ff_text>(function, inputs...).get());
}

// A message of the library, with the program's flags for its options.
std::string WithFlags(const std::string& message);

// Calls an ff_*_get_* function that fills one array.
template <typename Owner, typename T>
std::vector<T> GetArray(const Owner* owner, size_t (*count)(const Owner*),
                        ff_status (*get)(const Owner*, size_t, T*)) {
  std::vector<T> items(count(owner));
  Require(get(owner, items.size(), items.data()));
  return items;
}

// Move i protects vertices[i] at steps[i].
struct Moves {
  std::vector<int32_t> steps;
  std::vector<int32_t> vertices;
};

// See ff_solution_get_fates.
struct Fates {
  std::vector<int32_t> fates;
  std::vector<int32_t> steps;
};

// See ff_instance_get_spread.
struct Spread {
  std::vector<int32_t> parents;
  std::vector<int32_t> steps;
};

// Reads the graph, its budgets and its targets, and prints the notices.
Handle<ff_instance> ReadInstance(const Arguments& args);

// The value of `flag`, in the instance's unit.
double ParseTime(const ff_instance* instance, const char* flag,
                 const std::string& text, bool is_length = false);

// --rmfc decides the problem, then the plan itself, and then --targets.
Handle<ff_check> Check(const ff_instance* instance, const ff_plan* plan,
                       const Arguments& args);

bool IsForest(const ff_instance* instance);
bool IsRmfc(const ff_plan* plan);

std::string_view Name(const ff_instance* instance, size_t vertex);
std::vector<int32_t> GetBudgets(const ff_instance* instance);
std::vector<int32_t> GetTargets(const ff_instance* instance);
std::vector<double> GetWeights(const ff_instance* instance);
Spread GetSpread(const ff_instance* instance);
Moves GetMoves(const ff_plan* plan);
Fates GetFates(const ff_instance* instance, const ff_replay* replay);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_HANDLES_H_
