#include "src/tree/search/incumbent.h"

namespace firefighter {

void Incumbent::Offer(const Forest& forest, absl::Span<const int32_t> picks,
                      Value loss) {
  if (loss >= loss_) return;
  positions_ = Origins(forest, picks);
  loss_ = loss;
  if (listener_) listener_();
}

void Incumbent::Prove(Value bound) {
  if (bound <= bound_) return;
  bound_ = RoundUp(std::min(bound, loss_));
  if (listener_) listener_();
}

void Incumbent::Adopt(const Incumbent& other, Value allowance) {
  if (other.loss_ < loss_) {
    positions_ = other.positions_;
    loss_ = other.loss_;
    if (listener_) listener_();
  }
  Prove(other.bound() - allowance);
}

Value Incumbent::RoundUp(Value bound) const {
  return bound <= 0 ? 0 : (bound + grain_ - 1) / grain_ * grain_;
}

Value Incumbent::cutoff() const {
  // Errs on the strict side, so that the tolerance also holds in doubles.
  constexpr double kMargin = 1e-13;
  const double share = std::max(0.0, tolerance_ - kMargin) / (1 - tolerance_);
  const double allowed = std::min(share * static_cast<double>(total_ - loss_),
                                  static_cast<double>(loss_));
  return exact_cutoff() - static_cast<Value>(allowed) / grain_ * grain_;
}

}  // namespace firefighter
