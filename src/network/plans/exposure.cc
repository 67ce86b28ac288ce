#include "src/network/plans/exposure.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

namespace firefighter::network {
namespace {

constexpr size_t kBlock = 8;  // The words in the widest vector register.
constexpr size_t kMostRowWords = 16 * kBlock;

size_t RowWords(const Kernel& kernel) {
  return (NodeSet::Word(kernel.size()) / kBlock + 1) * kBlock;
}

Exposure::Method Fastest(const Kernel& kernel) {
  const Exposure::Method best = Exposure::Available().back();
  const size_t words_per_arc = best == Exposure::Method::kAvx512 ? kBlock : 2;
  const size_t degree = kernel.out.arc_count() / kernel.size();
  return RowWords(kernel) <= std::min(kMostRowWords, degree * words_per_arc)
             ? best
             : Exposure::Method::kLists;
}

struct Rows {
  const uint64_t* bits;
  const uint64_t* seen;
  size_t words;
};

[[gnu::always_inline]] inline void CountInRows(Rows rows,
                                               absl::Span<const int32_t> nodes,
                                               int32_t* counts) {
  for (const int32_t node : nodes) {
    const uint64_t* const row = rows.bits + node * rows.words;
    int64_t count = 0;
    for (size_t word = 0; word < rows.words / kBlock * kBlock; ++word) {
      count += std::popcount(row[word] & ~rows.seen[word]);
    }
    *counts++ = static_cast<int32_t>(count);
  }
}

#ifdef __x86_64__
#define FF_TARGET(features) [[gnu::target(features)]]
#define FF_SUPPORTS(feature) (__builtin_cpu_supports(feature) != 0)
#else
#define FF_TARGET(features)
#define FF_SUPPORTS(feature) false
#endif

FF_TARGET("popcnt")
void CountByPopcount(Rows rows, absl::Span<const int32_t> nodes,
                     int32_t* counts) {
  CountInRows(rows, nodes, counts);
}

FF_TARGET("avx512f,avx512vpopcntdq")
void CountByAvx512(Rows rows, absl::Span<const int32_t> nodes,
                   int32_t* counts) {
  CountInRows(rows, nodes, counts);
}

}  // namespace

std::vector<Exposure::Method> Exposure::Available() {
  std::vector methods = {Method::kLists};
  if (FF_SUPPORTS("popcnt")) methods.push_back(Method::kPopcount);
  if (FF_SUPPORTS("avx512vpopcntdq")) methods.push_back(Method::kAvx512);
  return methods;
}

Exposure::Exposure(const Kernel& kernel) : Exposure(kernel, Fastest(kernel)) {}

Exposure::Exposure(const Kernel& kernel, Method method)
    : kernel_(kernel), method_(method) {
  if (method == Method::kLists) return;
  row_words_ = RowWords(kernel);
  rows_ = Zeros<uint64_t>(row_words_ * kernel.size());
  for (int32_t tail = 0; tail < kernel.size(); ++tail) {
    for (const int32_t head : kernel.out.heads(tail)) {
      rows_[tail * row_words_ + NodeSet::Word(head)] |= NodeSet::Bit(head);
    }
  }
}

int64_t Exposure::Count(absl::Span<const int32_t> nodes, const NodeSet& seen,
                        std::vector<int32_t>& counts) const {
  counts.resize(nodes.size());
  int64_t arcs = 0;
  for (const int32_t node : nodes) arcs += kernel_.out.degree(node);
  if (method_ == Method::kLists) {
    std::ranges::transform(nodes, counts.begin(), [&](int32_t node) {
      int32_t count = 0;
      for (const int32_t head : kernel_.out.heads(node)) {
        count += seen.Has(head) ? 0 : 1;
      }
      return count;
    });
  } else {
    std::array<uint64_t, kMostRowWords> padded;
    std::fill(std::ranges::copy(seen.words(), padded.begin()).out,
              padded.begin() + row_words_, 0);
    const auto count =
        method_ == Method::kAvx512 ? CountByAvx512 : CountByPopcount;
    count({rows_.data(), padded.data(), row_words_}, nodes, counts.data());
  }
  return 2 * Size(nodes) + arcs / 4;
}

}  // namespace firefighter::network
