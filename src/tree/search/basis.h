// Where the simplex of price_simplex.h stands, and the bound that this proves.
#ifndef FIREFIGHTER_SRC_TREE_SEARCH_BASIS_H_
#define FIREFIGHTER_SRC_TREE_SEARCH_BASIS_H_

#include <memory>
#include <vector>

#include "src/tree/search/prices.h"
#include "src/tree/search/shapes.h"

namespace firefighter {

// A whole number in every plan: how many nodes of one shape burn, or else a sum
// of those counts with a factor for each shape.
struct Tally {
  static constexpr int32_t kLargestFactor = 1 << 12;

  int32_t shape = kNoShape;
  std::shared_ptr<const Array<int32_t>> factors = nullptr;

  bool operator==(const Tally&) const = default;

  // Calls `visit(shape, factor)` for each term.
  template <typename Visit>
  void ForTerms(const Visit& visit) const {
    if (factors == nullptr) return visit(shape, 1);
    const int32_t* const factor = factors->data();
    for (int32_t at = 0, end = Size(*factors); at < end; ++at) {
      visit(at, factor[at]);
    }
  }
};

// Holds a tally within limits. Like a budget, it has a price: a toll on each
// unit, positive at `most` and negative at `least`.
struct Quota {
  enum class Side : uint8_t { kLoose, kAtLeast, kAtMost };
  static constexpr int64_t kNoLimit = int64_t{1} << 50;

  Tally tally;
  int64_t least = -kNoLimit;
  int64_t most = kNoLimit;
  Side side = Side::kLoose;
  double toll = 0;

  // The limit that a quota which is not loose is at.
  int64_t limit() const { return side == Side::kAtMost ? most : least; }
};

struct Basis {
  // What a level passes on to the next.
  enum class Carry : uint8_t {
    kFree,    // Any firefighters, so both have one price.
    kNone,    // None, and the price may drop.
    kPinned,  // The price drops, but no split says by how much.
  };

  std::vector<double> prices;  // By level, with a 0 after the last.
  std::vector<Carry> carries;  // By level.
  std::vector<int32_t> splits;
  std::vector<Quota> quotas;

  // The quota on `tally`, which is added if there is none.
  Quota& QuotaOn(const Tally& tally);
  // The prices, in the form of prices.h.
  Prices WholePrices() const;
};

// No plan within the quotas loses less. This is the pricing pass with tolls, in
// integers, and it holds for any prices and tolls.
Value ProvenBound(const Forest& forest, const Shapes& shapes,
                  const Basis& basis);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_TREE_SEARCH_BASIS_H_
