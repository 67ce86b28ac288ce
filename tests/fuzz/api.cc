// The fuzz target for sequences of calls into the C API.
#include "tests/fuzz/api.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "include/firefighter.h"
#include "tests/fuzz/targets.h"

namespace firefighter::fuzz {
namespace {

constexpr double kTimeLimit = 0.02;

bool AtMost(double low, double high) {
  return low <= high + 1e-8 * std::abs(high) + 1e-300;
}

struct Moves {
  explicit Moves(size_t count) : steps(count), vertices(count) {}

  std::vector<int32_t> steps;
  std::vector<int32_t> vertices;
};

Owned<ff_replay> Replay(const ff_instance* instance, int32_t multiplier,
                        const Moves& moves) {
  Owned<ff_replay> replay(nullptr, ff_replay_destroy);
  Take(replay, [&](ff_replay** out) {
    return ff_replay_create(instance, multiplier, moves.steps.size(),
                            moves.steps.data(), moves.vertices.data(), out);
  });
  return replay;
}

Moves MovesOf(const ff_solution* solution) {
  Moves moves(ff_solution_move_count(solution));
  FF_FUZZ_CHECK(ff_solution_get_moves(solution, moves.steps.size(),
                                      moves.steps.data(),
                                      moves.vertices.data()) == FF_OK);
  return moves;
}

// The plan replays to its objective, on the right side of both bounds.
void CheckSolution(const ff_instance* instance, const ff_solution* solution,
                   ff_problem problem) {
  const double objective = ff_solution_objective(solution);
  const double bound = ff_solution_bound(solution);
  const ff_termination termination = ff_solution_termination(solution);
  if (termination == FF_TERMINATION_INFEASIBLE) {
    FF_FUZZ_CHECK(ff_solution_doomed_target(solution) >= 0);
    return;
  }
  std::vector<double> prices(ff_solution_price_count(solution));
  double priced = 0;
  FF_FUZZ_CHECK(
      ff_solution_get_prices(solution, prices.size(), prices.data()) == FF_OK);
  FF_FUZZ_CHECK(ff_bound_from_prices(instance, problem, prices.size(),
                                     prices.data(), &priced) == FF_OK);
  const bool rmfc = problem == FF_PROBLEM_RMFC;
  Owned<ff_plan> plan(nullptr, ff_plan_destroy);
  Take(plan, [&](ff_plan** out) { return ff_solution_plan(solution, out); });
  Owned<ff_replay> replay(nullptr, ff_replay_destroy);
  Take(replay, [&](ff_replay** out) {
    return ff_plan_replay(instance, plan.get(), out);
  });
  FF_FUZZ_CHECK(replay != nullptr);
  if (rmfc) {
    FF_FUZZ_CHECK(ff_replay_burnt_target_count(replay.get()) == 0);
    FF_FUZZ_CHECK(bound <= objective && priced <= objective);
  } else {
    FF_FUZZ_CHECK(ff_replay_saved_weight(replay.get()) == objective);
    FF_FUZZ_CHECK(AtMost(objective, bound) && AtMost(objective, priced));
  }
  if (termination == FF_TERMINATION_OPTIMAL) {
    FF_FUZZ_CHECK(AtMost(bound, objective) && AtMost(objective, bound));
  }
}

// One instance and one set of options, which the calls replace and change.
// Most arguments are valid, so that the calls get far.
class Session : Input {
 public:
  explicit Session(std::string_view bytes) : Input(bytes) {}

  void Run() {
    constexpr void (Session::*kCalls[])() = {&Session::CreateFromParents,
                                             &Session::CreateFromEdges,
                                             &Session::ReadBuffer,
                                             &Session::SetBudgets,
                                             &Session::SetTargets,
                                             &Session::SetWeights,
                                             &Session::SetNames,
                                             &Session::SetOptions,
                                             &Session::SolvePtas,
                                             &Session::SolveRmfc,
                                             &Session::ReplayAnyPlan,
                                             &Session::Inspect,
                                             &Session::Reduce,
                                             &Session::CreateNetwork,
                                             &Session::Copy,
                                             &Session::Rank};
    constexpr int kMostCalls = 12;
    Take(options_, ff_options_create);
    FF_FUZZ_CHECK(ff_options_set_time_limit(options_.get(), kTimeLimit) ==
                  FF_OK);
    for (int calls = 0; calls < kMostCalls && !empty(); ++calls) {
      const int choice = Byte();
      if (choice < 128) {
        (this->*kCalls[choice % std::size(kCalls)])();
      } else if (choice >= 232) {
        UseFires(*this, instance_, options_.get());
      } else if (choice < 192) {
        ChangeRules(*this, instance_.get());
      } else {
        UseResults(*this, instance_.get(), options_.get(), solution_.get());
      }
    }
  }

