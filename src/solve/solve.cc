#include "src/solve/solve.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>

#include "src/base/phrases.h"
#include "src/base/status.h"
#include "src/model/deadline_tree.h"
#include "src/model/fires.h"
#include "src/model/rules.h"
#include "src/model/schedule.h"
#include "src/network/contain.h"
#include "src/network/save.h"
#include "src/solve/gates.h"
#include "src/tree/solve.h"

namespace firefighter {
namespace {

// Where each edge takes one tick, releases are a list of budgets, and the
// search goes three times as fast. Nothing burns after as many ticks as there
// are vertices, so later releases are of no use.
std::optional<Instance> InSteps(Instance instance) {
  const Clock& clock = instance.clock();
  if (clock.releases == nullptr || clock.releases->front() == 0 ||
      clock.horizon != kNever || instance.ways().arcs.timed())
    return std::nullopt;
  std::vector<int32_t> budgets(1);
  for (int32_t step = 1; step <= Size(*clock.releases); ++step) {
    const Time time = (*clock.releases)[step - 1];
    if (time > instance.tree->reached_count()) break;
    budgets.resize(time + 1);
    budgets[time - 1] = std::min(
        budgets[time - 1] + std::min(instance.budget(step), kMaxVertices),
        kMaxVertices);
  }
  instance.budgets = std::move(budgets);
  instance.timing = nullptr;
  return instance;
}

// The solvers know of vertices that cannot be protected, and of no other rule.
struct Request {
  Problem problem;
  Algorithm algorithm;
  double epsilon;
  Control& control;

  int32_t MultiplierOf(const Solution& solution) const {
    return problem == Problem::kRmfc && std::isfinite(solution.objective)
               ? static_cast<int32_t>(solution.objective)
               : 1;
  }

  absl::StatusOr<Solution> OnVertices(const Instance& instance) const {
    if (instance.is_forest)
      return SolveForest(instance, problem, algorithm, epsilon, control);
    const std::optional<Instance> plain = InSteps(instance);
    if (!plain.has_value()) {
      return problem == Problem::kRmfc
                 ? network::Contain(instance, algorithm, control)
                 : network::Save(instance, algorithm, epsilon, control);
    }
    FF_ASSIGN_OR_RETURN(Solution solution, OnVertices(*plain));
    solution.plan = ScheduleByDeadline(
        instance, DeadlinesOf(instance, VerticesOf(solution.plan)),
        MultiplierOf(solution));
    solution.prices.clear();
    return solution;
  }

  // Closing an edge of a forest is protecting its far end.
  absl::StatusOr<Solution> OnFarEnds(const Instance& instance) const {
    Instance plain = instance;
    plain.rules = nullptr;
    if (instance.restricts()) {
      const std::vector<bool> flags = ProtectableFlags(instance);
      Rules rules = {.only_listed = instance.rules->only_listed};
      for (int32_t vertex = 0; vertex < Size(flags); ++vertex) {
        if (flags[vertex] == rules.only_listed)
          rules.listed.push_back({vertex});
      }
      plain.rules = std::make_shared<const Rules>(std::move(rules));
    }
    if (problem == Problem::kRmfc && !instance.rules->in_place.empty())
      plain.targets = TargetsInForce(instance);
    FF_ASSIGN_OR_RETURN(Solution solution, OnVertices(plain));
    const Tree& tree = *instance.tree;
    for (Move& move : solution.plan)
      move.tail = tree.vertex_at(tree.parent_at(tree.position_of(move.vertex)));
    return solution;
  }

  absl::StatusOr<Solution> OnGates(const Instance& instance) const {
    const Gated gated = WithGates(instance);
    FF_ASSIGN_OR_RETURN(Solution solution, OnVertices(gated.instance));
    solution.plan =
        gated.MapBack(std::move(solution.plan), instance.is_directed());
    solution.prices.clear();
    // The replay plays the rules themselves, and knows of no gate.
    const absl::StatusOr<Outcome> outcome =
        Replay(instance, solution.plan, MultiplierOf(solution));
    if (solution.termination == Termination::kInfeasible) return solution;
    if (!outcome.ok() ||
        (problem == Problem::kRmfc
             ? outcome->burnt_targets > 0
             : Exceeds(solution.objective, outcome->saved_weight))) {
      return absl::InternalError(absl::StrCat("the plan fails its replay ",
                                              outcome.status().message()));
    }
    if (problem == Problem::kRmfc) return solution;
    solution.objective = outcome->saved_weight;
    solution.bound = std::max(solution.bound, solution.objective);
    return solution;
  }
};

}  // namespace

absl::Status RequireTargets(const Instance& instance) {
  if (instance.is_forest || instance.targets.has_value())
    return absl::OkStatus();
  return Invalid(
      "RMFC on a network needs named targets, since only a forest has leaves "
      "to stand for them; give the targets option");
}

absl::StatusOr<Solution> Solve(const Instance& instance, Problem problem,
                               Algorithm algorithm, double epsilon,
                               Control& control) {
  FF_RETURN_IF_ERROR(RefuseManyFires(instance));
  const bool on_a_forest = instance.is_forest && !instance.holds();
  if (!on_a_forest && algorithm > Algorithm::kGreedy) {
    return absl::UnimplementedError(absl::StrCat(
        "this algorithm needs ",
        instance.is_forest
            ? "protection that lasts; with the holds option"
            : "a forest, and the graph has a cycle or connects two sources; on "
              "a network",
        ", use auto, exact or greedy"));
  }
  if (problem == Problem::kRmfc) FF_RETURN_IF_ERROR(RequireTargets(instance));
  const Request request = {problem, algorithm, epsilon, control};
  FF_ASSIGN_OR_RETURN(Solution solution,
                      !instance.closes_edges() && !instance.holds()
                          ? request.OnVertices(instance)
                      : on_a_forest ? request.OnFarEnds(instance)
                                    : request.OnGates(instance));
  if (!NeedsDeadlineTree(instance))
    solution.prices.resize(instance.tree->depth());
  solution.counters = control.counters();
  return solution;
}

}  // namespace firefighter
