// Square systems of linear equations that are sparse and nearly triangular.
#ifndef FIREFIGHTER_SRC_LP_LINEAR_SYSTEM_H_
#define FIREFIGHTER_SRC_LP_LINEAR_SYSTEM_H_

#include <cstdint>
#include <vector>

namespace firefighter::lp {

// Peels off the rows and columns with one entry, and factorises the rest
// densely. Reusing one object reuses its memory.
class LinearSystem {
 public:
  // Starts a matrix of `size` rows, to which as many columns are then added.
  void Clear(int32_t size);
  // Adds to an entry of the current column.
  void Add(int32_t row, double value);
  void EndColumn();

  // False if the matrix is singular.
  bool Factorize();
  // Each replaces the right-hand side by the solution: of A x = b, and of
  // x A = b.
  void Solve(std::vector<double>& values);
  void SolveTransposed(std::vector<double>& values);

  // About the arithmetic of one Factorize and a few solves.
  int64_t work() const { return work_; }

 private:
  struct Entry {
    int32_t row;
    double value;
  };
  struct Pivot {
    int32_t row;
    int32_t column;
    double value;
  };

  void Peel();
  bool FactorizeCore();
  void Subtract(int32_t column, double times, std::vector<double>& rows) const;
  double Dot(int32_t column, const std::vector<double>& rows) const;

  int32_t size_ = 0;
  int64_t work_ = 0;
  std::vector<Entry> entries_;
  std::vector<int32_t> first_entry_;  // By column.
  std::vector<int32_t> entry_of_;     // By row, in the current column.

  // The order of solving A x = b: `early_`, the core, then `late_` backwards.
  std::vector<Pivot> early_;
  std::vector<Pivot> late_;
  std::vector<int32_t> core_rows_;
  std::vector<int32_t> core_columns_;
  std::vector<double> core_;  // L and U, row by row.

  // Scratch.
  std::vector<int32_t> row_count_, column_count_, first_user_, users_, queue_;
  std::vector<double> result_, part_;
};

}  // namespace firefighter::lp

#endif  // FIREFIGHTER_SRC_LP_LINEAR_SYSTEM_H_
