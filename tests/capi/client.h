// Owning wrappers over the C API, for tests.
#ifndef FIREFIGHTER_TESTS_CAPI_CLIENT_H_
#define FIREFIGHTER_TESTS_CAPI_CLIENT_H_

#include <gtest/gtest.h>

#include <memory>

#include "include/firefighter.h"
#include "tests/support/oracle.h"

namespace firefighter::test {

using InstancePtr = std::shared_ptr<ff_instance>;
using OptionsPtr = std::shared_ptr<ff_options>;
using SolutionPtr = std::shared_ptr<ff_solution>;

inline InstancePtr Created(const Case& given) {
  ff_instance* instance = nullptr;
  EXPECT_EQ(
      ff_instance_create(given.parents.size(), given.parents.data(),
                         given.weights.empty() ? nullptr : given.weights.data(),
                         &instance),
      FF_OK);
  EXPECT_EQ(ff_instance_set_budgets(instance, given.budgets.size(),
                                    given.budgets.data()),
            FF_OK);
  return {instance, ff_instance_destroy};
}

inline OptionsPtr Using(ff_algorithm algorithm) {
  ff_options* options = nullptr;
  EXPECT_EQ(ff_options_create(&options), FF_OK);
  EXPECT_EQ(ff_options_set_algorithm(options, algorithm), FF_OK);
  return {options, ff_options_destroy};
}

inline ff_status Solve(const ff_instance* instance, ff_problem problem,
                       const ff_options* options, ff_solution** out) {
  return problem == FF_PROBLEM_RMFC
             ? ff_solve_rmfc(instance, options, out)
             : ff_solve_ptas(instance, 0.01, options, out);
}

inline SolutionPtr Solved(const InstancePtr& instance, ff_problem problem,
                          const OptionsPtr& options = nullptr) {
  ff_solution* solution = nullptr;
  EXPECT_EQ(Solve(instance.get(), problem, options.get(), &solution), FF_OK)
      << ff_last_error();
  return {solution, ff_solution_destroy};
}

struct Method {
  ff_problem problem;
  ff_algorithm algorithm;
};

inline constexpr Method kMethods[] = {
    {FF_PROBLEM_FIREFIGHTER, FF_ALGORITHM_AUTO},
    {FF_PROBLEM_FIREFIGHTER, FF_ALGORITHM_EXACT},
    {FF_PROBLEM_FIREFIGHTER, FF_ALGORITHM_GREEDY},
    {FF_PROBLEM_FIREFIGHTER, FF_ALGORITHM_LP_ROUNDING},
    {FF_PROBLEM_FIREFIGHTER, FF_ALGORITHM_PAPER},
    {FF_PROBLEM_FIREFIGHTER, FF_ALGORITHM_DP},
    {FF_PROBLEM_RMFC, FF_ALGORITHM_AUTO},
    {FF_PROBLEM_RMFC, FF_ALGORITHM_EXACT},
    {FF_PROBLEM_RMFC, FF_ALGORITHM_GREEDY},
    {FF_PROBLEM_RMFC, FF_ALGORITHM_LOG_STAR},
    {FF_PROBLEM_RMFC, FF_ALGORITHM_PAPER},
    {FF_PROBLEM_RMFC, FF_ALGORITHM_ENUM},
    {FF_PROBLEM_RMFC, FF_ALGORITHM_DP}};

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_CAPI_CLIENT_H_
