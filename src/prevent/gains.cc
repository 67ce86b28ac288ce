#include "src/prevent/gains.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "src/network/dominators.h"
#include "src/network/kernel.h"
#include "src/run/time_check.h"

namespace firefighter::prevent {
namespace {

// A million sites then take a few thousand steps to search.
constexpr int32_t kBlock = 256;

}  // namespace

// Sums what its thread's branches change, until that is collected.
class Gains::Worker {
 public:
  explicit Worker(const Gains& gains)
      : gains_(gains),
        change_(Zeros<Value>(gains.ensemble_.site_count())),
        is_changed_(Zeros<uint8_t>(gains.ensemble_.site_count())) {}

  // Follows the branch under the plan, with the opposite for `toggled`. Calls
  // `meet(site)` for each that it gets to, protected or not.
  template <typename Meet>
  void Follow(int32_t branch, int32_t toggled, const Meet& meet);
  // Adds `sign` times the loss and the gains of the branch that was followed.
  void Count(Value sign);

  void HandOver(Gains& gains);

 private:
  // A node that burns, in breadth-first order. The sources together are the
  // first, so a node comes after all that dominate it.
  struct Burnt {
    int32_t node;
    int32_t site;
    int32_t parent;
    int32_t dominator;
    Value behind;
  };

  bool LiftDominators();
  void FindDominators();

  const Gains& gains_;
  std::vector<Burnt> burnt_;
  int32_t count_ = 0;            // Of those.
  std::vector<int32_t> number_;  // By node: its place in `burnt_`, or 0.
  std::vector<std::pair<int32_t, int32_t>> further_arcs_;

