// The first cases of each family.
#include "gtest/gtest.h"
#include "tests/differential/families.h"

namespace differential {
namespace {

#ifdef NDEBUG
constexpr int kSlowdown = 1;
#else
constexpr int kSlowdown = 10;
#endif

class EachFamily : public testing::TestWithParam<Family> {};

TEST_P(EachFamily, MeetsNoFalseClaim) {
  Referee referee;
  for (int seed = 1; seed <= GetParam().cases / kSlowdown; ++seed) {
    RunCase(GetParam(), seed, referee);
    ASSERT_EQ(referee.false_claims(), 0)
        << "To repeat it: differential " << seed << " 1 " << GetParam().name;
  }
}

INSTANTIATE_TEST_SUITE_P(Differential, EachFamily,
                         testing::ValuesIn(Families().begin(),
                                           Families().end()),
                         [](const auto& test) { return test.param.name; });

}  // namespace
}  // namespace differential
