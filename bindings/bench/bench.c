/* The C client of compare.py. */
#include <firefighter.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { kVertices = 1000000 };

static int32_t parents[kVertices], steps[kVertices], vertices[kVertices];
static double weights[kVertices];

static void Check(ff_status status) {
  if (status == FF_OK) return;
  fprintf(stderr, "%s\n", ff_last_error());
  exit(1);
}

int main(int argc, char** argv) {
  FILE* file = argc == 3 ? fopen(argv[1], "rb") : NULL;
  if (file == NULL || fread(parents, sizeof parents, 1, file) != 1 ||
      fread(weights, sizeof weights, 1, file) != 1 || fclose(file) != 0) {
    fputs("usage: bench TREE firefighter|rmfc\n", stderr);
    return 2;
  }
  while (getchar() == '\n') {
    ff_instance* tree = NULL;
    ff_solution* solution = NULL;
    Check(ff_instance_create(kVertices, parents, weights, &tree));
    Check(strcmp(argv[2], "rmfc") == 0
              ? ff_solve_rmfc(tree, NULL, &solution)
              : ff_solve_ptas(tree, 0.01, NULL, &solution));
    Check(ff_solution_get_moves(solution, kVertices, steps, vertices));
    const double objective = ff_solution_objective(solution);
    const size_t moves = ff_solution_move_count(solution);
    ff_solution_destroy(solution);
    ff_instance_destroy(tree);
    printf("%.0f %zu\n", objective, moves);
    fflush(stdout);
  }
  return 0;
}
