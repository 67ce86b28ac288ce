// Random numbers that are the same on every platform.
#ifndef FIREFIGHTER_SRC_BASE_RANDOM_H_
#define FIREFIGHTER_SRC_BASE_RANDOM_H_

#include <cstdint>

#include "absl/types/span.h"

namespace firefighter {

// The finaliser of SplitMix64.
inline uint64_t Scramble(uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  return bits ^ (bits >> 31);
}

class Random {
 public:
  explicit Random(uint64_t seed) : state_(Scramble(seed)) {}

  uint64_t Bits() { return Scramble(state_ += 0x9E3779B97F4A7C15); }

  int32_t Below(int32_t count) {
    return static_cast<int32_t>((Bits() >> 32) * count >> 32);
  }

  // In (0, 1].
  double Share() { return static_cast<double>((Bits() >> 11) + 1) * 0x1p-53; }

  int32_t OneOf(absl::Span<const int32_t> items) {
    return items[Below(static_cast<int32_t>(items.size()))];
  }

 private:
  uint64_t state_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_RANDOM_H_
