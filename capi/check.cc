// The C API of verdicts on plans.
#include "src/solve/check.h"

#include <optional>
#include <utility>

#include "capi/barrier.h"
#include "capi/handles.h"

using firefighter::capi::Create;
using firefighter::capi::Present;

ff_status ff_check_create(const ff_instance* instance, const ff_plan* plan,
                          ff_problem problem, int32_t multiplier,
                          ff_check** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_check> {
    FF_REQUIRE(instance);
    FF_REQUIRE(plan);
    FF_ASSIGN_OR_RETURN(const auto chosen,
                        firefighter::capi::ProblemFromC(problem));
    FF_ASSIGN_OR_RETURN(
        firefighter::Verdict verdict,
        Check(instance->instance, plan->stored, chosen,
              multiplier == -1 ? std::nullopt : std::optional(multiplier)));
    return ff_check{verdict.plan.Setting(instance->instance),
                    std::move(verdict)};
  });
}

void ff_check_destroy(ff_check* check) { delete check; }

size_t ff_check_failure_count(const ff_check* check) {
  return Present(check, "check") ? check->verdict.failures.size() : 0;
}

const char* ff_check_failure(const ff_check* check, size_t index) {
  if (index >= ff_check_failure_count(check)) return nullptr;
  return check->verdict.failures[index].c_str();
}

const char* ff_check_notices(const ff_check* check) {
  return Present(check, "check") ? check->verdict.notices.c_str() : nullptr;
}

ff_status ff_check_plan(const ff_check* check, ff_plan** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_plan> {
    FF_REQUIRE(check);
    return ff_plan{check->verdict.plan};
  });
}

double ff_check_bound(const ff_check* check) {
  return Present(check, "check") ? check->verdict.price_bound
                                 : firefighter::kNan;
}

int32_t ff_check_bound_verified(const ff_check* check) {
  return Present(check, "check") && check->verdict.bound_verified ? 1 : 0;
}

int32_t ff_check_proved_optimal(const ff_check* check) {
  return Present(check, "check") && check->verdict.proved_optimal ? 1 : 0;
}
