/* Solves both problems on a tree of nine vertices. */
#include <firefighter.h>
#include <stdio.h>

int main(void) {
  const int32_t parents[] = {-1, 0, 0, 1, 1, 2, 5, 5, 5};
  ff_instance* tree = NULL;
  ff_solution* most = NULL;
  ff_solution* fewest = NULL;
  const int failed = ff_instance_create(9, parents, NULL, &tree) != FF_OK ||
                     ff_solve_ptas(tree, 0.01, NULL, &most) != FF_OK ||
                     ff_solve_rmfc(tree, NULL, &fewest) != FF_OK;
  if (failed) {
    fprintf(stderr, "%s\n", ff_last_error());
  } else {
    printf("saved %g, bound %g, firefighters %g\n", ff_solution_objective(most),
           ff_solution_bound(most), ff_solution_objective(fewest));
  }
  ff_solution_destroy(fewest);
  ff_solution_destroy(most);
  ff_instance_destroy(tree);
  return failed;
}
