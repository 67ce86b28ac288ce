#include "src/network/plans/beam.h"

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

#include "src/base/random.h"
#include "src/network/fire.h"

namespace firefighter::network {
namespace {

constexpr int64_t kMostBytes = 16 << 20;  // Of one layer.
// So that the children of one fire do not fill the beam.
constexpr size_t kChoicesOfOneFire = 4;

// One more node burns, and what comes before its time is protected.
struct Choice {
  float rank;
  uint64_t burnt;  // A hash of all that has burnt then.
  int32_t state;
  int32_t index;  // In the state's front.

  bool operator<(const Choice& other) const {
    return std::tie(rank, burnt, state) <
           std::tie(other.rank, other.burnt, other.state);
  }
};

class Beam {
 public:
  Beam(const Kernel& kernel, const Exposure& exposure, BeamOptions options,
       Meter& meter)
      : kernel_(kernel),
        exposure_(exposure),
        options_(options),
        meter_(meter) {}

  ScoredPlan Run() {
    constexpr int32_t kFiresBetweenClocks = 64;
    fires_.assign(1, Fire(kernel_));
    ListChoices(0, 0);
    while (Select()) {
      std::swap(fires_, parents_);
      fires_.resize(std::max(fires_.size(), chosen_.size()));
      for (int32_t state = 0; state < Size(chosen_); ++state) {
        if (state % kFiresBetweenClocks == 0 && meter_.Exhausted())
          return best_;
        Make(state);
        ListChoices(state, chosen_[state].burnt);
      }
    }
    return best_;
  }

 private:
  void Make(int32_t state) {
    const Choice& choice = chosen_[state];
    Fire& fire = fires_[state] = parents_[choice.state];
    int32_t index = choice.index;
    for (; index >= fire.due(); fire.Advance(kernel_)) {
      index -= fire.due();
      while (fire.due() > 0) fire.Protect(0);
    }
    fire.Burn(kernel_, index);
    most_bytes_ = std::max(most_bytes_, fire.bytes());
    meter_.Spend(60 + fire.bytes() / 64);
  }

  // Adds `choice` to those from `first` on, which are the best few, in order.
  void Keep(const Choice& choice, size_t first) {
    if (choices_.size() == first + kChoicesOfOneFire) {
      if (!(choice < choices_.back())) return;
      choices_.pop_back();
    }
    choices_.insert(
        std::upper_bound(choices_.begin() + first, choices_.end(), choice),
        choice);
  }

  // Also offers the plan that protects the whole front, if that is legal.
  void ListChoices(int32_t state, uint64_t burnt) {
    const Fire& fire = fires_[state];
    const absl::Span<const int32_t> front = fire.front();
    const size_t first = choices_.size();
    for (int32_t begin = 0, end = 0; begin < Size(front); begin = end) {
      end = fire.EndOfTime(begin);
      const int32_t bank =
          kernel_.supply.By(fire.time_of(begin)) - Size(fire.plan());
      meter_.Spend(exposure_.Count(front.subspan(begin, end - begin),
                                   fire.seen(), exposures_));
      // A node that cannot be protected must burn, so no later one comes first.
      int32_t barred = kernel_.is_barred.empty() ? end : begin;
      while (barred < end && kernel_.is_protectable(front[barred])) ++barred;
      for (int32_t index = begin; index < end; ++index) {
        if (barred < end && index != barred) continue;
        const int32_t exposed = exposures_[index - begin];
        const Value weight = kernel_.weight[front[index]];
        if (fire.loss() + weight >= options_.cutoff) continue;
        const double rank =
            Size(front) + exposed - bank +
            per_weight_ * static_cast<double>(fire.loss() + weight);
        // Some node must burn now, and none would do less harm.
        const bool forced = begin == 0 && end > bank && exposed == 0 &&
                            weight == kernel_.lightest;
        if (forced) choices_.resize(first);
        Keep({static_cast<float>(rank),
              burnt ^ Scramble(options_.seed + front[index]), state, index},
             first);
        if (forced) return;
      }
      if (end > bank || barred < end) return;
    }
    if (fire.loss() >= best_.loss) return;
    best_ = fire.AsPlan();
    best_.plan.insert(best_.plan.end(), front.begin(), front.end());
    options_.cutoff = std::min(options_.cutoff, best_.loss);
  }

  // Makes the best distinct choices the next layer. False if there are none.
  bool Select() {
    meter_.Spend(15 * std::ssize(choices_));
    const auto width = static_cast<size_t>(
        std::clamp<int64_t>(kMostBytes / most_bytes_, 1, options_.width));
    std::sort(choices_.begin(), choices_.end());
    const auto same = [](auto& a, auto& b) { return a.burnt == b.burnt; };
    const auto repeats = std::unique(choices_.begin(), choices_.end(), same);
    choices_.resize(std::min<size_t>(repeats - choices_.begin(), width));
    std::swap(chosen_, choices_);
    choices_.clear();
    return !chosen_.empty();
  }

  const Kernel& kernel_;
  const Exposure& exposure_;
  BeamOptions options_;
  Meter& meter_;
  const double per_weight_ =
      kernel_.size() / static_cast<double>(kernel_.total);
  std::vector<Fire> fires_;
  std::vector<Fire> parents_;
  std::vector<Choice> chosen_;
  std::vector<Choice> choices_;
  std::vector<int32_t> exposures_;
  int64_t most_bytes_ = 1;
  ScoredPlan best_;
};

}  // namespace

ScoredPlan SearchBeam(const Kernel& kernel, const Exposure& exposure,
                      BeamOptions options, Meter& meter) {
  options.seed = Scramble(options.seed + 1);
  return Beam(kernel, exposure, options, meter).Run();
}

}  // namespace firefighter::network