  // By site.
  Array<Value> change_;
  Array<uint8_t> is_changed_;
  Sites changed_;
  Value loss_ = 0;
  int64_t work_ = 0;
};

template <typename Meet>
void Gains::Worker::Follow(int32_t branch, int32_t toggled, const Meet& meet) {
  const auto [fire, starts] = gains_.ensemble_.branch(branch);
  if (Size(number_) < fire.size()) {
    number_.resize(fire.size());
    burnt_.resize(fire.size());
  }
  further_arcs_.clear();
  Burnt* const burnt = burnt_.data();
  int32_t* const number = number_.data();
  const uint8_t* const is_protected = gains_.is_protected_.data();
  int32_t count = 1;
  const auto spread = [&, &fire = fire](int32_t tail, int32_t head) {
    const int32_t site = fire.vertex(head);
    if (head < fire.source_count()) return;
    meet(site);
    if ((is_protected[site] != 0) != (site == toggled)) return;
    if (number[head] == 0) {
      number[head] = count;
      burnt[count++] = {head, site, tail, tail, 0};
    } else if (burnt[number[head]].parent != 0) {
      // No way to a neighbour of a source matters but the direct one.
      further_arcs_.emplace_back(tail, number[head]);
    }
  };
  burnt[0] = {};
  for (const int32_t start : starts) spread(0, start);
  for (int32_t at = 1; at < count; ++at)
    fire.EachHead(burnt[at].node, [&](int32_t head) { spread(at, head); });
  for (int32_t at = 1; at < count; ++at) number[burnt[at].node] = 0;
  count_ = count;
  work_ += 20 + 4 * (count + Size(further_arcs_));
}

// Most fires are nearly trees, where it is quickest to lift each dominator
// above both tails of its node until none moves. Gives up where that is slow.
bool Gains::Worker::LiftDominators() {
  const int64_t limit = work_ + 30 * int64_t{count_ + Size(further_arcs_)};
  for (bool moved = true; std::exchange(moved, false);) {
    for (const auto& [tail, head] : further_arcs_) {
      int32_t above = burnt_[head].dominator;
      for (int32_t other : {tail, burnt_[head].parent}) {
        for (; above != other && above != 0; ++work_) {
          const int32_t next = burnt_[std::max(above, other)].dominator;
          (above > other ? above : other) = next;
        }
      }
      moved |= std::exchange(burnt_[head].dominator, above) != above;
      if (++work_ > limit) return false;
    }
  }
  return true;
}

void Gains::Worker::FindDominators() {
  const auto gather = [&](bool reversed) {
    return Arcs::Gather(count_, false, [&](const auto& add) {
      const auto arc = [&](int32_t tail, int32_t head) {
        reversed ? add(head, tail, 1) : add(tail, head, 1);
      };
      for (int32_t at = 1; at < count_; ++at) arc(burnt_[at].parent, at);
      for (const auto& [tail, head] : further_arcs_) arc(tail, head);
    });
  };
  const Array<int32_t> dominators = network::Dominators(
      gather(false), gather(true), TimeCheck(gains_.control_));
  for (int32_t at = 1; at < count_; ++at) burnt_[at].dominator = dominators[at];
  work_ += 100 + 20 * int64_t{count_ + Size(further_arcs_)};
}

void Gains::Worker::Count(Value sign) {
  if (gains_.control_.tuning().small_thresholds || !LiftDominators())
    FindDominators();
  for (int32_t at = count_ - 1; at > 0; --at) {
    const auto [node, site, parent, dominator, behind] = burnt_[at];
    const Value gain = behind + gains_.ensemble_.weight[site];
    burnt_[dominator].behind += gain;
    if (std::exchange(is_changed_[site], 1) == 0) changed_.push_back(site);
    change_[site] += sign * gain;
  }
  loss_ += sign * burnt_[0].behind;
  work_ += count_;
}

void Gains::Worker::HandOver(Gains& gains) {
  for (const int32_t site : changed_) {
    is_changed_[site] = 0;
    if (const Value change = std::exchange(change_[site], 0); change != 0) {
      gains.Add(site, change);
      gains.journal_.emplace_back(site, change);
    }
  }
  changed_.clear();
  gains.loss_ += std::exchange(loss_, 0);
  gains.control_.Spend(std::exchange(work_, 0));
}

Gains::Gains(const Ensemble& ensemble, const Purse& purse, Control& control)
    : ensemble_(ensemble),
      purse_(purse),
      control_(control),
      workers_([this] { return std::make_unique<Worker>(*this); }),
      is_protected_(Zeros<uint8_t>(ensemble.site_count())),
      gain_(Zeros<Value>(ensemble.site_count())),
      ceiling_(ensemble.site_count() / kBlock + 1) {}

Gains::~Gains() = default;

// The sums are whole, so it does not matter which thread had which fire.
void Gains::Collect() {
  workers_.Each([this](Worker& worker) { worker.HandOver(*this); });
}

void Gains::Take(const Sites& plan) {
  for (const int32_t site : std::exchange(plan_, plan)) is_protected_[site] = 0;
  for (const int32_t site : plan_) is_protected_[site] = 1;
  left_ = purse_.Left(plan_);
  loss_ = kMustSave;
  control_.Spend(2 * int64_t{Size(plan_)});
}

void Gains::Reset(const Sites& plan) {
  Take(plan);
  for (const int32_t site : ensemble_.reached) gain_[site] = 0;
  const int32_t count = ensemble_.branch_count();
  InStretches(count, ensemble_.entry_count, control_,
              [&](int32_t first, int32_t last) {
                Worker& worker = workers_.ForThisThread();
                for (int32_t branch = first; branch < last; ++branch) {
                  worker.Follow(branch, kNoVertex, [](int32_t) {});
                  worker.Count(1);
                }
              });
  loss_ = 0;
  Collect();
  journal_.clear();
}

// Adds the site to the plan, or takes it out if it is the last.
void Gains::Toggle(int32_t site) {
  const absl::Span<const int32_t> met = ensemble_.BranchesAt(site);
  const int64_t entries =
      ensemble_.entry_count * Size(met) / Size(ensemble_.fires);
  InStretches(Size(met), entries, control_, [&](int32_t first, int32_t last) {
    Worker& worker = workers_.ForThisThread();
    for (const int32_t branch : met.subspan(first, last - first)) {
      bool meets = false;
      worker.Follow(branch, kNoVertex,
                    [&](int32_t at) { meets |= at == site; });
      if (!meets) continue;
      worker.Count(-1);
      worker.Follow(branch, site, [](int32_t) {});
      worker.Count(1);
    }
  });
  Collect();
  const bool joins = (is_protected_[site] ^= 1) != 0;
  joins ? plan_.push_back(site) : plan_.pop_back();
  left_ += joins ? -purse_.cost[site] : purse_.cost[site];
}

double Gains::Yield(int32_t site) const {
  return gain_[site] > 0 && purse_.cost[site] > 0
             ? network::Real(gain_[site]) / network::Real(purse_.cost[site])
             : 0;
}

void Gains::Add(int32_t site, Value gain) {
  gain_[site] += gain;
  double& ceiling = ceiling_[site / kBlock];
  if (gain > 0) ceiling = std::max(ceiling, Yield(site));
}

// kNoVertex if none fits and saves.
int32_t Gains::Best() {
  int32_t best = kNoVertex;
  double most = 0;
  for (int32_t block = 0; block < Size(ceiling_) && left_ > 0; ++block) {
    if (ceiling_[block] <= most) continue;
    ceiling_[block] = 0;
    for (int32_t site = block * kBlock,
                 end = std::min(site + kBlock, Size(gain_));
         site < end; ++site) {
      const double yield = Yield(site);
      ceiling_[block] = std::max(ceiling_[block], yield);
      if (yield <= most || purse_.cost[site] > left_) continue;
      best = site;
      most = yield;
    }
  }
  // An estimate, as the ceilings depend on the order of the threads.
  control_.Spend(Size(ceiling_) + std::min(Size(gain_), 4 * kBlock));
  return best;
}

void Gains::Fill() {
  for (int32_t site; (site = Best()) != kNoVertex; journal_.clear())
    Toggle(site);
}

void Gains::Swap(int64_t work_limit) {
  for (size_t failures = 0;
       failures < plan_.size() && !control_.Exhausted(work_limit); ++failures) {
    std::ranges::rotate(plan_, plan_.begin() + 1);
    control_.Spend(Size(plan_));
    if (purse_.cost[plan_.back()] == 0) continue;
    const ScoredPlan before = plan();
    const int32_t out = plan_.back();
    journal_.clear();
    Toggle(out);
    for (int32_t site; (site = Best()) != kNoVertex;) {
      // The last site is known to save its gain, and need not be tried.
      const bool is_last = purse_.cost[site] == left_;
      if (site == out || (is_last && loss_ - gain_[site] >= before.loss)) break;
      Toggle(site);
    }
    if (loss_ < before.loss ||
        (loss_ == before.loss && plan_.size() < before.plan.size())) {
      Fill();
      failures = -1;
      continue;
    }
    for (const auto& [site, change] : journal_) Add(site, -change);
    Take(before.plan);
    loss_ = before.loss;
  }
}

Sites Gains::InUse(Sites plan) {
  Take(plan);
  std::vector<bool> is_met(ensemble_.site_count());
  Worker& worker = workers_.ForThisThread();
  for (int32_t branch = 0; branch < ensemble_.branch_count(); ++branch)
    worker.Follow(branch, kNoVertex,
                  [&](int32_t site) { is_met[site] = true; });
  std::erase_if(plan, [&](int32_t site) { return !is_met[site]; });
  return plan;
}

}  // namespace firefighter::prevent
