// The random choices of one case.
#ifndef FIREFIGHTER_TESTS_DIFFERENTIAL_DICE_H_
#define FIREFIGHTER_TESTS_DIFFERENTIAL_DICE_H_

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <random>
#include <utility>
#include <vector>

namespace differential {

class Dice {
 public:
  explicit Dice(uint64_t seed) : bits_(seed) {}

  int Below(size_t count) { return static_cast<int>(bits_() % count); }
  int Between(int low, int high) { return low + Below(high - low + 1); }
  bool OneIn(int count) { return Below(count) == 0; }
  double Share() { return static_cast<double>(bits_() >> 11) * 0x1p-53; }

  template <typename T>
  T OneOf(std::initializer_list<T> options) {
    return options.begin()[Below(options.size())];
  }

  // Unlike std::shuffle, it is the same in every standard library.
  template <typename T>
  void Shuffle(std::vector<T>& items) {
    for (size_t left = items.size(); left > 1; --left)
      std::swap(items[left - 1], items[Below(left)]);
  }

 private:
  std::mt19937_64 bits_;
};

}  // namespace differential

#endif  // FIREFIGHTER_TESTS_DIFFERENTIAL_DICE_H_
