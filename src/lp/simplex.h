// Linear programs as plain values, solved by GLPK's simplex method.
#ifndef FIREFIGHTER_SRC_LP_SIMPLEX_H_
#define FIREFIGHTER_SRC_LP_SIMPLEX_H_

#include <cstdint>
#include <limits>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"

namespace firefighter::lp {

inline constexpr double kUnbounded = std::numeric_limits<double>::infinity();

enum class Rest : uint8_t { kBasic, kAtLower, kAtUpper };

// A column, or the activity of a row. `lower` is finite.
struct Variable {
  double lower = 0;
  double upper = kUnbounded;
  double cost = 0;  // Columns only.
  Rest rest = Rest::kBasic;
  // Set by Minimize: a column's value, or a row's dual value.
  double result = 0;
};

class Program {
 public:
  // Rows and columns are numbered from 0 in the order of addition.
  std::vector<Variable> rows;
  std::vector<Variable> columns;

  // At most once for each row and column.
  void AddEntry(int row, int column, double value) {
    entry_row_.push_back(row + 1);
    entry_column_.push_back(column + 1);
    entry_value_.push_back(value);
  }

 private:
  friend class Session;

  // In GLPK's form: numbered from 1, and element 0 is unused.
  std::vector<int> entry_row_ = {0};
  std::vector<int> entry_column_ = {0};
  std::vector<double> entry_value_ = {0};
};

enum class Ending { kOptimal, kInfeasible, kStopped, kNumericalTrouble };

// Starts from the basis in the `rest` fields, if it is one, and at kOptimal
// leaves a basic solution there and in the `result` fields. Every few tens of
// milliseconds, and at the end, `proceed` is told the iterations since its last
// call; false stops the solve. An error inside GLPK comes back as a status,
// with nothing printed or leaked. Must run inside RunOnLpThread.
absl::StatusOr<Ending> Minimize(Program& program,
                                absl::FunctionRef<bool(int)> proceed);

}  // namespace firefighter::lp

#endif  // FIREFIGHTER_SRC_LP_SIMPLEX_H_
