// Trees from edges, and replays, against the oracle's own simulation.
#include <gtest/gtest.h>

#include "src/model/plan.h"
#include "src/model/tree.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {
namespace {

TEST(Tree, EdgesInAnyOrderAndDirectionGiveTheSameParents) {
  Random random(1);
  for (int trial = 0; trial < 500; ++trial) {
    const Case given = Shuffled(random, RandomCase(random, 30));
    std::vector<int32_t> tails;
    std::vector<int32_t> heads;
    std::vector<int32_t> sources;
    for (int32_t v = 0; v < Size(given.parents); ++v) {
      if (given.parents[v] < 0) sources.push_back(v);
      for (int64_t copy = random.Between(1, 2);
           given.parents[v] >= 0 && copy > 0; --copy) {
        tails.push_back(given.parents[v]);
        heads.push_back(v);
        if (random.OneIn(2)) std::swap(tails.back(), heads.back());
      }
    }
    const Tree tree =
        Tree::FromEdges(Size(given.parents), tails, heads, sources).value();
    ASSERT_EQ(tree.reached_count(), Size(given.parents));
    for (int32_t at = tree.source_count(); at < tree.reached_count(); ++at) {
      ASSERT_EQ(tree.vertex_at(tree.parent_at(at)),
                given.parents[tree.vertex_at(at)]);
      ASSERT_EQ(tree.level_at(at), tree.level_at(tree.parent_at(at)) + 1);
    }
  }
}

TEST(Replay, AgreesWithTheOracleOnRandomMoves) {
  Random random(2);
  int legal = 0;
  int illegal = 0;
  for (int trial = 0; trial < 5000; ++trial) {
    const Case given = Shuffled(random, RandomCase(random, 16));
    Plan plan(random.Between(1, 3));
    for (Move& move : plan) {
      move.step = static_cast<int32_t>(random.Between(1, 4));
      move.vertex =
          static_cast<int32_t>(random.Between(0, Size(given.parents) - 1));
    }
    const int multiplier = static_cast<int>(random.Between(1, 2));
    SCOPED_TRACE(given);
    const std::optional<Played> played = Play(given, ToMoves(plan), multiplier);
    const absl::StatusOr<Outcome> outcome =
        Replay(ToInstance(given), plan, multiplier);
    ASSERT_EQ(outcome.ok(), played.has_value()) << outcome.status();
    ++(outcome.ok() ? legal : illegal);
    if (!outcome.ok()) continue;
    ASSERT_EQ(outcome->saved_weight, played->saved);
    ASSERT_EQ(outcome->burnt_targets, played->burnt_targets);
  }
  EXPECT_GT(legal, 500);
  EXPECT_GT(illegal, 500);
}

}  // namespace
}  // namespace firefighter::test
