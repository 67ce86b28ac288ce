// Branch and bound with the route bound.
#ifndef FIREFIGHTER_SRC_NETWORK_SEARCH_ROUTE_SEARCH_H_
#define FIREFIGHTER_SRC_NETWORK_SEARCH_ROUTE_SEARCH_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "src/base/scratch.h"
#include "src/network/bound/detours.h"
#include "src/network/bound/route_game.h"
#include "src/network/kernel.h"
#include "src/run/control.h"
#include "src/tree/search/incumbent.h"

namespace firefighter::network {

// Splits the plans by whether a node burns by some time, which moves the bound
// even where there are too many firefighters to try them one by one. The part
// with the least bound gets the next *round*: new routes against its fractional
// plan, and some turns of the game on them. It may never close a gap, which
// the search over fires always does. The number of threads changes nothing.
class RouteSearch {
 public:
  static constexpr int64_t kMemory = 96 << 20;

  RouteSearch(const Kernel& kernel, Incumbent& incumbent,
              int64_t memory = kMemory);

  // One round for each of a batch of parts. Returns their fractional plans,
  // rounded, which need not be legal.
  std::vector<Nodes> Step(Control& control);

  // No plan below the cutoff loses less.
  Value bound() const;
  // Until then its bound says little of where it is going.
  bool has_warmed_up() const { return added_ > 8; }
  // About what the next step takes. Unlimited if there is none.
  int64_t work_per_step() const {
    return open_.empty() ? kUnlimitedWork : work_per_step_;
  }

  // Frees the memory of the threads.
  void Rest() { workers_.Free(); }

 private:
  struct Part {
    std::vector<Claim> claims = {};
    std::shared_ptr<const Survey> survey = {};  // To go on from.
    int64_t bytes = 0;
    Value bound = 0;
    Value own_bound = 0;  // Without what it has inherited.
    int32_t rounds = 0;
    int32_t turns = 0;  // Of the next round.
    Value rank = 0;     // The bound, rounded up.
    int64_t number = 0;

    // The least bound goes first, and among equals the newest.
    bool operator<(const Part& other) const {
      return std::pair(rank, -number) > std::pair(other.rank, -other.number);
    }
  };
  struct Worker {
    Detours detours;
    RouteGame game;
  };
  struct Round {
    absl::InlinedVector<Part, 2> open;
    std::vector<Nodes> plans;
    int64_t work = 0;
  };

  Round Play(Part part, Value cutoff, Control& control);
  void Add(Part part);
  void MakeRoom();

  const Kernel& kernel_;
  Incumbent& incumbent_;
  const int64_t memory_;
  std::optional<Nodes> sure_;
  Scratch<Worker> workers_;
  std::shared_ptr<const Survey> root_;

  std::vector<Part> open_;  // A heap.
  int64_t open_bytes_ = 0;
  int64_t added_ = 0;
  Value dropped_ = kMustSave;  // The least bound of those that had no room.
  int32_t batch_size_ = 1;
  int64_t work_per_step_;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_SEARCH_ROUTE_SEARCH_H_
