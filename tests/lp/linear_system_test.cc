#include "src/lp/linear_system.h"

#include <gtest/gtest.h>

#include "tests/support/random_trees.h"

namespace firefighter::test {
namespace {

using Matrix = std::vector<std::vector<double>>;  // By column.

bool Factorize(const Matrix& matrix, lp::LinearSystem& system) {
  system.Clear(Size(matrix));
  for (const std::vector<double>& column : matrix) {
    for (int row = 0; row < Size(column); ++row) {
      // In two parts, which must add up and may cancel.
      system.Add(row, column[row] + 1);
      system.Add(row, -1);
    }
    system.EndColumn();
  }
  return system.Factorize();
}

TEST(LinearSystem, SolvesSparseAndDenseSystemsBothWays) {
  Random random(1);
  lp::LinearSystem system;
  for (int trial = 0; trial < 2000; ++trial) {
    const int size = trial % 14;
    const int64_t sparseness = random.Between(1, 12);
    Matrix matrix(size, std::vector<double>(size));
    std::vector<double> wanted(size), product(size), transposed(size);
    for (double& value : wanted) value = random.Between(-9, 9);
    for (int j = 0; j < size; ++j) {
      for (int i = 0; i < size; ++i) {
        // One large entry in each row and column keeps the matrix regular.
        matrix[j][i] = i == (j + trial) % size    ? 50
                       : random.OneIn(sparseness) ? random.Between(-3, 3)
                                                  : 0;
        product[i] += matrix[j][i] * wanted[j];
        transposed[j] += matrix[j][i] * wanted[i];
      }
    }
    ASSERT_TRUE(Factorize(matrix, system));
    system.Solve(product);
    system.SolveTransposed(transposed);
    for (int i = 0; i < size; ++i) {
      ASSERT_NEAR(product[i], wanted[i], 1e-9);
      ASSERT_NEAR(transposed[i], wanted[i], 1e-9);
    }
  }
}

TEST(LinearSystem, ReportsASingularMatrix) {
  lp::LinearSystem system;
  EXPECT_FALSE(Factorize({{1, 2}, {2, 4}}, system));
  EXPECT_FALSE(Factorize({{1, 0}, {3, 0}}, system));
  EXPECT_FALSE(Factorize({{1, 1}, {0, 0}}, system));
}

}  // namespace
}  // namespace firefighter::test
