#include "src/tree/search/front_search.h"

#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "src/tree/search/arities.h"

namespace firefighter {
namespace {

constexpr int32_t kNone = std::numeric_limits<int32_t>::max();

// A node is *exposed* once its parent burns, and *due* on its own level. Only
// due nodes are protected; an unused firefighter is carried on, for a node that
// is exposed already. (Any other node has a due ancestor, which is better.)
class FrontSearch {
 public:
  FrontSearch(const Forest& forest, const Prices& prices, Problem problem,
              Incumbent& incumbent)
      : forest_(forest),
        prices_(prices),
        incumbent_(incumbent),
        cutoff_(incumbent.cutoff()),
        last_exposed_(forest.step.size()),
        exposed_before_(forest.size()) {
    Appraise(forest, prices, appraisal_);
    if (problem == Problem::kRmfc) arities_.emplace(forest);
  }

  void Run(int64_t work, Control& control) {
    constexpr int64_t kWorkBetweenChecks = 1 << 16;
    control.Spend(2 * int64_t{forest_.size()});
    if (appraisal_.bound() < cutoff_) {
      burning_ = {kRoot};
      Level sources;
      sources.later_value = appraisal_.budget_value;
      Spread(sources, appraisal_.burn[kRoot]);
    }
    const int64_t limit = control.work() + work;
    while (!levels_.empty()) {
      if (work_ >= std::min(kWorkBetweenChecks, limit - control.work())) {
        control.Spend(std::exchange(work_, 0));
        if (control.Exhausted(limit)) return;
      }
      Step(levels_.back());
    }
    control.Spend(work_);
    incumbent_.Prove(cutoff_);
  }

 private:
  // The choice on one level. Indices are into `due_`.
  struct Level {
    int32_t level = 0;
    int32_t begin = 0;  // The due nodes, most costly to burn first.
    int32_t cheap = 0;  // The first that is not worth a carried firefighter.
    int32_t end = 0;
    int32_t next = 0;            // The first undecided one.
    int32_t burnt_leaf = kNone;  // The first leaf left to burn.
    int32_t first_choice = 0;    // Into `choices_`.
    int32_t first_spread = 0;    // Into `spread_`.
    int32_t waiting = 0;         // Exposed nodes of later levels.
    bool fresh = true;
    int64_t slots = 0;
    Value carry_price = 0;
    Wide later_value = 0;  // Of the budgets of later levels.
    // Weight burnt so far, plus the cost of the waiting nodes, plus the burn
    // cost of each due node that is not chosen.
    Wide committed = 0;
  };

  // The least loss that the prices allow if `at.next` is the first undecided.
  Wide Bound(const Level& at) const {
    const int64_t must_spend = at.slots - at.waiting;
    const int64_t spent =
        std::clamp<int64_t>(std::max<int64_t>(at.cheap - at.next, must_spend),
                            0, std::min<int64_t>(at.slots, at.end - at.next));
    const int64_t carried = std::min<int64_t>(at.slots - spent, at.waiting);
    return at.committed - (burn_sums_[at.next + spent] - burn_sums_[at.next]) -
           Wide{carried} * at.carry_price - at.later_value;
  }

  void Choose(Level& at) {
    choices_.push_back(at.next);
    at.committed -= appraisal_.burn[due_[at.next++]];
    --at.slots;
  }

  // Lets the last chosen node burn instead, and reopens those after it.
  void Unchoose(Level& at) {
    at.next = choices_.back();
    choices_.pop_back();
    at.committed += appraisal_.burn[due_[at.next]];
    ++at.slots;
    if (at.burnt_leaf > at.next) at.burnt_leaf = kNone;
    PassOver(at);
  }

  void PassOver(Level& at) const {
    if (forest_.is_leaf(due_[at.next])) {
      at.burnt_leaf = std::min(at.burnt_leaf, at.next);
    }
    ++at.next;
  }

  // Decides the undecided nodes, protecting where it can. Returns whether that
  // gives a choice worth following.
  bool Extend(Level& at) {
    while (Bound(at) < cutoff_) {
      work_ += 3;
      if (at.slots == 0 || at.next == at.end) {
        const bool all_chosen =
            Size(choices_) - at.first_choice == at.end - at.begin;
        return all_chosen || at.slots <= at.waiting;
      }
      // A leaf is never protected while a heavier one burns.
      if (at.burnt_leaf != kNone && forest_.is_leaf(due_[at.next])) {
        PassOver(at);
      } else {
        Choose(at);
      }
    }
    return false;
  }

