#include "src/solve/region.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "absl/types/span.h"
#include "src/model/spread.h"
#include "src/model/tree.h"

namespace firefighter {
namespace {

// Holds a fire that ends at once. Tripling keeps all earlier regions together
// within half of the last.
constexpr int32_t kFirstArcs = 24;
constexpr int32_t kGrowthFactor = 3;

}  // namespace

Region::Region(const Instance& whole)
    : whole_(whole),
      arcs_(whole.ways().arcs),
      member_(arcs_.vertex_count(), kNoVertex) {}

int32_t Region::Join(int32_t vertex) {
  if (member_[vertex] == kNoVertex) {
    member_[vertex] = Size(vertex_);
    queue_.push_back(member_[vertex]);
    vertex_.push_back(vertex);
    // The only edge of a tip is the one that led to it.
    const bool is_tip = !whole_.ways().directed && Size(vertex_) > 1 &&
                        arcs_.degree(vertex) == 1;
    arcs_taken_.push_back(is_tip ? 1 : 0);
  }
  return member_[vertex];
}

bool Region::IsOpen(int32_t member) const {
  return arcs_taken_[member] < arcs_.degree(vertex_[member]);
}

// Breadth first, from the members in the queue.
void Region::Grow(int32_t arc_count) {
  for (size_t next = 0; next < queue_.size() && Size(tails_) < arc_count;
       ++next) {
    const int32_t tail = queue_[next];
    while (IsOpen(tail) && Size(tails_) < arc_count) {
      const int32_t arc = arcs_taken_[tail]++;
      tails_.push_back(tail);
      heads_.push_back(Join(arcs_.heads(vertex_[tail])[arc]));
      if (arcs_.timed()) delays_.push_back(arcs_.delays(vertex_[tail])[arc]);
    }
  }
  queue_.clear();
}

void Region::Reset(int32_t source) {
  for (const int32_t vertex : vertex_) member_[vertex] = kNoVertex;
  for (auto* const list : {&vertex_, &arcs_taken_, &tails_, &heads_})
    list->clear();
  delays_.clear();
  Join(source);
  Grow(kFirstArcs);
}

Instance Region::AsInstance() const {
  Instance part;
  part.graph.network = MakeNetwork({Size(vertex_), tails_, heads_},
                                   whole_.ways().directed, delays_);
  part.timing = whole_.timing;
  part.budgets = whole_.budgets;
  part = WithSources(std::move(part), {0});
  if (whole_.graph.weights != nullptr) {
    Array<double> weights(vertex_.size());
    std::ranges::transform(vertex_, weights.begin(), [&](int32_t vertex) {
      return whole_.weight(vertex);
    });
    part.graph.weights =
        std::make_shared<const Array<double>>(std::move(weights));
  }
  return part;
}

bool Region::GrowIfLeaking(const Instance& part, const Plan& plan) {
  fates_.resize(vertex_.size());
  WriteFates(part, plan, absl::MakeSpan(fates_), {});
  for (int32_t member = 0; member < Size(fates_); ++member) {
    if (static_cast<Fate>(fates_[member]) == kBurnt && IsOpen(member)) {
      queue_.push_back(member);
    }
  }
  if (queue_.empty()) return false;
  Grow(kGrowthFactor * arc_count());
  return true;
}

}  // namespace firefighter
