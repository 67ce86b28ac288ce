/* A client in strict C99 that goes once through the life of each handle. */
#include <firefighter.h>
#include <stdio.h>
#include <string.h>

static int failures = 0;

static void Expect(int holds, const char* what, int line) {
  if (holds) return;
  fprintf(stderr, "line %d: %s (%s)\n", line, what, ff_last_error());
  ++failures;
}
#define EXPECT(condition) Expect(condition, #condition, __LINE__)

static int CountCalls(void* calls, double elapsed, double objective,
                      double bound) {
  EXPECT(elapsed >= 0 && objective <= bound);
  ++*(int*)calls;
  return 0;
}

int main(void) {
  /* a - hub - b - c, and d on its own. Greedy takes b and loses a. */
  const int32_t tails[] = {1, 0, 3};
  const int32_t heads[] = {0, 2, 2};
  const int32_t source = 0;
  const double weights[] = {9, 4, 0, 5, 7};
  const char* const names[] = {"hub", "a", "b", "c", "d"};
  ff_instance* instance = NULL;
  ff_options* options = NULL;
  ff_solution* solution = NULL;
  ff_replay* replay = NULL;
  int32_t steps[5] = {0};
  int32_t vertices[5] = {0};
  int32_t fates[5] = {0};
  double prices[2] = {0};
  double bound = 0;
  int calls = 0;

  EXPECT(ff_instance_create_from_edges(5, 3, tails, heads, 1, &source, weights,
                                       &instance) == FF_OK);
  EXPECT(ff_instance_set_names(instance, 5, names) == FF_OK);
  EXPECT(ff_instance_find_vertex(instance, "c", vertices) == FF_OK &&
         vertices[0] == 3);
  EXPECT(strcmp(ff_instance_vertex_name(instance, 1), "a") == 0);
  EXPECT(ff_instance_target_count(instance) == 2);

  EXPECT(ff_options_create(&options) == FF_OK);
  EXPECT(ff_options_set_progress_callback(options, CountCalls, &calls) ==
         FF_OK);
  EXPECT(ff_solve_ptas(instance, 0, options, &solution) == FF_OK);
  ff_options_destroy(options);
  EXPECT(calls > 0);
  EXPECT(ff_solution_termination(solution) == FF_TERMINATION_OPTIMAL);
  EXPECT(ff_solution_objective(solution) == 9 &&
         ff_solution_bound(solution) == 9);
  EXPECT(ff_solution_move_count(solution) == 2);
  EXPECT(ff_solution_get_moves(solution, 5, steps, vertices) == FF_OK);
  EXPECT(steps[0] == 1 && vertices[0] == 1 && steps[1] == 2 &&
         vertices[1] == 3);

  EXPECT(ff_replay_create(instance, 1, 2, steps, vertices, &replay) == FF_OK);
  EXPECT(ff_replay_saved_weight(replay) == 9 &&
         ff_replay_burnt_weight(replay) == 0);
  ff_replay_destroy(replay);
  EXPECT(ff_solution_get_prices(solution, 2, prices) == FF_OK);
  EXPECT(ff_bound_from_prices(instance, FF_PROBLEM_FIREFIGHTER, 2, prices,
                              &bound) == FF_OK);
  EXPECT(bound == 9);

  ff_instance_destroy(instance); /* The solution outlives it. */
  EXPECT(ff_solution_get_fates(solution, 5, fates, steps) == FF_OK);
  EXPECT(fates[0] == FF_FATE_BURNT && fates[1] == FF_FATE_PROTECTED);
  EXPECT(fates[2] == FF_FATE_BURNT && steps[2] == 1);
  EXPECT(fates[4] == FF_FATE_UNREACHED && steps[4] == -1);
  ff_solution_destroy(solution);
  ff_solution_destroy(NULL);
  return failures;
}
