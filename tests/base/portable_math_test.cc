#include "src/base/portable_math.h"

#include <gtest/gtest.h>

#include <cmath>

namespace firefighter {
namespace {

TEST(PortableMath, AgreesWithTheCLibrary) {
  for (int i = -3000; i <= 3000; ++i) {
    const double power = i / 7.0;
    const double x = std::exp(power);
    EXPECT_NEAR(Exp(power), x, 1e-15 * x);
    EXPECT_NEAR(Log(x), std::log(x), 1e-15 * std::abs(power));
    const double chance = x / (1 + x) / 1.001;
    EXPECT_NEAR(Log1p(-chance), std::log1p(-chance),
                -2e-15 * std::log1p(-chance));
  }
  EXPECT_EQ(Exp(-1e300), 0);
  EXPECT_DOUBLE_EQ(Geometric(2, 32, 0.75), 16);
}

}  // namespace
}  // namespace firefighter
