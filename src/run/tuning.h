// How a test steers a solve down the ways that small inputs do not take.
#ifndef FIREFIGHTER_SRC_RUN_TUNING_H_
#define FIREFIGHTER_SRC_RUN_TUNING_H_

#include <optional>

namespace firefighter {

// None of these changes an optimum. Only tests set them.
struct Tuning {
  // Small inputs take the ways that are meant for large ones.
  bool small_thresholds = false;
  // Without, the exact searches must find each plan themselves, so a false
  // bound cannot hide behind a good plan. Only for `auto` and `exact`.
  bool heuristics = true;
  // Without, branch and bound gets the trees that the front search would close.
  bool front_search = true;
  // The objective of a best plan. The searches
  // then prune as hard as they may without losing it, and the solve fails with
  // an internal error as soon as a rule or a bound has cut off all such plans.
  std::optional<double> known_optimum = std::nullopt;

  template <typename T>
  T Threshold(T usual, T small) const {
    return small_thresholds ? small : usual;
  }
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_RUN_TUNING_H_
