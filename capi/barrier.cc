#include "capi/barrier.h"

#include <pthread.h>

#include <array>
#include <exception>
#include <initializer_list>
#include <new>

#include "absl/cleanup/cleanup.h"
#include "src/base/parallel.h"
#include "src/model/spread.h"

namespace firefighter::capi {
namespace {

// A fixed buffer: reporting that memory ran out must not need memory.
thread_local std::array<char, 4096> last_error = {};

void SetError(std::initializer_list<absl::string_view> parts) noexcept {
  size_t end = 0;
  for (const absl::string_view part : parts) {
    size_t length = std::min(part.size(), last_error.size() - 1 - end);
    // Cuts only between characters.
    while (length > 0 && length < part.size() &&
           (part[length] & 0xC0) == 0x80) {
      --length;
    }
    end += part.copy(&last_error[end], length);
  }
  last_error[end] = '\0';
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
  // A pthread_cancel would unwind into callers and threads that cannot take it.
  int cancel_state = 0;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
  const absl::Cleanup restore = [&] {
    pthread_setcancelstate(cancel_state, nullptr);
  };
  try {
    const absl::Status status = body();
    if (status.ok()) return FF_OK;
    SetError({status.message()});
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

const char* ff_version() { return FIREFIGHTER_VERSION; }
