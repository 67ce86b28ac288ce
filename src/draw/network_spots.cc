#include "src/draw/network_spots.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>
#include <span>
#include <string_view>
#include <tuple>

namespace firefighter::draw {
namespace {

// Graphviz lays out this many in a few seconds, and draws more at given places.
constexpr size_t kMostLaidOut = 1500;
constexpr size_t kMostPlaced = 12'000;
constexpr size_t kLeastSurroundings = 400;

struct EdgeEnds {
  explicit EdgeEnds(Instance instance) {
    // With those that are blocked from the start.
    if (instance.open_edges != nullptr) instance.is_forest = false;
    ForEachEdge(instance, [&](int32_t tail, int32_t head) {
      tails.push_back(tail);
      heads.push_back(head);
    });
  }

  std::vector<int32_t> tails;
  std::vector<int32_t> heads;
};

class Neighbours {
 public:
  Neighbours(size_t count, const EdgeEnds& edges)
      : begin_(count + 1), others_(2 * edges.tails.size()) {
    for (const int32_t tail : edges.tails) ++begin_[tail];
    for (const int32_t head : edges.heads) ++begin_[head];
    std::partial_sum(begin_.begin(), begin_.end(), begin_.begin());
    for (size_t edge = edges.tails.size(); edge-- > 0;) {
      others_[--begin_[edges.tails[edge]]] = edges.heads[edge];
      others_[--begin_[edges.heads[edge]]] = edges.tails[edge];
    }
  }

  std::span<const int32_t> operator[](int32_t v) const {
    return {others_.data() + begin_[v], others_.data() + begin_[v + 1]};
  }

 private:
  std::vector<size_t> begin_;
  std::vector<int32_t> others_;
};

// As networkx names the vertices of a grid.
std::optional<Point> PlaceInName(std::string_view name) {
  Point place{};
  const char* at = name.data();
  const char* const end = at + name.size();
  for (const auto& [before, axis] : {std::pair("(", 0), std::pair(",", 1)}) {
    if (at == end || *at != *before) return std::nullopt;
    ++at;
    if (at != end && *at == ' ') ++at;
    const auto [next, error] = std::from_chars(at, end, place[axis]);
    if (error != std::errc() || !std::isfinite(place[axis]))
      return std::nullopt;
    at = next;
  }
  return std::string_view(at, end) == ")" ? std::optional(place) : std::nullopt;
}

// By vertex, or empty. A vertex without a place takes that of a neighbour.
std::vector<Point> Places(const Instance& instance, const Neighbours& next) {
  const size_t count = instance.vertex_count();
  std::vector<Point> places;
  if (const auto& given = instance.graph.positions)
    places.assign(given->begin(), given->end());
  places.resize(count, kNowhere);
  std::vector<int32_t> placed;
  std::vector<bool> known(count);
  for (size_t v = 0; v < count; ++v) {
    known[v] = !std::isnan(places[v][0] + places[v][1]);
    if (known[v]) placed.push_back(static_cast<int32_t>(v));
  }
  if (placed.empty()) {
    for (size_t v = 0; v < count; ++v) {
      const std::optional<Point> place =
          PlaceInName(VertexName(instance, static_cast<int32_t>(v)));
      if (!place.has_value()) return {};
      places[v] = *place;
    }
    return places;
  }
  for (size_t i = 0; i < placed.size(); ++i) {
    for (const int32_t v : next[placed[i]]) {
      if (known[v]) continue;
      Point sum = {0, 0};
      double around = 0;
      for (const int32_t other : next[v]) {
        if (!known[other]) continue;
        sum = {sum[0] + places[other][0], sum[1] + places[other][1]};
        ++around;
      }
      places[v] = {sum[0] / around, sum[1] / around};
      known[v] = true;
      placed.push_back(v);
    }
  }
  return places;
}

class Chooser {
 public:
  Chooser(const Instance& instance, const Fates& fates,
          const std::vector<double>& values)
      : fates_(fates.fates),
        stops_at_vertices_(!instance.closes_edges() && !instance.holds()),
        values_(values),
        edges_(instance),
        next_(values.size(), edges_),
        places_(Places(instance, next_)),
        most_(places_.empty() ? kMostLaidOut : kMostPlaced),
        from_(values.size(), -1),
        saves_(values) {
    Explore(fates.steps);
  }

  Spots Choose() {
    Spots result = {.spots = {},
                    .links = {},
                    .spot_of = {},
                    .has_places = !places_.empty()};
    std::vector<int32_t> leader(values_.size(), -1);
    for (const int32_t v : order_) leader[v] = v;
    if (order_.size() > most_) {
      result.has_places ? GroupByCell(leader) : GroupByBranch(leader);
    }
    std::vector<int32_t> spot_of(values_.size(), -1);
    for (const int32_t v : order_) {
      if (leader[v] == v && result.spots.size() < 2 * most_) {
        spot_of[v] = static_cast<int32_t>(result.spots.size());
        result.spots.push_back({.vertex = v});
      }
      spot_of[v] = spot_of[leader[v]];
      if (spot_of[v] >= 0) Add(v, result.spots[spot_of[v]]);
    }
    for (size_t v = 0; v < spot_of.size(); ++v) {
      if (spot_of[v] < 0) ++result.left_out[fates_[v]];
    }
    for (size_t edge = 0; edge < edges_.tails.size(); ++edge) {
      const int32_t tail = spot_of[edges_.tails[edge]];
      const int32_t head = spot_of[edges_.heads[edge]];
      if (std::min(tail, head) >= 0 && tail != head) {
        result.links.emplace_back(tail, head);
      }
    }
    std::ranges::sort(result.links);
    result.links.erase(std::unique(result.links.begin(), result.links.end()),
                       result.links.end());
    result.spot_of = std::move(spot_of);
    return result;
  }

