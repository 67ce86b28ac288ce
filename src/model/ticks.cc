#include "src/model/ticks.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace firefighter {
namespace {

// Beyond this, a double no longer tells neighbouring ticks of a step apart.
constexpr int64_t kFinestGrid = int64_t{1} << 52;
// What times on no grid are rounded to. It is coarser than their error, so that
// two spellings of one time mostly get the same tick.
constexpr int64_t kRoundingGrid = int64_t{1} << 40;
// Seconds of a week are below it, and one random number in thirty has such a
// denominator.
constexpr double kMostDenominator = 0x1p20;

// Quicker than std::llround. Only for numbers within the range of the result.
int64_t Nearest(double number) {
  return static_cast<int64_t>(number + std::copysign(0.5, number));
}

bool IsWhole(Measured steps, double grid) {
  const double parts = steps.length * grid;
  return std::abs(parts - static_cast<double>(Nearest(parts))) <=
         steps.error * grid;
}

// Without zeros at either end; 0 if there are more than nine.
int64_t ShortDigits(double number) {
  for (int shifts = 0; number < 1e8 && shifts < 32; ++shifts) number *= 10;
  for (int shifts = 0; number >= 1e9 && shifts < 32; ++shifts) number /= 10;
  if (number < 1e8 || number >= 1e9 || !IsWhole({number}, 1)) return 0;
  int64_t digits = Nearest(number);
  while (digits % 10 == 0) digits /= 10;
  return digits;
}

}  // namespace

Ticks::Ticks(double step_length, bool are_decimals)
    : step_length_(step_length),
      // With the usual error, the second admits decimals of 12 digits.
      most_decimal_error_(are_decimals ? 0.5 : 0x1p-6),
      step_digits_(ShortDigits(step_length)) {}

bool Ticks::AdmitDecimal(Measured steps) {
  int64_t grid = step_digits_;
  for (int64_t& divisor : decimal_divisors_) {
    const auto parts = static_cast<double>(grid);
    if (grid == 0 || grid > kFinestGrid ||
        steps.error * parts > most_decimal_error_) {
      break;
    }
    if (IsWhole(steps, parts)) {
      const int64_t digits = Nearest(steps.length * parts);
      if (divisor != 1) divisor = std::gcd(divisor, digits);
      return true;
    }
    grid *= 10;
  }
  return false;
}

// Tries the denominators of the continued fraction, by Euclid's algorithm.
bool Ticks::AdmitFraction(Measured steps) {
  double before = 0;
  double parts = 1;
  double rest =
      std::abs(steps.length - static_cast<double>(Nearest(steps.length)));
  for (double whole = 1; !IsWhole(steps, parts);) {
    if (rest * kMostDenominator < whole) return false;
    const auto times = static_cast<double>(static_cast<int64_t>(whole / rest));
    whole = std::exchange(rest, whole - times * rest);
    before = std::exchange(parts, times * parts + before);
    if (parts > kMostDenominator) return false;
  }
  denominators_.insert(Nearest(parts));
  return true;
}

void Ticks::Admit(Measured time) {
  const Measured steps = {std::abs(time.length) / step_length_,
                          time.error / step_length_};
  if (!AdmitDecimal(steps) && !AdmitFraction(steps)) all_on_grids_ = false;
}

void Ticks::Settle(int64_t most) {
  // Within some error, a decimal grid of n parts holds a number with a chance
  // in proportion to n, and a denominator up to n with one to its square.
  std::vector<std::pair<int64_t, int64_t>> by_chance;
  by_chance.reserve(denominators_.size());
  for (const int64_t parts : denominators_)
    by_chance.emplace_back(parts * parts, parts);
  int64_t grid = step_digits_;
  for (const int64_t divisor : decimal_divisors_) {
    if (grid > kFinestGrid) break;
    if (divisor > 0)
      by_chance.emplace_back(grid, grid / std::gcd(grid, divisor));
    grid *= 10;
  }
  std::ranges::sort(by_chance);
  most = std::min(most, kFinestGrid);
  for (const auto& [chance, parts] : by_chance) {
    const int64_t factor = parts / std::gcd(parts, per_step());
    if (factor > most / per_step()) {
      all_on_grids_ = false;
    } else if (factor > 1) {
      grids_.push_back(per_step() * factor);
    }
  }
  const int64_t room = std::min(most, kRoundingGrid) / per_step();
  if (!all_on_grids_ && room > 1) grids_.push_back(per_step() * room);
}

// The coarsest grid that holds the time decides, since the finest may be finer
// than its error.
Time Ticks::Of(Measured time) const {
  const Measured steps = {time.length / step_length_,
                          time.error / step_length_};
  const int64_t grid =
      *std::find_if(grids_.begin(), grids_.end() - 1, [&](int64_t parts) {
        return IsWhole(steps, static_cast<double>(parts));
      });
  const int64_t parts = Nearest(steps.length * static_cast<double>(grid));
  return grid == per_step() ? parts : parts * (per_step() / grid);
}

}  // namespace firefighter
