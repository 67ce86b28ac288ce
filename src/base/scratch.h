// Working memory for tasks that run on any thread.
#ifndef FIREFIGHTER_SRC_BASE_SCRATCH_H_
#define FIREFIGHTER_SRC_BASE_SCRATCH_H_

#include <functional>
#include <memory>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace firefighter {

// Makes one T for each thread that asks. What a task leaves in it must not
// change the result of the next.
template <typename T>
class Scratch {
 public:
  explicit Scratch(std::function<std::unique_ptr<T>()> make)
      : make_(std::move(make)) {}

  T& ForThisThread() {
    const std::lock_guard lock(mutex_);
    for (const auto& [owner, object] : objects_) {
      if (owner == std::this_thread::get_id()) return *object;
    }
    return *objects_.emplace_back(std::this_thread::get_id(), make_()).second;
  }

  // While no task runs.
  template <typename Visit>
  void Each(const Visit& visit) {
    for (const auto& [owner, object] : objects_) visit(*object);
  }

  void Free() { objects_.clear(); }

 private:
  std::function<std::unique_ptr<T>()> make_;
  std::mutex mutex_;
  std::vector<std::pair<std::thread::id, std::unique_ptr<T>>> objects_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_SCRATCH_H_
