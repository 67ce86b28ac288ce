// The C API with owning handles, vectors for arrays and Failure for statuses.
#ifndef FIREFIGHTER_SRC_CLI_HANDLES_H_
#define FIREFIGHTER_SRC_CLI_HANDLES_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"

namespace firefighter::cli {

// Throws the library's message unless `status` is FF_OK.
void Require(ff_status status);

struct Destroy {
  void operator()(ff_cancel_token* p) const { ff_cancel_token_destroy(p); }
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
Handle<T> Create(Function function, Inputs... inputs) {
  T* handle = nullptr;
  Require(function(inputs..., &handle));
  return Handle<T>(handle);
}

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

  size_t size() const { return steps.size(); }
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

struct Edges {
  std::vector<int32_t> tails;
  std::vector<int32_t> heads;
};

// Reads the graph, its budgets and its targets, and prints the notices.
Handle<ff_instance> ReadInstance(const Arguments& args);

bool IsForest(const ff_instance* instance);

// For RMFC.
void RequireTargets(const ff_instance* instance, const Arguments& args);

std::string_view Name(const ff_instance* instance, size_t vertex);
// "" if it has none.
std::string_view Label(const ff_instance* instance, size_t vertex);
// For people: the name, and any label beside it.
std::string ShownName(const ff_instance* instance, size_t vertex);
// "Ana, Ben and 3 more".
std::string NameList(const ff_instance* instance, const int32_t* vertices,
                     size_t count);
std::vector<int32_t> GetBudgets(const ff_instance* instance);
std::vector<int32_t> GetTargets(const ff_instance* instance);
std::vector<double> GetWeights(const ff_instance* instance);
Spread GetSpread(const ff_instance* instance);
Edges GetEdges(const ff_instance* instance);
Moves GetMoves(const ff_solution* solution);
Moves GetMoves(const ff_plan* plan);
Fates GetFates(const ff_instance* instance, const ff_replay* replay);
std::vector<double> GetTimes(const ff_instance* instance,
                             const ff_replay* replay);

// What any number of firefighters could save: the bound at a price of 0 for
// each step from the first that has one.
double Ceiling(const ff_instance* instance);

// An illegal plan throws a Failure with Exit::kRejected.
Handle<ff_replay> Replay(const ff_instance* instance, int32_t multiplier,
                         const Moves& moves);

// Whether a > b by more than the library's tolerance: 0 between whole numbers
// that a double holds exactly, and otherwise a relative 1e-9.
bool Exceeds(double a, double b);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_HANDLES_H_
