#include "src/network/search/search.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "src/base/parallel.h"

namespace firefighter::network {
namespace {

// Enough for threads to share, at a few milliseconds a batch, and little enough
// that a new plan soon cuts the rest.
constexpr int32_t kLargestBatch = 256;
constexpr int64_t kBatchWork = 1'000'000;
// What the allocator and the containers add to each subproblem or key.
constexpr int64_t kOverheadBytes = 128;
// The root's bound is that of the whole, so it gets more passes.
constexpr int kRootPatience = 3;

}  // namespace

Search::Search(const Kernel& kernel, Incumbent& incumbent, Pruning pruning,
               int64_t memory)
    : kernel_(kernel),
      incumbent_(incumbent),
      pruning_(pruning),
      memory_(memory),
      branchers_(
          [this] { return std::make_unique<Brancher>(kernel_, pruning_); }) {
  Restart();
}

void Search::Restart() {
  open_.clear();
  memo_.clear();
  open_bytes_ = memo_bytes_ = added_ = 0;
  depth_first_ = false;
  batch_size_ = 1;
  Add({.position = std::make_unique<Position>(Position{Fire(kernel_)})});
}

void Search::Add(Subproblem problem) {
  open_bytes_ += problem.bytes + kOverheadBytes;
  depth_first_ = depth_first_ || open_bytes_ > memory_;
  // Among equals the newest goes first, which leads down to plans.
  const Value rank = depth_first_ ? -1 : incumbent_.RoundUp(problem.bound);
  open_.push_back({{rank, -++added_}, std::move(problem)});
  std::push_heap(open_.begin(), open_.end());
}

bool Search::IsDominated(Branches& branches) {
  if (branches.key.empty()) return false;
  const Visit own = {branches.bank, branches.loss};
  if (const auto known = memo_.find(branches.key); known != memo_.end()) {
    Visit& other = known->second;
    if (other.bank >= own.bank && other.loss <= own.loss) return true;
    if (branches.self_contained) other = own;
  } else if (branches.self_contained) {
    if (memo_bytes_ > memory_) {
      memo_.clear();
      memo_bytes_ = 0;
    }
    memo_bytes_ += Size(branches.key) + kOverheadBytes;
    memo_.emplace(std::move(branches.key), own);
  }
  return false;
}

void Search::SplitBatch(Control& control) {
  const Value cutoff = incumbent_.cutoff();
  std::vector<Subproblem> batch;
  while (!open_.empty() && Size(batch) < batch_size_) {
    std::pop_heap(open_.begin(), open_.end());
    Subproblem& problem = open_.back().problem;
    open_bytes_ -= problem.bytes + kOverheadBytes;
    if (problem.bound < cutoff) batch.push_back(std::move(problem));
    open_.pop_back();
  }
  std::vector<Branches> results(batch.size());
  std::atomic<int32_t> next = 0;
  InParallel(std::min(ThreadCount(), Size(batch)), [&](int32_t /*thread*/) {
    Brancher& brancher = branchers_.ForThisThread();
    // Several at a time, so that the threads seldom write to one cache line.
    const int32_t stride = 1 + Size(batch) / 64;
    for (int32_t first; (first = next.fetch_add(stride)) < Size(batch);) {
      for (int32_t i = first; i < std::min(first + stride, Size(batch)); ++i) {
        results[i] = brancher.Split(std::move(batch[i]), cutoff,
                                    added_ == 1 ? kRootPatience : 1, control);
      }
    }
  });
  int64_t work = 1;
  // The first of the batch was the best, so its branches are added last.
  for (auto it = results.rbegin(); it != results.rend(); ++it) {
    work += it->work;
    incumbent_.Offer(it->ended);
    if (IsDominated(*it)) {
      control.Count("memo_hits");
      continue;
    }
    for (Subproblem& problem : it->open) Add(std::move(problem));
  }
  control.Spend(work);
  control.Count("search_nodes", Size(batch));
  // A small search stays close to the order of one node at a time.
  batch_size_ = static_cast<int32_t>(std::clamp<int64_t>(
      std::min(added_ / 16, kBatchWork * Size(batch) / work), 1,
      open_bytes_ > 2 * memory_ ? 1 : kLargestBatch));
}

void Search::Prove(Value bound) {
  bound_ = std::max(bound_, std::min(bound, incumbent_.cutoff()));
  incumbent_.Prove(bound_);
}

void Search::Run(int64_t work_limit, Control& control) {
  while (!incumbent_.closed() && !control.Exhausted(work_limit)) {
    SplitBatch(control);
    if (open_.empty()) return Prove(kMustSave);
    if (!depth_first_) Prove(open_.front().rank.first);
    // Even one path down does not fit. A better plan may cut it shorter.
    if (open_bytes_ > std::max(3 * memory_, kMemory)) Restart();
  }
  if (!depth_first_) return;
  Value least = kMustSave;
  for (const Open& open : open_) least = std::min(least, open.problem.bound);
  Prove(least);
}

}  // namespace firefighter::network