 private:
  size_t vertex_count() const {
    return ff_instance_vertex_count(instance_.get());
  }

  void CreateFromParents() {
    std::vector<int32_t> parents(Byte() % 100, -1);
    for (size_t v = 1; v < parents.size(); ++v) parents[v] = Integer(v);
    Take(instance_, [&](ff_instance** out) {
      return ff_instance_create(parents.size(), parents.data(), nullptr, out);
    });
  }

  void CreateFromEdges() {
    const size_t count = Byte() % 16;
    const auto tails = Integers(Byte() % 16, count);
    const auto heads = Integers(tails.size(), count);
    const auto sources = Integers(Byte() % 3, count);
    Take(instance_, [&](ff_instance** out) {
      return ff_instance_create_from_edges(count, tails.size(), tails.data(),
                                           heads.data(), sources.size(),
                                           sources.data(), nullptr, out);
    });
  }

  void CreateNetwork() {
    const size_t count = Byte() % 24;
    const auto tails = Integers(Byte() % 48, count);
    const auto heads = Integers(tails.size(), count);
    const auto sources = Integers(Byte() % 3, count);
    const auto direction = static_cast<ff_direction>(Integer(5));
    const auto times = Reals(tails.size() + sources.size() + 2);
    const bool timed = Byte() % 2 == 1;
    Take(instance_, [&](ff_instance** out) {
      if (timed) {
        return ff_instance_create_timed(
            count, tails.size(), tails.data(), heads.data(), times.data() + 2,
            direction, sources.size(), sources.data(),
            times.data() + 2 + tails.size(), times[0], times[1], out);
      }
      return ff_instance_create_network(count, tails.size(), tails.data(),
                                        heads.data(), direction, sources.size(),
                                        sources.data(), nullptr, out);
    });
  }

  void Rank() {
    Owned<ff_options> options(nullptr, ff_options_destroy);
    Take(options, ff_options_create);
    Succeeded(ff_options_set_time_limit(options.get(), 0.01));
    std::vector<int32_t> sources = Integers(Byte() % 4, vertex_count());
    if (Byte() % 2 == 1)
      Succeeded(ff_instance_sample(instance_.get(), sources.size(), Byte(),
                                   sources.data()));
    Owned<ff_ranking> ranking(nullptr, ff_ranking_destroy);
    Take(ranking, [&](ff_ranking** out) {
      return ff_rank(instance_.get(), sources.size(), sources.data(), 0.1,
                     options.get(), out);
    });
    FF_FUZZ_CHECK(!(ff_ranking_surviving_rate(ranking.get()) >
                    ff_ranking_rate_bound(ranking.get())));
  }

  void Copy() {
    Take(instance_, [&](ff_instance** out) {
      return ff_instance_copy(instance_.get(), out);
    });
  }

