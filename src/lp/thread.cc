#include "src/lp/thread.h"

#include <glpk.h>

#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>

#include "absl/strings/str_cat.h"
#include "src/base/parallel.h"

namespace firefighter::lp {
namespace {

thread_local bool is_lp_thread = false;

}  // namespace

bool IsLpThread() { return is_lp_thread; }

absl::Status RunOnLpThread(absl::FunctionRef<void()> work,
                           absl::FunctionRef<void()> while_waiting) {
  if (is_lp_thread) {
    work();
    return absl::OkStatus();
  }
  if (glp_config("TLS") == nullptr) {
    return absl::InternalError(
        "this GLPK was built without thread-local storage");
  }
  std::mutex mutex;
  std::condition_variable finished;
  bool done = false;
  bool has_memory = false;
  std::exception_ptr thrown;
  const auto run = [&] {
    has_memory = PrepareThread();
    if (has_memory) {
      is_lp_thread = true;
      static_cast<void>(
          glp_init_env());  // Takes its thread-local data at once.
      try {
        work();
      } catch (...) {
        thrown = std::current_exception();
      }
      glp_free_env();
    }
    const std::lock_guard lock(mutex);
    done = true;
    finished.notify_one();
  };
  try {
    const std::jthread thread(run);
    const auto wait = [&] {
      std::unique_lock lock(mutex);
      return finished.wait_for(lock, std::chrono::milliseconds(10),
                               [&] { return done; });
    };
    while (!wait()) while_waiting();
  } catch (const std::system_error& error) {
    return absl::ResourceExhaustedError(
        absl::StrCat("cannot start a thread: ", error.what()));
  }
  if (!has_memory) return absl::ResourceExhaustedError("out of memory");
  if (thrown) std::rethrow_exception(thrown);
  return absl::OkStatus();
}

}  // namespace firefighter::lp
