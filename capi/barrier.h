// The boundary between C and C++: argument checks, statuses and exceptions.
#ifndef FIREFIGHTER_CAPI_BARRIER_H_
#define FIREFIGHTER_CAPI_BARRIER_H_

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "include/firefighter.h"
#include "src/base/status.h"
#include "src/model/answers.h"

// Returns an error that names the argument if it is NULL.
#define FF_REQUIRE(pointer) \
  if ((pointer) == nullptr) return ::firefighter::Invalid(#pointer " is NULL")

// The same for an array, which may be NULL if it is empty.
#define FF_REQUIRE_ARRAY(pointer, count)   \
  if ((pointer) == nullptr && (count) > 0) \
  return ::firefighter::Invalid(#pointer " is NULL")

namespace firefighter::capi {

// Runs `body`. An error or an exception becomes a status and this thread's
// message.
ff_status Guard(absl::FunctionRef<absl::Status()> body) noexcept;

// The same for a `body` that returns the StatusOr<Handle> to leave in `*out`.
template <typename Handle, typename Body>
ff_status Create(Handle** out, const Body& body) noexcept {
  if (out != nullptr) *out = nullptr;
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(out);
    absl::StatusOr<Handle> handle = body();
    FF_RETURN_IF_ERROR(handle.status());
    *out = new Handle(*std::move(handle));
    return absl::OkStatus();
  });
}

// For functions without a status: whether `handle` is there. If it is not,
// leaves a message that calls it `name`.
bool Present(const void* handle, const char* name) noexcept;

absl::Status CheckThreads(int32_t threads);
absl::Status CheckCapacity(size_t capacity, size_t needed);

template <typename Values, typename Element>
absl::Status CopyOut(const Values& values, size_t capacity, Element* array) {
  FF_REQUIRE_ARRAY(array, values.size());
  FF_RETURN_IF_ERROR(CheckCapacity(capacity, values.size()));
  std::copy(values.begin(), values.end(), array);
  return absl::OkStatus();
}

absl::StatusOr<Instance> NetworkFromC(size_t vertex_count, size_t edge_count,
                                      const int32_t* tails,
                                      const int32_t* heads,
                                      ff_direction direction,
                                      size_t source_count,
                                      const int32_t* sources);
// Of a result that the caller puts together: finite and not negative.
absl::Status CheckFigures(absl::Span<const double> figures);
absl::StatusOr<std::vector<int32_t>> BudgetsFromC(size_t count,
                                                  const int32_t* budgets);
// Nothing for FF_PROBLEM_UNKNOWN.
absl::StatusOr<std::optional<Problem>> ProblemFromC(ff_problem problem);
absl::StatusOr<Plan> MovesFromC(size_t move_count, const int32_t* steps,
                                const int32_t* vertices);
absl::Status MovesToC(const Plan& plan, size_t capacity, int32_t* steps,
                      int32_t* vertices);
absl::Status FatesToC(const Instance& instance, const Plan& plan,
                      size_t capacity, int32_t* fates, int32_t* steps);

// The contracts of ff_plan_text and ff_text_write_file.
absl::StatusOr<std::string> PlanText(const Instance& given,
                                     const StoredPlan& plan, ff_form form);
absl::Status Store(const std::string& path, const std::string& text);

}  // namespace firefighter::capi

#endif  // FIREFIGHTER_CAPI_BARRIER_H_
