// The guard around GLPK.
#include <glpk.h>
#include <gtest/gtest.h>

#include <stdexcept>

#include "src/lp/simplex.h"
#include "src/lp/thread.h"
#include "src/tree/save/solve.h"
#include "tests/support/random_trees.h"

namespace firefighter::test {
namespace {

void OnLpThread(absl::FunctionRef<void()> work) {
  ASSERT_TRUE(lp::RunOnLpThread(work, [] {}).ok());
}

int LiveGlpkBlocks() {
  int count = 0;
  glp_mem_usage(&count, nullptr, nullptr, nullptr);
  return count;
}

// Maximise x with 2x <= 3.
lp::Program SmallProgram() {
  lp::Program program;
  program.rows = {{.upper = 3}};
  program.columns = {{.cost = -1, .rest = lp::Rest::kAtLower}};
  program.AddEntry(0, 0, 2);
  return program;
}

absl::StatusOr<lp::Ending> Solved(lp::Program& program) {
  return lp::Minimize(program, [](int) { return true; });
}

TEST(Glpk, AnErrorIsASilentStatusAndTheNextSolveWorks) {
  testing::internal::CaptureStdout();
  testing::internal::CaptureStderr();
  OnLpThread([] {
    lp::Program broken = SmallProgram();
    broken.AddEntry(0, 0, 1);
    const absl::Status status = Solved(broken).status();
    EXPECT_EQ(status.code(), absl::StatusCode::kInternal);
    EXPECT_NE(status.message().find("GLPK failed"), absl::string_view::npos);
    EXPECT_EQ(LiveGlpkBlocks(), 0);

    lp::Program sound = SmallProgram();
    EXPECT_EQ(Solved(sound).value(), lp::Ending::kOptimal);
    EXPECT_EQ(sound.columns[0].result, 1.5);
    EXPECT_EQ(sound.rows[0].result, -0.5);
  });
  EXPECT_EQ(testing::internal::GetCapturedStdout(), "");
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
}

TEST(Glpk, RunningOutOfMemoryFailsTheSolveAndLeaksNothing) {
  Random random(1);
  Case given = ForkedPaths(random, 200'000, 150);
  given.budgets = {10};
  const Instance instance = ToInstance(given);
  OnLpThread([&] {
    glp_mem_limit(1);
    Control control;
    const absl::Status status =
        save::Solve(instance, Algorithm::kLpRounding, 0, control).status();
    EXPECT_EQ(status.code(), absl::StatusCode::kResourceExhausted) << status;
    EXPECT_EQ(LiveGlpkBlocks(), 0);
  });
}

TEST(Glpk, AHostsProblemSurvivesOurSolvesAndErrors) {
  glp_prob* own = glp_create_prob();
  glp_add_cols(own, 7);
  Random random(2);
  Control control;
  EXPECT_TRUE(save::Solve(ToInstance(ForkedPaths(random, 500, 14)),
                          Algorithm::kLpRounding, 0, control)
                  .ok());
  EXPECT_GT(control.count("lp_solves"), 0);
  OnLpThread([] {
    lp::Program empty = {};
    EXPECT_FALSE(Solved(empty).ok());
  });
  EXPECT_GT(LiveGlpkBlocks(), 0);
  EXPECT_EQ(glp_get_num_cols(own), 7);
  glp_delete_prob(own);
  glp_free_env();
}

TEST(Glpk, IsRefusedOnTheCallersThread) {
  lp::Program program = SmallProgram();
  EXPECT_FALSE(Solved(program).ok());
}

TEST(LpThread, RethrowsOnTheCallersThread) {
  EXPECT_THROW(OnLpThread([] { throw std::length_error(""); }),
               std::length_error);
}

}  // namespace
}  // namespace firefighter::test
