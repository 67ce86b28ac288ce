#include "src/lp/linear_system.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "src/base/array.h"

namespace firefighter::lp {
namespace {

// The count of a row or column that has its pivot.
constexpr int32_t kPivoted = -1;

}  // namespace

void LinearSystem::Clear(int32_t size) {
  size_ = size;
  entries_.clear();
  first_entry_.assign(1, 0);
  entry_of_.assign(size, -1);
}

void LinearSystem::Add(int32_t row, double value) {
  if (entry_of_[row] < 0) {
    entry_of_[row] = Size(entries_);
    entries_.push_back({row, 0});
  }
  entries_[entry_of_[row]].value += value;
}

void LinearSystem::EndColumn() {
  int32_t end = first_entry_.back();
  for (int32_t i = end; i < Size(entries_); ++i) {
    entry_of_[entries_[i].row] = -1;
    if (entries_[i].value != 0) entries_[end++] = entries_[i];
  }
  entries_.resize(end);
  first_entry_.push_back(end);
}

void LinearSystem::Peel() {
  row_count_.assign(size_, 0);
  column_count_.resize(size_);
  for (const Entry& entry : entries_) ++row_count_[entry.row];
  first_user_.assign(size_ + 1, Size(entries_));
  std::partial_sum(row_count_.begin(), row_count_.end(), first_user_.begin());
  users_.resize(entries_.size());
  // Holds a column as it is, and a row as its complement.
  queue_.clear();
  for (int32_t i = 0; i < size_; ++i) {
    column_count_[i] = first_entry_[i + 1] - first_entry_[i];
    for (int32_t at = first_entry_[i]; at < first_entry_[i + 1]; ++at) {
      users_[--first_user_[entries_[at].row]] = i;
    }
    if (column_count_[i] == 1) queue_.push_back(i);
    if (row_count_[i] == 1) queue_.push_back(~i);
  }
  early_.clear();
  late_.clear();
  while (!queue_.empty()) {
    const int32_t line = queue_.back();
    queue_.pop_back();
    const bool is_row = line < 0;
    if ((is_row ? row_count_[~line] : column_count_[line]) != 1) continue;
    Pivot pivot = {.row = ~line, .column = line, .value = 0};
    if (is_row) {
      pivot.column = *std::find_if(
          users_.begin() + first_user_[pivot.row], users_.end(),
          [&](int32_t column) { return column_count_[column] != kPivoted; });
    }
    for (int32_t at = first_entry_[pivot.column];
         at < first_entry_[pivot.column + 1]; ++at) {
      const auto [row, value] = entries_[at];
      if (row_count_[row] == kPivoted) continue;
      if (!is_row || row == pivot.row) {
        pivot.row = row;
        pivot.value = value;
      } else if (--row_count_[row] == 1) {
        queue_.push_back(~row);
      }
    }
    row_count_[pivot.row] = column_count_[pivot.column] = kPivoted;
    for (int32_t at = first_user_[pivot.row]; at < first_user_[pivot.row + 1];
         ++at) {
      int32_t& count = column_count_[users_[at]];
      if (count == kPivoted) continue;
      if (--count == 1) queue_.push_back(users_[at]);
    }
    (is_row ? early_ : late_).push_back(pivot);
  }
}

bool LinearSystem::FactorizeCore() {
  core_rows_.clear();
  core_columns_.clear();
  for (int32_t i = 0; i < size_; ++i) {
    if (column_count_[i] != kPivoted) core_columns_.push_back(i);
    if (row_count_[i] == kPivoted) continue;
    row_count_[i] = Size(core_rows_);
    core_rows_.push_back(i);
  }
  const size_t size = core_rows_.size();
  core_.assign(size * size, 0);
  for (size_t j = 0; j < size; ++j) {
    for (int32_t at = first_entry_[core_columns_[j]];
         at < first_entry_[core_columns_[j] + 1]; ++at) {
      const int32_t i = row_count_[entries_[at].row];
      if (i != kPivoted) core_[i * size + j] = entries_[at].value;
    }
  }
  work_ += static_cast<int64_t>(2 * size * size);
  for (size_t j = 0; j < size; ++j) {
    size_t best = j;
    for (size_t i = j + 1; i < size; ++i) {
      if (std::abs(core_[i * size + j]) > std::abs(core_[best * size + j])) {
        best = i;
      }
    }
    double* const pivot_row = &core_[j * size];
    if (best != j) {
      std::swap_ranges(pivot_row, pivot_row + size, &core_[best * size]);
      std::swap(core_rows_[j], core_rows_[best]);
    }
    if (std::abs(pivot_row[j]) < 1e-14) return false;
    for (size_t i = j + 1; i < size; ++i) {
      double* const row = &core_[i * size];
      if (row[j] == 0) continue;
      const double times = row[j] /= pivot_row[j];
      for (size_t k = j + 1; k < size; ++k) row[k] -= times * pivot_row[k];
      work_ += static_cast<int64_t>(size - j) / 4;
    }
  }
  return true;
}

bool LinearSystem::Factorize() {
  work_ = 10 * int64_t{size_} + 5 * int64_t{Size(entries_)};
  Peel();
  return FactorizeCore();
}

void LinearSystem::Subtract(int32_t column, double times,
                            std::vector<double>& rows) const {
  for (int32_t at = first_entry_[column]; at < first_entry_[column + 1]; ++at) {
    rows[entries_[at].row] -= times * entries_[at].value;
  }
}

double LinearSystem::Dot(int32_t column,
                         const std::vector<double>& rows) const {
  double sum = 0;
  for (int32_t at = first_entry_[column]; at < first_entry_[column + 1]; ++at) {
    sum += rows[entries_[at].row] * entries_[at].value;
  }
  return sum;
}

void LinearSystem::Solve(std::vector<double>& values) {
  result_.resize(size_);
  const auto settle = [&](int32_t column, double value) {
    result_[column] = value;
    if (value != 0) Subtract(column, value, values);
  };
  for (const Pivot& it : early_) settle(it.column, values[it.row] / it.value);
  const size_t size = core_rows_.size();
  part_.resize(size);
  for (size_t i = 0; i < size; ++i) {
    double sum = values[core_rows_[i]];
    for (size_t j = 0; j < i; ++j) sum -= core_[i * size + j] * part_[j];
    part_[i] = sum;
  }
  for (size_t i = size; i-- > 0;) {
    double sum = part_[i];
    for (size_t j = i + 1; j < size; ++j) sum -= core_[i * size + j] * part_[j];
    part_[i] = sum / core_[i * size + i];
    settle(core_columns_[i], part_[i]);
  }
  for (auto it = late_.rbegin(); it != late_.rend(); ++it) {
    settle(it->column, values[it->row] / it->value);
  }
  values.swap(result_);
}

void LinearSystem::SolveTransposed(std::vector<double>& values) {
  result_.assign(size_, 0);
  const auto rest = [&](int32_t column) {
    return values[column] - Dot(column, result_);
  };
  for (const Pivot& it : late_) result_[it.row] = rest(it.column) / it.value;
  const size_t size = core_rows_.size();
  part_.resize(size);
  for (size_t j = 0; j < size; ++j) part_[j] = rest(core_columns_[j]);
  for (size_t i = 0; i < size; ++i) {
    const double value = part_[i] /= core_[i * size + i];
    if (value == 0) continue;
    for (size_t j = i + 1; j < size; ++j) {
      part_[j] -= value * core_[i * size + j];
    }
  }
  for (size_t i = size; i-- > 0;) {
    const double value = result_[core_rows_[i]] = part_[i];
    if (value == 0) continue;
    for (size_t j = 0; j < i; ++j) part_[j] -= value * core_[i * size + j];
  }
  for (auto it = early_.rbegin(); it != early_.rend(); ++it) {
    result_[it->row] = rest(it->column) / it->value;
  }
  values.swap(result_);
}

}  // namespace firefighter::lp