 private:
  // Lists the fire in order of time, the protected vertices, and then the rest
  // by their distance from those, as far as they are to be shown.
  void Explore(const std::vector<int32_t>& steps) {
    for (const int32_t fate : {kBurnt, kProtected}) {
      for (size_t v = 0; v < fates_.size(); ++v) {
        if (fates_[v] == fate) order_.push_back(static_cast<int32_t>(v));
      }
    }
    std::ranges::stable_sort(
        order_, {}, [&](int32_t v) { return std::pair(fates_[v], steps[v]); });
    const size_t fire = order_.size();
    const size_t wanted = fates_.size() <= most_
                              ? fates_.size()
                              : fire + std::max(fire, kLeastSurroundings);
    size_t shown = 0;
    std::vector<bool> passed(fates_.size());
    for (size_t i = 0, ring_end = fire; i < order_.size(); ++i) {
      if (i == ring_end) {
        if (shown == 0 && i >= wanted) shown = i;
        ring_end = order_.size();
      }
      const int32_t v = order_[i];
      passed[v] = true;
      for (const int32_t other : next_[v]) {
        if (passed[other] || from_[other] >= 0) continue;
        if (fates_[other] == kSaved && fates_[v] == kBurnt &&
            stops_at_vertices_)
          continue;
        if (fates_[other] == kSaved && fates_[v] == kUnreached) continue;
        from_[other] = v;
        if (fates_[other] >= kSaved) order_.push_back(other);
      }
    }
    for (size_t i = order_.size(); i-- > fire;) {
      const int32_t v = order_[i];
      if (fates_[v] == kSaved) saves_[from_[v]] += saves_[v];
    }
    if (shown > 0) order_.resize(shown);
    if (places_.empty()) return;
    const auto is_nowhere = [&](int32_t v) {
      return std::isnan(places_[v][0] + places_[v][1]);
    };
    if (is_nowhere(order_[0])) order_.clear();
    std::erase_if(order_, is_nowhere);
  }

  void GroupByCell(std::vector<int32_t>& leader) const {
    Point low = places_[order_[0]];
    double side = 0;
    for (const size_t axis : {0, 1}) {
      const auto [least, most] = std::ranges::minmax(
          order_, {}, [&](int32_t v) { return places_[v][axis]; });
      low[axis] = places_[least][axis];
      side = std::max(side, places_[most][axis] - low[axis]);
    }
    const double cell = side / std::sqrt(static_cast<double>(most_)) + 1e-300;
    std::map<std::tuple<double, double, int32_t>, int32_t> firsts;
    for (const int32_t v : order_) {
      const std::tuple key(std::floor((places_[v][0] - low[0]) / cell),
                           std::floor((places_[v][1] - low[1]) / cell),
                           fates_[v]);
      leader[v] = firsts.try_emplace(key, v).first->second;
    }
  }

  // Cuts the tree of `from_` into pieces of one fate.
  void GroupByBranch(std::vector<int32_t>& leader) const {
    const size_t full = 2 * order_.size() / most_;
    std::vector<size_t> sizes(values_.size(), 1);
    for (auto v = order_.rbegin(); v != order_.rend(); ++v) {
      const int32_t above = from_[*v];
      if (above < 0 || sizes[*v] >= full || fates_[above] != fates_[*v] ||
          fates_[*v] == kProtected) {
        continue;
      }
      sizes[above] += sizes[*v];
      leader[*v] = above;
    }
    for (const int32_t v : order_) leader[v] = leader[leader[v]];
  }

  void Add(int32_t v, Spot& spot) const {
    ++spot.count;
    spot.value += values_[v];
    if (fates_[v] == kProtected) spot.saves += saves_[v];
    for (size_t axis = 0; axis < 2 && !places_.empty(); ++axis) {
      spot.place[axis] += (places_[v][axis] - spot.place[axis]) /
                          static_cast<double>(spot.count);
    }
  }

  const std::vector<int32_t>& fates_;
  const bool stops_at_vertices_;  // So that they lie between burnt and saved.
  const std::vector<double>& values_;
  const EdgeEnds edges_;
  const Neighbours next_;
  const std::vector<Point> places_;
  const size_t most_;
  std::vector<int32_t> order_;
  std::vector<int32_t> from_;  // By vertex: an earlier neighbour, or -1.
  std::vector<double> saves_;
};

}  // namespace

Spots ChooseSpots(const Instance& instance, const Fates& fates,
                  const std::vector<double>& values) {
  return Chooser(instance, fates, values).Choose();
}

}  // namespace firefighter::draw
