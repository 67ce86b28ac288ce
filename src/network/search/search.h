// The exact search: branch and bound over fires.
#ifndef FIREFIGHTER_SRC_NETWORK_SEARCH_SEARCH_H_
#define FIREFIGHTER_SRC_NETWORK_SEARCH_SEARCH_H_

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "src/base/scratch.h"
#include "src/network/kernel.h"
#include "src/network/search/branching.h"
#include "src/run/control.h"
#include "src/tree/search/incumbent.h"

namespace firefighter::network {

// Takes the subproblems with the least bound first, which raises the bound of
// the whole fastest. Once they fill `memory`, it goes depth first. Each batch
// is split on all threads and merged in order, so their number changes nothing.
class Search {
 public:
  static constexpr int64_t kMemory = 48 << 20;

  Search(const Kernel& kernel, Incumbent& incumbent, Pruning pruning = {},
         int64_t memory = kMemory);

  // Goes on until the incumbent is closed or the Control reaches `work_limit`.
  void Run(int64_t work_limit, Control& control);

  // Frees the memory of the threads.
  void Rest() { branchers_.Free(); }

  bool depth_first() const { return depth_first_; }
  // What it has proved itself.
  Value bound() const { return bound_; }

 private:
  struct Open {
    // The least goes first.
    std::pair<Value, int64_t> rank;
    Subproblem problem;

    bool operator<(const Open& other) const { return rank > other.rank; }
  };

  struct Visit {
    int32_t bank;
    Value loss;
  };

  void Add(Subproblem problem);
  void Restart();
  void Prove(Value bound);
  bool IsDominated(Branches& branches);
  void SplitBatch(Control& control);

  const Kernel& kernel_;
  Incumbent& incumbent_;
  const Pruning pruning_;
  const int64_t memory_;
  Scratch<Brancher> branchers_;

  std::vector<Open> open_;  // A heap.
  int64_t open_bytes_ = 0;
  int64_t added_ = 0;
  Value bound_ = 0;
  bool depth_first_ = false;
  int32_t batch_size_ = 1;

  absl::flat_hash_map<std::string, Visit> memo_;
  int64_t memo_bytes_ = 0;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_SEARCH_SEARCH_H_
