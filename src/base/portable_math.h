// Logarithms and powers that give the same bits on every platform. Those of the
// C library differ in the last place, which is enough to change a search. These
// use only the operations that IEEE 754 fixes, and err by a few units there.
#ifndef FIREFIGHTER_SRC_BASE_PORTABLE_MATH_H_
#define FIREFIGHTER_SRC_BASE_PORTABLE_MATH_H_

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numbers>

namespace firefighter {

// log((1 + s) / (1 - s)) by its series, for |s| up to 0.18.
inline double LogOfRatio(double s) {
  const double square = s * s;
  double sum = 0;
#pragma GCC unroll 11
  for (int odd = 21; odd > 0; odd -= 2) sum = sum * square + 2.0 / odd;
  return s * sum;
}

// For a finite x above 0 that is not subnormal.
inline double Log(double x) {
  // The power of two that leaves a factor between 1/sqrt(2) and sqrt(2).
  const auto bits = std::bit_cast<int64_t>(x);
  const int64_t power =
      (bits - std::bit_cast<int64_t>(std::numbers::sqrt2 / 2)) >> 52;
  const auto rest = std::bit_cast<double>(bits - power * (int64_t{1} << 52));
  return static_cast<double>(power) * std::numbers::ln2 +
         LogOfRatio((rest - 1) / (rest + 1));
}

// log(1 + x), for x above -1.
inline double Log1p(double x) {
  return std::abs(x) < 0.25 ? LogOfRatio(x / (2 + x)) : Log(1 + x);
}

inline double Exp(double x) {
  x = std::clamp(x, -800.0, 800.0);  // Beyond, it is 0 or infinite.
  const double power = std::round(x * std::numbers::log2e);
  // log(2) in two parts, so that the first product is exact.
  const double rest = x - power * 0x1.62e42fee0p-1 - power * 0x1.a39ef358p-33;
  double sum = 1;
#pragma GCC unroll 13
  for (int term = 13; term > 0; --term) sum = 1 + sum * rest * (1.0 / term);
  return std::ldexp(sum, static_cast<int>(power));
}

// The number that is `share` of the way from `from` to `to` in the logarithm.
inline double Geometric(double from, double to, double share) {
  return from * Exp(share * Log(to / from));
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_PORTABLE_MATH_H_
