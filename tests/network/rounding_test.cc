// Bounds round to the safe side, even where the optimum is no double.
#include "gtest/gtest.h"
#include "src/model/price_bound.h"
#include "src/tree/save/scaled_weights.h"
#include "tests/network/cases.h"

namespace firefighter::test {
namespace {

// Both leaves can be saved, which is more than 1 by less than its last bit.
NetworkCase OneAndABit(double bit) {
  NetworkCase given;
  given.size = 3;
  given.edges = {{0, 1}, {0, 2}};
  given.weights = {0, 1, bit};
  given.budgets = {2};
  return given;
}

TEST(Rounding, KeepsTheBoundOfPricesAboveTheOptimum) {
  // One is within the 64 bits of the pass, and one below them.
  for (const double bit : {0x1p-60, 0x1p-70}) {
    EXPECT_GT(
        BoundFromPrices(ToInstance(OneAndABit(bit)), Problem::kFirefighter, {})
            .value(),
        1);
  }
}

TEST(Rounding, KeepsTheBoundOfATreeAboveTheOptimum) {
  EXPECT_GT(Solved(OneAndABit(0x1p-70), Problem::kFirefighter).bound, 1);
}

TEST(Rounding, KeepsTheBoundOfANetworkAboveTheOptimum) {
  NetworkCase triangle = OneAndABit(0x1p-70);
  triangle.edges.emplace_back(1, 2);
  EXPECT_GT(Solved(triangle, Problem::kFirefighter).bound, 1);
}

TEST(Rounding, TakesWhatIsSavedUpwards) {
  const save::Scale scale = {.total = (Value{1} << 56) + 1, .exact = false};
  EXPECT_GT(scale.Saved(0), 0x1p56);
  EXPECT_EQ(scale.Saved(1), 0x1p56);
}

}  // namespace
}  // namespace firefighter::test
