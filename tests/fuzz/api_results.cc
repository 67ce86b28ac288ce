// The calls that make and take plans, checks, curves, rankings and texts.
#include "tests/fuzz/api.h"

namespace firefighter::fuzz {
namespace {

class Results {
 public:
  Results(Input& input, const ff_instance* instance)
      : input_(input), instance_(instance) {}

  // The solution may be of another instance.
  void PlanOf(const ff_solution* solution) {
    Take(plan_, [&](ff_plan** out) { return ff_solution_plan(solution, out); });
    UsePlan();
  }

  void MakePlan() {
    const auto steps = input_.Integers(input_.Byte() % 5, 6);
    const auto vertices = Vertices(steps.size());
    const auto tails = Vertices(input_.Byte() % 2 * steps.size());
    Take(plan_, [&](ff_plan** out) {
      return ff_plan_create(steps.size(), steps.data(),
                            tails.empty() ? nullptr : tails.data(),
                            vertices.data(), out);
    });
    if (input_.Byte() % 2 == 1) {
      const auto figures = input_.Reals(2);
      const auto prices = input_.Reals(input_.Byte() % 4);
      const auto budgets = input_.Integers(input_.Byte() % 3, 4);
      Succeeded(ff_plan_set_claims(plan_.get(), Any<ff_problem>(4), figures[0],
                                   figures[1], prices.size(), prices.data(),
                                   budgets.size(), budgets.data()));
    }
    if (input_.Byte() % 2 == 1) {
      const auto algorithm = Any<ff_algorithm>(8);
      const auto termination = Any<ff_termination>(7);
      Succeeded(ff_plan_set_termination(plan_.get(), algorithm, termination,
                                        Vertices(1)[0]));
    }
    UsePlan();
  }

  void SolveCurve(const ff_options* options) {
    const int32_t up_to = input_.Integer(5);
    Take(curve_, [&](ff_curve** out) {
      return ff_solve_curve(instance_, up_to, input_.Real(1.0 / 240), options,
                            out);
    });
    UseCurve();
  }

  void MakeCurve() {
    const size_t count = input_.Byte() % 4;
    const auto figures = input_.Reals(2 * count + 1);
    const auto terminations = input_.Integers(count, 7);
    Take(curve_, [&](ff_curve** out) {
      return ff_curve_create(instance_, Any<ff_algorithm>(8), figures.back(),
                             count, figures.data(), figures.data() + count,
                             terminations.data(), out);
    });
    UseCurve();
  }

  void MakeRanking() {
    const size_t count = input_.Byte() % 4;
    const auto vertices = Vertices(count);
    const auto figures = input_.Reals(3 * count);
    const auto terminations = input_.Integers(count, 7);
    const int32_t is_sample = input_.Integer(2);
    Owned<ff_ranking> ranking(nullptr, ff_ranking_destroy);
    Take(ranking, [&](ff_ranking** out) {
      return ff_ranking_create(
          instance_, Any<ff_algorithm>(8), is_sample, count, vertices.data(),
          figures.data(), figures.data() + count, figures.data() + 2 * count,
          terminations.data(), out);
    });
    ff_ranking_rate_low(ranking.get());
    ff_ranking_rate_high(ranking.get());
    UseText([&](ff_text** out) {
      return ff_ranking_text(ranking.get(), AnyForm(), out);
    });
  }

  void Respell() {
    const std::string message =
        input_.Byte() % 2 == 1 ? input_.Text(64) : ff_last_error();
    UseText([&](ff_text** out) {
      return ff_text_respell(message.c_str(), Any<ff_spelling>(2), out);
    });
  }

 private:
  template <typename Enum>
  Enum Any(size_t limit) {
    return static_cast<Enum>(input_.Integer(limit));
  }
  ff_form AnyForm() { return Any<ff_form>(6); }

  std::vector<int32_t> Vertices(size_t count) {
    return input_.Integers(count, ff_instance_vertex_count(instance_));
  }

  template <typename Create>
  void UseText(const Create& create) {
    Owned<ff_text> text(nullptr, ff_text_destroy);
    const bool made = Take(text, create);
    FF_FUZZ_CHECK(made == (ff_text_string(text.get()) != nullptr));
    if (input_.Byte() == 255)
      Succeeded(ff_text_write_file(text.get(), ScratchFile("").path()));
  }

  void UsePlan() {
    const ff_plan* const plan = plan_.get();
    std::vector<int32_t> tails(input_.Byte() % 8);
    Succeeded(ff_plan_get_tails(plan, tails.size(), tails.data()));
    Owned<ff_replay> replay(nullptr, ff_replay_destroy);
    Take(replay,
         [&](ff_replay** out) { return ff_plan_replay(instance_, plan, out); });
    UseText([&](ff_text** out) {
      return ff_plan_text(instance_, plan, AnyForm(), out);
    });
    const double time = input_.Real(0.25);
    UseText([&](ff_text** out) {
      return ff_plan_state_text(instance_, plan, time, Any<ff_list>(3), out);
    });
    CheckPlan();
  }

  void CheckPlan() {
    const int32_t multiplier = std::max(input_.Integer(4), -2) - 1;
    Owned<ff_check> owner(nullptr, ff_check_destroy);
    Take(owner, [&](ff_check** out) {
      return ff_check_create(instance_, plan_.get(), Any<ff_problem>(4),
                             multiplier, out);
    });
    const ff_check* const check = owner.get();
    const size_t index = input_.Byte() % 4;
    FF_FUZZ_CHECK((ff_check_failure(check, index) != nullptr) ==
                  (index < ff_check_failure_count(check)));
    FF_FUZZ_CHECK((ff_check_notices(check) != nullptr) == (check != nullptr));
    if (ff_check_bound_verified(check) + ff_check_proved_optimal(check) > 0)
      FF_FUZZ_CHECK(!std::isnan(ff_check_bound(check)));
    UseText(
        [&](ff_text** out) { return ff_check_text(check, AnyForm(), out); });
    Take(plan_, [&](ff_plan** out) { return ff_check_plan(check, out); });
  }

  void UseCurve() {
    const ff_curve* const curve = curve_.get();
    ff_curve_ceiling(curve);
    UseText(
        [&](ff_text** out) { return ff_curve_text(curve, AnyForm(), out); });
    const size_t index = input_.Byte() % 4;
    Owned<ff_solution> point(nullptr, ff_solution_destroy);
    const bool exists = Take(point, [&](ff_solution** out) {
      return ff_curve_point(curve, index, out);
    });
    FF_FUZZ_CHECK(exists == (index < ff_curve_point_count(curve)));
    if (exists) PlanOf(point.get());
  }

  Input& input_;
  const ff_instance* instance_;
  Owned<ff_plan> plan_{nullptr, ff_plan_destroy};
  Owned<ff_curve> curve_{nullptr, ff_curve_destroy};
};

}  // namespace

void UseResults(Input& input, const ff_instance* instance,
                const ff_options* options, const ff_solution* solution) {
  Results results(input, instance);
  switch (input.Byte() % 6) {
    case 0:
      return results.PlanOf(solution);
    case 1:
      return results.MakePlan();
    case 2:
      return results.SolveCurve(options);
    case 3:
      return results.MakeCurve();
    case 4:
      return results.MakeRanking();
    default:
      return results.Respell();
  }
}

}  // namespace firefighter::fuzz
