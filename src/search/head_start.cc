#include "src/search/head_start.h"

#include <chrono>
#include <system_error>
#include <utility>

#include "absl/cleanup/cleanup.h"

namespace firefighter {

HeadStart::HeadStart(std::function<void(Control&)> work,
                     std::atomic<int32_t>& running)
    : own_(Limits{.cancel = &cancel_, .progress = nullptr}) {
  ++running;
  try {
    done_ = std::async(std::launch::async,
                       [this, &running, work = std::move(work)] {
                         const absl::Cleanup finish = [&] { --running; };
                         own_.WithLp([&] { work(own_); });
                       });
  } catch (const std::system_error&) {
    // No thread is to be had: it stays counted, and the search does the work.
    done_ = {};
  }
}

bool HeadStart::Claim(int64_t work_limit, Control& control) {
  if (!done_.valid()) return false;
  while (done_.wait_for(std::chrono::milliseconds(10)) !=
         std::future_status::ready) {
    if (control.Interrupted()) return false;
  }
  done_.get();
  if (own_.Exhausted(work_limit - control.work())) return false;
  control.Spend(own_.work());
  for (const auto& [name, amount] : own_.counters())
    control.Count(name, amount);
  return true;
}

}  // namespace firefighter
