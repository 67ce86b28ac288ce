#include "src/base/parallel.h"

#include <pthread.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdlib>
#include <exception>
#include <mutex>
#include <optional>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace firefighter {
namespace {

// Null on a worker, and on any thread that is inside a loop.
thread_local Threads::Pool* current_pool = nullptr;

// Loops often follow each other sooner than a thread could sleep and wake.
template <typename Condition>
bool SpinUntil(const Condition& holds) {
  const auto end =
      std::chrono::steady_clock::now() + std::chrono::microseconds(200);
  while (!holds()) {
    if (std::chrono::steady_clock::now() > end) return false;
  }
  return true;
}

}  // namespace

class Threads::Pool {
 public:
  explicit Pool(int32_t size) : size_(size) {}

  ~Pool() {
    ending_ = true;
    Notify(wake_);
  }

  int32_t size() const { return size_; }

  void Run(int32_t count, absl::FunctionRef<void(int32_t)> task,
           absl::FunctionRef<void()> idle) {
    if (!std::exchange(started_, true)) Start();
    task_ = &task;
    count_ = unfinished_ = count;
    unclaimed_ = count;
    if (sleepers_ > 0) Notify(wake_);
    Work();
    const auto finished = [&] { return unfinished_ == 0; };
    for (bool done = SpinUntil(finished); !done;) {
      Catching(idle);
      std::unique_lock lock(mutex_);
      waiting_ = true;
      done = done_.wait_for(lock, std::chrono::milliseconds(5), finished);
      waiting_ = false;
    }
    if (thrown_) std::rethrow_exception(std::exchange(thrown_, nullptr));
  }

 private:
  void Start() {
    try {
      while (std::ssize(workers_) + 1 < size_) {
        workers_.emplace_back([this] {
          if (PrepareThread()) Serve();
        });
      }
    } catch (const std::system_error&) {
      size_ = static_cast<int32_t>(workers_.size()) + 1;
    }
  }

  void Notify(std::condition_variable& condition) {
    const std::lock_guard lock(mutex_);
    condition.notify_all();
  }

  void Serve() {
    const auto called = [&] { return unclaimed_ > 0 || ending_; };
    while (!ending_) {
      Work();
      if (SpinUntil(called)) continue;
      std::unique_lock lock(mutex_);
      ++sleepers_;
      // Plain `wait` needs a newer libstdc++ than long-lived systems have.
      wake_.wait_for(lock, std::chrono::hours(1), called);
      --sleepers_;
    }
  }

  void Catching(absl::FunctionRef<void()> call) {
    try {
      call();
    } catch (...) {
      const std::lock_guard lock(mutex_);
      thrown_ = std::current_exception();
    }
  }

  // A claim keeps its loop from ending, so only then are its fields read.
  void Work() {
    for (int32_t left = unclaimed_; left > 0;) {
      if (!unclaimed_.compare_exchange_weak(left, left - 1)) continue;
      Catching([&] { (*task_)(count_ - left); });
      if (--unfinished_ == 0 && waiting_) Notify(done_);
      left = unclaimed_;
    }
  }

  int32_t size_;
  bool started_ = false;
  const absl::FunctionRef<void(int32_t)>* task_ = nullptr;
  int32_t count_ = 0;
  std::atomic<int32_t> unclaimed_ = 0;
  std::atomic<int32_t> unfinished_ = 0;
  std::atomic<int32_t> sleepers_ = 0;
  std::atomic<bool> waiting_ = false;
  std::atomic<bool> ending_ = false;
  std::exception_ptr thrown_;
  std::mutex mutex_;
  std::condition_variable wake_;
  std::condition_variable done_;
  std::vector<std::jthread> workers_;  // Last, so that they end first.
};

bool PrepareThread() noexcept {
  // A key tells what thread-local data cannot. The first few need no memory.
  static const std::optional<pthread_key_t> prepared = [] {
    pthread_key_t key = 0;
    return pthread_key_create(&key, nullptr) == 0 ? std::optional(key)
                                                  : std::nullopt;
  }();
  if (prepared && pthread_getspecific(*prepared) != nullptr) return true;
  constexpr size_t kRoom = 32 << 10;
  void* volatile const room = std::malloc(kRoom);
  if (room == nullptr) return false;
  std::free(room);
  [[maybe_unused]] const volatile int thrown = std::uncaught_exceptions();
  void* volatile const own = static_cast<void*>(&current_pool);
  if (prepared) pthread_setspecific(*prepared, own);
  return true;
}

Uncancellable::Uncancellable() {
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state_);
}

Uncancellable::~Uncancellable() { pthread_setcancelstate(state_, nullptr); }

Threads::Threads(int32_t count) : outer_(current_pool) {
  if (count > 1) {
    const auto cores =
        static_cast<int32_t>(std::thread::hardware_concurrency());
    pool_ = std::make_unique<Pool>(std::min(count, std::max(cores, 2)));
  }
  current_pool = pool_.get();
}

Threads::~Threads() { current_pool = outer_; }

int32_t ThreadCount() {
  return current_pool == nullptr ? 1 : current_pool->size();
}

void InParallel(int32_t count, absl::FunctionRef<void(int32_t)> task,
                absl::FunctionRef<void()> idle) {
  Threads::Pool* const pool = current_pool;
  if (pool == nullptr || count == 1) {
    for (int32_t i = 0; i < count; ++i) task(i);
    return;
  }
  const Threads inside(1);
  pool->Run(count, task, idle);
}

}  // namespace firefighter
