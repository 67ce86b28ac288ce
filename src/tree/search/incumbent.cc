#include "src/tree/search/incumbent.h"

#include <algorithm>

namespace firefighter {

Incumbent Incumbent::ForDecision(Value total, Value grain) {
  Incumbent incumbent(total, grain);
  incumbent.LookNoHigherThan(0);
  return incumbent;
}

void Incumbent::Offer(const ScoredPlan& found) {
  if (found.loss >= loss()) return;
  best_ = found;
  if (listener_) listener_();
}

void Incumbent::Offer(const Forest& forest, absl::Span<const int32_t> picks,
                      Value loss) {
  if (loss < best_.loss) Offer({Origins(forest, picks), loss});
}

void Incumbent::Prove(Value bound) {
  if (bound <= bound_) return;
  bound_ = RoundUp(std::min({bound, loss(), greatest_cutoff_}));
  if (listener_) listener_();
}

void Incumbent::Adopt(const Incumbent& other, Value allowance) {
  Offer(other.best_);
  Prove(other.bound() - allowance);
}

Value Incumbent::RoundUp(Value bound) const {
  return bound <= 0 ? 0 : (bound + grain_ - 1) / grain_ * grain_;
}

Value Incumbent::cutoff() const {
  // Errs on the strict side, so that the tolerance also holds in doubles.
  constexpr double kMargin = 1e-13;
  const double share = std::max(0.0, tolerance_ - kMargin);
  const auto lost = static_cast<double>(loss());
  const auto saved = static_cast<double>(total_ - loss());
  const double allowed = share_ == kOfSaved
                             ? std::min(share / (1 - tolerance_) * saved, lost)
                             : share * std::min(saved, lost);
  return std::min(
      loss() - grain_ + 1 - static_cast<Value>(allowed) / grain_ * grain_,
      greatest_cutoff_);
}

}  // namespace firefighter