  // Follows the level's next choice, or leaves the level if there is none.
  void Step(Level& at) {
    ++work_;
    Unspread(at.first_spread);
    if (!std::exchange(at.fresh, false)) {
      if (Size(choices_) == at.first_choice) {
        due_.resize(at.begin);
        burn_sums_.resize(at.begin + 1);
        levels_.pop_back();
        return;
      }
      Unchoose(at);
    }
    if (!Extend(at)) return;
    burning_.clear();
    for (int32_t i = at.begin, choice = at.first_choice; i < at.end; ++i) {
      if (choice < Size(choices_) && choices_[choice] == i) {
        ++choice;
      } else {
        burning_.push_back(due_[i]);
      }
    }
    work_ += at.end - at.begin;
    if (arities_ && arities_->Hopeless(burning_, at.slots)) return;
    Spread(at, at.committed);
  }

  // Burns `burning_`, then opens the next level that has a due node.
  void Spread(const Level& from, Wide committed) {
    int32_t exposed = from.waiting;
    for (const int32_t node : burning_) {
      for (int32_t child = forest_.first_child[node]; child != kRoot;
           child = forest_.next_sibling[child]) {
        exposed_before_[child] =
            std::exchange(last_exposed_[forest_.level[child]], child);
        spread_.push_back(child);
        ++exposed;
      }
    }
    work_ += 2 * int64_t{exposed - from.waiting};
    if (exposed == 0) return Offer(committed);

    Level next;
    next.level = from.level;
    next.slots = std::min<int64_t>(from.slots, from.waiting);
    next.later_value = from.later_value;
    do {
      ++work_;
      const int64_t budget = forest_.budget[++next.level];
      next.slots += budget;
      next.later_value -= Wide{budget} * prices_[next.level];
    } while (last_exposed_[next.level] == kRoot);
    next.committed = committed;
    Open(next, exposed);
  }

  void Open(Level at, int32_t exposed) {
    const Array<Value>& burn = appraisal_.burn;
    at.begin = at.cheap = at.next = Size(due_);
    for (int32_t node = last_exposed_[at.level]; node != kRoot;
         node = exposed_before_[node]) {
      due_.push_back(node);
    }
    at.end = Size(due_);
    std::sort(due_.begin() + at.begin, due_.end(), [&](int32_t a, int32_t b) {
      return burn[a] != burn[b] ? burn[a] > burn[b] : a < b;
    });
    at.carry_price = at.level < forest_.depth() ? prices_[at.level + 1] : 0;
    for (int32_t i = at.begin; i < at.end; ++i) {
      const Value cost = burn[due_[i]];
      burn_sums_.push_back(burn_sums_.back() + cost);
      at.committed += cost - std::min(cost, prices_[at.level]);
      if (cost > at.carry_price) ++at.cheap;
    }
    work_ += 10 + 8 * int64_t{at.end - at.begin};
    at.waiting = exposed - (at.end - at.begin);
    at.first_choice = Size(choices_);
    at.first_spread = Size(spread_);
    levels_.push_back(at);
  }

  void Unspread(int32_t size) {
    for (; Size(spread_) > size; spread_.pop_back()) {
      const int32_t node = spread_.back();
      last_exposed_[forest_.level[node]] = exposed_before_[node];
    }
  }

  // The fire is out, so all that is committed is loss, unless a cost on the way
  // stopped at kMustSave.
  void Offer(Wide committed) {
    if (committed >= incumbent_.loss()) return;
    Nodes picks;
    for (const int32_t choice : choices_) picks.push_back(due_[choice]);
    incumbent_.Offer(forest_, picks, LossOf(forest_, picks));
    work_ += forest_.size();
    cutoff_ = incumbent_.cutoff();
  }

  const Forest& forest_;
  const Prices& prices_;
  Incumbent& incumbent_;
  Value cutoff_;
  Appraisal appraisal_;
  std::optional<Arities> arities_;
  int64_t work_ = 0;

  // The exposed nodes, as one linked stack for each level.
  Array<int32_t> last_exposed_;
  Array<int32_t> exposed_before_;
  Nodes spread_;  // The same nodes, in order of exposure.

  std::vector<Level> levels_;
  Nodes due_;
  std::vector<Wide> burn_sums_ = {0};  // Prefix sums over `due_`.
  std::vector<int32_t> choices_;
  Nodes burning_;
};

}  // namespace

void SearchFronts(const Forest& forest, const Prices& prices, Problem problem,
                  int64_t work, Incumbent& incumbent, Control& control) {
  control.Count("front_searches");
  FrontSearch(forest, prices, problem, incumbent).Run(work, control);
}

}  // namespace firefighter