  void ReadBuffer() {
    Owned<ff_read_options> options(nullptr, ff_read_options_destroy);
    Take(options, ff_read_options_create);
    Succeeded(ff_read_options_set_format(options.get(),
                                         static_cast<ff_format>(Integer(7))));
    Succeeded(ff_read_options_set_header(options.get(),
                                         static_cast<ff_header>(Integer(3))));
    Succeeded(ff_read_options_set_direction(
        options.get(), static_cast<ff_direction>(Integer(4))));
    const int choice = Byte();
    Succeeded(ff_read_options_set_threads(options.get(), 1 + choice % 2));
    if (choice % 3 == 1) {
      Succeeded(ff_read_options_add_source(options.get(), "a"));
    }
    if (choice % 7 == 1) {
      Succeeded(ff_read_options_add_no_parent(options.get(), "0"));
    }
    if (choice % 11 == 1)
      Succeeded(ff_read_options_set_time(options.get(), "3"));
    if (choice % 13 == 1)
      Succeeded(ff_read_options_set_any_source(options.get(), 1));
    if (choice == 2) Succeeded(ff_read_options_set_sheet(options.get(), "1"));
    if (choice % 5 == 1) {
      Succeeded(ff_read_options_set_position_columns(options.get(), "x", "y"));
    }
    const std::string text = Text(256);
    if (choice % 17 == 1)
      Succeeded(
          ff_read_options_set_default_delay(options.get(), Text(8).c_str()));
    std::optional<ScratchFile> file;
    if (choice >= 224) {
      const auto set = choice % 4 < 2 ? ff_read_options_set_sources_file
                                      : ff_read_options_set_vertices_file;
      Succeeded(set(options.get(), file.emplace(Text(64)).path()));
    }
    Take(instance_, [&](ff_instance** out) {
      return ff_instance_read_buffer(text.data(), text.size(), options.get(),
                                     out);
    });
  }

  void SetBudgets() {
    const auto budgets = Integers(Byte() % 6, 4);
    Succeeded(ff_instance_set_budgets(instance_.get(), budgets.size(),
                                      budgets.data()));
  }

  void SetTargets() {
    const auto targets = Integers(Byte() % 16, vertex_count());
    Succeeded(targets.size() == 15
                  ? ff_instance_reset_targets(instance_.get())
                  : ff_instance_set_targets(instance_.get(), targets.size(),
                                            targets.data()));
  }

  void SetWeights() {
    const auto weights = Reals(vertex_count());
    Succeeded(ff_instance_set_weights(instance_.get(), weights.size(),
                                      weights.data()));
  }

  void SetNames() {
    std::vector<std::string> names(std::min<size_t>(vertex_count(), 256));
    std::vector<const char*> pointers;
    for (std::string& name : names) {
      name = {static_cast<char>(Byte()), static_cast<char>(Byte())};
      pointers.push_back(name.c_str());
    }
    if (!Succeeded(ff_instance_set_names(instance_.get(), names.size(),
                                         pointers.data()))) {
      return;
    }
    int32_t last = -1;
    FF_FUZZ_CHECK(ff_instance_find_vertex(instance_.get(), pointers.back(),
                                          &last) == FF_OK);
    FF_FUZZ_CHECK(last + size_t{1} == names.size());
  }

  void SetOptions() {
    ff_options* options = options_.get();
    Succeeded(ff_options_set_algorithm(options,
                                       static_cast<ff_algorithm>(Integer(8))));
    const int choice = Byte();
    Succeeded(ff_options_set_threads(options, 1 + choice % 2));
    Succeeded(
        ff_options_set_time_limit(options, choice == 255 ? 0 : kTimeLimit));
    const auto cancel = [](void*, double, double, double) { return 1; };
    Succeeded(ff_options_set_progress_callback(
        options, choice == 254 ? +cancel : nullptr, nullptr));
    Owned<ff_cancel_token> token(nullptr, ff_cancel_token_destroy);
    Take(token, ff_cancel_token_create);
    Succeeded(ff_options_set_cancel_token(options, token.get()));
    if (choice == 253) ff_cancel_token_cancel(token.get());
  }

  bool Solve(const ff_instance* instance, double epsilon) {
    if (!Take(solution_, [&](ff_solution** out) {
          return ff_solve_ptas(instance, epsilon, options_.get(), out);
        })) {
      return false;
    }
    CheckSolution(instance, solution_.get(), FF_PROBLEM_FIREFIGHTER);
    return true;
  }

  void SolvePtas() { Solve(instance_.get(), Real(1.0 / 240)); }

  void SolveRmfc() {
    if (Take(solution_, [&](ff_solution** out) {
          return ff_solve_rmfc(instance_.get(), options_.get(), out);
        })) {
      CheckSolution(instance_.get(), solution_.get(), FF_PROBLEM_RMFC);
    }
  }

