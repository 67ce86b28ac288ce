#include "capi/barrier.h"

#include <array>
#include <cmath>
#include <exception>
#include <initializer_list>
#include <new>

#include "src/base/advice.h"
#include "src/base/parallel.h"
#include "src/model/fires.h"
#include "src/model/spread.h"

namespace firefighter::capi {
namespace {

// Fixed buffers: reporting that memory ran out must not need memory.
thread_local std::array<char, 4096> last_error = {};
thread_local std::array<char, 32> last_option = {};
thread_local std::array<char, 256> last_value = {};
thread_local ErrorKind last_kind = ErrorKind::kOther;

void Keep(std::initializer_list<absl::string_view> parts,
          absl::Span<char> buffer) noexcept {
  size_t end = 0;
  for (const absl::string_view part : parts) {
    size_t length = std::min(part.size(), buffer.size() - 1 - end);
    // Cuts only between characters.
    while (length > 0 && length < part.size() &&
           (part[length] & 0xC0) == 0x80) {
      --length;
    }
    end += part.copy(&buffer[end], length);
  }
  buffer[end] = '\0';
}

void SetError(std::initializer_list<absl::string_view> parts,
              ErrorKind kind = ErrorKind::kOther) noexcept {
  Keep(parts, absl::MakeSpan(last_error));
  const auto [phrase, option, value] = FirstAdvice(last_error.data());
  Keep({{option.data(), option.size()}}, absl::MakeSpan(last_option));
  Keep({{value.data(), value.size()}}, absl::MakeSpan(last_value));
  last_kind = kind;
}

ff_status StatusToC(absl::StatusCode code) {
  switch (code) {
    case absl::StatusCode::kInvalidArgument:
      return FF_INVALID_ARGUMENT;
    case absl::StatusCode::kUnavailable:
      return FF_IO_ERROR;
    case absl::StatusCode::kFailedPrecondition:
      return FF_ILLEGAL_PLAN;
    case absl::StatusCode::kOutOfRange:
      return FF_LIMIT_EXCEEDED;
    case absl::StatusCode::kResourceExhausted:
      return FF_OUT_OF_MEMORY;
    case absl::StatusCode::kUnimplemented:
      return FF_UNSUPPORTED;
    default:
      return FF_INTERNAL_ERROR;
  }
}

}  // namespace

ff_status Guard(absl::FunctionRef<absl::Status()> body) noexcept {
  if (!PrepareThread()) return FF_OUT_OF_MEMORY;
  const Uncancellable uncancellable;
  try {
    const absl::Status status = body();
    if (status.ok()) return FF_OK;
    SetError({status.message()}, KindOf(status));
    return StatusToC(status.code());
  } catch (const std::bad_alloc&) {
    SetError({"out of memory"});
    return FF_OUT_OF_MEMORY;
  } catch (const std::exception& error) {
    SetError({"internal error: ", error.what()});
  } catch (...) {
    SetError({"internal error: an unknown exception"});
  }
  return FF_INTERNAL_ERROR;
}

bool Present(const void* handle, const char* name) noexcept {
  if (handle == nullptr && PrepareThread()) SetError({name, " is NULL"});
  return handle != nullptr;
}

absl::Status CheckThreads(int32_t threads) {
  constexpr int32_t kMaxThreads = 1024;
  if (threads >= 1 && threads <= kMaxThreads) return absl::OkStatus();
  return Invalid("the number of threads must be from 1 to ", kMaxThreads,
                 ", not ", threads);
}

absl::Status CheckCapacity(size_t capacity, size_t needed) {
  if (capacity >= needed) return absl::OkStatus();
  return Invalid("the capacity is ", capacity, ", but ", needed,
                 " elements are needed");
}

absl::StatusOr<Instance> NetworkFromC(size_t vertex_count, size_t edge_count,
                                      const int32_t* tails,
                                      const int32_t* heads,
                                      ff_direction direction,
                                      size_t source_count,
                                      const int32_t* sources) {
  FF_REQUIRE_ARRAY(tails, edge_count);
  FF_REQUIRE_ARRAY(heads, edge_count);
  FF_REQUIRE_ARRAY(sources, source_count);
  FF_RETURN_IF_ERROR(CheckVertexCount(vertex_count));
  const bool directed = direction == FF_DIRECTION_DIRECTED;
  if (!directed && direction != FF_DIRECTION_UNDIRECTED) {
    return Invalid("a network is directed or undirected, and the direction ",
                   static_cast<int>(direction), " is neither");
  }
  return MakeNetworkInstance({static_cast<int32_t>(vertex_count),
                              {tails, edge_count},
                              {heads, edge_count}},
                             directed, {sources, source_count});
}

absl::Status CheckFigures(absl::Span<const double> figures) {
  for (const double figure : figures) {
    if (figure >= 0 && std::isfinite(figure)) continue;
    return Invalid("the figure ", figure, " is not a finite number from 0 up");
  }
  return absl::OkStatus();
}

absl::StatusOr<std::vector<int32_t>> BudgetsFromC(size_t count,
                                                  const int32_t* budgets) {
  FF_REQUIRE_ARRAY(budgets, count);
  if (count > kMaxVertices) {
    return OverLimit(count, " budgets exceed the limit of ", kMaxVertices);
  }
  for (size_t i = 0; i < count; ++i) {
    if (budgets[i] >= 0) continue;
    return Invalid("the budget ", budgets[i], " of step ", i + 1,
                   " is negative");
  }
  return std::vector(budgets, budgets + count);
}

absl::StatusOr<std::optional<Problem>> ProblemFromC(ff_problem problem) {
  if (problem == FF_PROBLEM_UNKNOWN) return std::nullopt;
  if (problem == FF_PROBLEM_FIREFIGHTER) return Problem::kFirefighter;
  if (problem == FF_PROBLEM_RMFC) return Problem::kRmfc;
  if (problem == FF_PROBLEM_PREVENTION) return Problem::kPrevention;
  return Invalid("unknown problem ", problem);
}

absl::StatusOr<Plan> MovesFromC(size_t move_count, const int32_t* steps,
                                const int32_t* vertices) {
  FF_REQUIRE_ARRAY(steps, move_count);
  FF_REQUIRE_ARRAY(vertices, move_count);
  if (move_count > kMaxVertices) {
    return OverLimit(move_count, " moves exceed the limit of ", kMaxVertices);
  }
  Plan plan(move_count);
  for (size_t i = 0; i < move_count; ++i) plan[i] = {steps[i], vertices[i]};
  return plan;
}

absl::Status MovesToC(const Plan& plan, size_t capacity, int32_t* steps,
                      int32_t* vertices) {
  FF_RETURN_IF_ERROR(CheckCapacity(capacity, plan.size()));
  for (size_t i = 0; i < plan.size(); ++i) {
    if (steps != nullptr) steps[i] = plan[i].step;
    if (vertices != nullptr) vertices[i] = plan[i].vertex;
  }
  return absl::OkStatus();
}

absl::Status FatesToC(const Instance& instance, const Plan& plan,
                      size_t capacity, int32_t* fates, int32_t* steps) {
  FF_RETURN_IF_ERROR(RefuseManyFires(instance));
  const size_t count = instance.tree->vertex_count();
  FF_RETURN_IF_ERROR(CheckCapacity(capacity, count));
  WriteFates(instance, plan, {fates, fates == nullptr ? 0 : count},
             {steps, steps == nullptr ? 0 : count});
  return absl::OkStatus();
}

}  // namespace firefighter::capi

const char* ff_last_error() {
  return firefighter::PrepareThread() ? firefighter::capi::last_error.data()
                                      : "out of memory";
}

ff_error_kind ff_last_error_kind() {
  if (!firefighter::PrepareThread()) return FF_ERROR_KIND_OTHER;
  return static_cast<ff_error_kind>(firefighter::capi::last_kind);
}

const char* ff_last_error_option() {
  return firefighter::PrepareThread() ? firefighter::capi::last_option.data()
                                      : "";
}

const char* ff_last_error_value() {
  return firefighter::PrepareThread() ? firefighter::capi::last_value.data()
                                      : "";
}

const char* ff_version() { return FIREFIGHTER_VERSION; }
