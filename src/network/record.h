// The best plan and the best bound on a kernel, in terms of loss.
#ifndef FIREFIGHTER_SRC_NETWORK_RECORD_H_
#define FIREFIGHTER_SRC_NETWORK_RECORD_H_

#include <algorithm>
#include <functional>
#include <utility>

#include "src/network/kernel.h"

namespace firefighter::network {

class Record {
 public:
  // Starts with the empty plan. Every loss is a multiple of `grain`. A gap of
  // `tolerance` times both what burns and what is saved may stay open.
  Record(Value total, Value grain, double tolerance)
      : total_(total), grain_(grain), tolerance_(tolerance), best_{{}, total} {}

  // For the question whether any plan has a loss of 0.
  static Record ForDecision(Value total, Value grain) {
    Record record(total, grain, 0);
    record.most_ = 1;
    return record;
  }

  // Called after each better plan or bound.
  void set_listener(std::function<void()> listener) {
    listener_ = std::move(listener);
  }

  // Whether it is the best so far.
  bool Offer(const ScoredPlan& candidate) {
    if (candidate.loss >= best_.loss) return false;
    best_ = candidate;
    if (listener_) listener_();
    return true;
  }

  // Records that no better plan than the best has a loss below `bound`.
  void Prove(Value bound) {
    if (bound <= bound_) return;
    bound_ = RoundUp(bound);
    if (listener_) listener_();
  }

  // Plans that lose this much or more are not worth finding. It never rises.
  Value cutoff() const {
    constexpr double kMargin = 1 - 1e-12;
    const double allowed =
        kMargin * tolerance_ *
        static_cast<double>(std::min(best_.loss, total_ - best_.loss));
    const Value grains = static_cast<Value>(allowed) / grain_ + 1;
    return std::min(most_, best_.loss - grains * grain_ + 1);
  }
  bool closed() const { return bound_ >= cutoff(); }

  Value RoundUp(Value bound) const {
    return (bound + grain_ - 1) / grain_ * grain_;
  }

  const ScoredPlan& best() const { return best_; }
  Value bound() const { return std::min(bound_, best_.loss); }

 private:
  Value total_;
  Value grain_;
  double tolerance_;
  Value most_ = kMustSave;
  ScoredPlan best_;
  Value bound_ = 0;
  std::function<void()> listener_;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_RECORD_H_