  void ReplayAnyPlan() {
    Moves moves(Byte() % 6);
    moves.steps = Integers(moves.steps.size(), 6);
    moves.vertices = Integers(moves.steps.size(), vertex_count());
    const auto replay = Replay(instance_.get(), Integer(4), moves);
    std::vector<int32_t> fates(Byte());
    Succeeded(
        ff_replay_get_fates(replay.get(), fates.size(), fates.data(), nullptr));
  }

  // Arrays of any capacity, and a solution that may have outlived its instance.
  void Inspect() {
    const ff_instance* instance = instance_.get();
    const size_t size = Byte() % 128;
    std::vector<int32_t> first(size);
    std::vector<int32_t> second(size);
    std::vector<double> reals = Reals(size % 8);
    double bound = 0;
    Succeeded(ff_bound_from_prices(instance,
                                   static_cast<ff_problem>(Integer(3)),
                                   reals.size(), reals.data(), &bound));
    reals.resize(size);
    Succeeded(
        ff_instance_get_spread(instance, size, first.data(), second.data()));
    Succeeded(
        ff_instance_get_edges(instance, size, first.data(), second.data()));
    Succeeded(ff_instance_get_positions(instance, size, reals.data(), nullptr));
    ff_instance_direction(instance);
    Succeeded(ff_instance_get_weights(instance, size, reals.data()));
    Succeeded(ff_instance_get_budgets(instance, size, first.data()));
    Succeeded(ff_instance_get_targets(instance, size, first.data()));
    Succeeded(ff_solution_get_fates(solution_.get(), size, first.data(),
                                    second.data()));
    Succeeded(
        ff_solution_get_moves(solution_.get(), size, nullptr, second.data()));
    Succeeded(ff_solution_get_prices(solution_.get(), size, reals.data()));
    ff_instance_vertex_name(instance, Integer(size));
    ff_instance_vertex_label(instance, Integer(size));
    ff_solution_counter_name(solution_.get(), size);
  }

  // A plan of the reduced instance maps back to a legal one.
  void Reduce() {
    // Keeps a run short: a reduction may be large without being refused.
    constexpr double kMostWork = 500;
    std::vector<int32_t> budgets(ff_instance_budget_count(instance_.get()));
    if (!Succeeded(ff_instance_get_budgets(instance_.get(), budgets.size(),
                                           budgets.data()))) {
      return;
    }
    const bool weights = Byte() % 2 == 1;
    const double factor =
        weights ? 4.0 * static_cast<double>(vertex_count())
                : *std::max_element(budgets.begin(), budgets.end());
    if (factor * static_cast<double>(vertex_count()) > kMostWork) return;
    Owned<ff_reduction> reduction(nullptr, ff_reduction_destroy);
    Owned<ff_instance> reduced(nullptr, ff_instance_destroy);
    Take(reduction, [&](ff_reduction** out) {
      return weights ? ff_reduce_to_unit_weights(instance_.get(), 0.5, 1, out)
                     : ff_reduce_to_unit_budgets(instance_.get(), out);
    });
    Take(reduced, [&](ff_instance** out) {
      return ff_reduction_instance(reduction.get(), out);
    });
    if (!Solve(reduced.get(), 0.5)) return;
    const Moves moves = MovesOf(solution_.get());
    Owned<ff_plan> plan(nullptr, ff_plan_destroy);
    FF_FUZZ_CHECK(Take(plan, [&](ff_plan** out) {
      return ff_reduction_map_back(reduction.get(), 1, moves.steps.size(),
                                   moves.steps.data(), moves.vertices.data(),
                                   out);
    }));
    Moves back(ff_plan_move_count(plan.get()));
    FF_FUZZ_CHECK(ff_plan_get_moves(plan.get(), back.steps.size(),
                                    back.steps.data(),
                                    back.vertices.data()) == FF_OK);
    FF_FUZZ_CHECK(Replay(instance_.get(), 1, back) != nullptr);
  }

  Owned<ff_instance> instance_{nullptr, ff_instance_destroy};
  Owned<ff_options> options_{nullptr, ff_options_destroy};
  Owned<ff_solution> solution_{nullptr, ff_solution_destroy};
};

}  // namespace

void FuzzApi(std::string_view bytes) { Session(bytes).Run(); }

}  // namespace firefighter::fuzz
