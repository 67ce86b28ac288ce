#include "src/draw/network_picture.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/base/status.h"
#include "src/draw/dot_text.h"
#include "src/draw/network_spots.h"
#include "src/draw/palette.h"

namespace firefighter::draw {
namespace {

constexpr size_t kMostNamed = 60;
constexpr size_t kMostRoomy =
    700;  // Beyond, neato is slow and spots are small.
constexpr size_t kMostOrdinals = 60;
constexpr size_t kMostLinks = 25'000;
constexpr double kPointsPerInch = 72;

// A bare number would read as the name of a vertex.
std::string Ordinal(int32_t number) {
  constexpr std::array kEndings = {"th", "st", "nd", "rd"};
  const bool is_plain = number % 10 > 3 || number % 100 / 10 == 1;
  return Join(number, kEndings[is_plain ? 0 : number % 10]);
}

class NetworkPicture {
 public:
  NetworkPicture(const Scene& scene, Spots shown)
      : scene_(scene),
        shown_(std::move(shown)),
        named_(shown_.spots.size() <= kMostNamed) {
    for (const Spot& spot : shown_.spots) {
      ++drawn_[FateOf(spot)];
      most_saved_ = std::max(most_saved_, spot.saves);
      largest_ = std::max(largest_, spot.count);
      has_targets_ |= IsTarget(spot);
      if (FateOf(spot) != kBurnt) continue;
      const double time = times_[spot.vertex];
      origin_ = std::fmin(origin_, time);
      last_ = std::fmax(last_, time);
      if (!IsSource(spot)) first_ = std::fmin(first_, time);
    }
    if (shown_.has_places) FitPlaces();
    for (const Move& move : scene.plan.moves) steps_.insert(move.step);
    move_at_.assign(shown_.spots.size(), nullptr);
    for (const Move& move : scene.plan.moves) {
      const int32_t at = shown_.spot_of[move.vertex];
      if (at >= 0 && !move.site().is_edge() && move_at_[at] == nullptr)
        move_at_[at] = &move;
    }
  }

  std::string Dot() const {
    const bool directed =
        !instance_.is_forest && instance_.graph.network->directed;
    const std::string font = Attribute("fontname", kFont);
    const char* const layout = shown_.has_places ? "nop"
                               : named_ ? "neato overlap=vpsc sep=\"+4\""
                               : shown_.spots.size() <= kMostRoomy
                                   ? "neato"
                                   : "sfdp overlap=prism0 overlap_scaling=-2.5";
    std::string dot = Join(
        "digraph plan {\n  graph [layout=", layout,
        " pad=0.2 bgcolor=white outputorder=edgesfirst labelloc=b fontsize=12",
        font, " label=<", Legend(), ">]\n  node [shape=circle style=filled",
        " fixedsize=shape fontsize=10 label=\"\" penwidth=0.6", font,
        "]\n  edge [arrowsize=0.4 penwidth=0.6",
        named_ ? " len=0.85" : " len=0.5",
        directed && named_ ? "" : " dir=none", Attribute("color", kMidGrey),
        "]\n");
    // Moves and sources come last, and so lie on top.
    for (const bool on_top : {false, true}) {
      for (size_t i = 0; i < shown_.spots.size(); ++i) {
        if ((move_at_[i] != nullptr || IsSource(shown_.spots[i])) == on_top)
          dot += Node(shown_.spots[i], move_at_[i]);
      }
    }
    const auto link = [&](int32_t tail, int32_t head,
                          const std::string& style) {
      if (std::min(tail, head) < 0 || tail == head) return;
      Append(dot, "  v", shown_.spots[tail].vertex, " -> v",
             shown_.spots[head].vertex, style, "\n");
    };
    std::set<std::pair<int32_t, int32_t>> closed;
    const auto close = [&](Site edge, const std::string& label) {
      if (!edge.is_edge()) return;
      const int32_t tail = shown_.spot_of[edge.tail];
      const int32_t head = shown_.spot_of[edge.vertex];
      closed.insert(std::minmax(tail, head));
      link(tail, head,
           Join(" [class=closed dir=both arrowhead=tee arrowtail=tee "
                "arrowsize=0.8 "
                "len=1.5 penwidth=3 fontsize=10",
                font, Attribute("color", kBlue), Attribute("fontcolor", kBlue),
                label.empty() ? "" : Join(" label=<", label, ">"), "]"));
    };
    for (const Move& move : scene_.plan.moves)
      close(move.site(), MoveLabel(move));
    if (instance_.rules != nullptr) {
      for (const Site& site : instance_.rules->in_place) close(site, "");
    }
    for (size_t i = 0; i < shown_.links.size(); i += Stride()) {
      const auto [tail, head] = shown_.links[i];
      // Without arrows, one line stands for both directions.
      const bool is_drawn =
          !named_ && head < tail &&
          std::ranges::binary_search(shown_.links, std::pair(head, tail));
      if (!is_drawn && !closed.contains(std::minmax(tail, head)))
        link(tail, head, "");
    }
    return dot + "}\n";
  }

 private:
  int32_t FateOf(const Spot& spot) const { return fates_.fates[spot.vertex]; }
  bool ShowsOrdinals() const {
    return !named_ && steps_.size() <= kMostOrdinals;
  }
  std::string MoveLabel(const Move& move) const {
    if (named_)
      return instance_.graph.calendar.When(instance_.TimeOfStep(move.step));
    const auto before = std::distance(steps_.begin(), steps_.find(move.step));
    return ShowsOrdinals() ? Ordinal(static_cast<int32_t>(before) + 1) : "";
  }
  bool IsSource(const Spot& spot) const {
    return instance_.is_source(spot.vertex);
  }
  double Lateness(double time) const {
    return last_ > origin_ ? (time - origin_) / (last_ - origin_) : 0;
  }
  bool IsTarget(const Spot& spot) const {
    return scene_.plan.is_rmfc() && spot.value > 0;
  }
  size_t Stride() const { return shown_.links.size() / kMostLinks + 1; }

  // Scales the places to points, so that the spots have room on average.
  void FitPlaces() {
    const double room = named_                              ? 58
                        : shown_.spots.size() <= kMostRoomy ? 24
                                                            : 12;
    Point low{};
    double side = 0;
    for (const size_t axis : {0, 1}) {
      const auto [least, most] = std::ranges::minmax(
          shown_.spots, {}, [&](const Spot& spot) { return spot.place[axis]; });
      low[axis] = least.place[axis];
      side = std::max(side, most.place[axis] - low[axis]);
    }
    const double width =
        room * std::sqrt(static_cast<double>(shown_.spots.size()));
    for (Spot& spot : shown_.spots) {
      for (const size_t axis : {0, 1}) {
        spot.place[axis] =
            side > 0 ? (spot.place[axis] - low[axis]) / side * width : 0;
      }
    }
  }

  std::string Colours(const Spot& spot) const {
    const auto style = [&](std::string_view fill, std::string_view line,
                           bool dark) {
      return Attribute("class", FateName(FateOf(spot))) +
             Attribute("fillcolor", fill) + Attribute("color", line) +
             (dark ? " fontcolor=white" : "");
    };
    switch (FateOf(spot)) {
      case kBurnt: {
        const double lateness = Lateness(times_[spot.vertex]);
        return style(FireColour(lateness), kVermilion, lateness < 0.45);
      }
      case kProtected:
        return style(kBlue, "white", true);
      case kSaved:
        return style(kPaleBlue, named_ ? kBlue : kSkyBlue, false);
      default:
        return style(kPaleGrey, kGrey, false);
    }
  }

  std::string Node(const Spot& spot, const Move* move) const {
    const bool is_move = move != nullptr;
    double points = named_ ? 36 : shown_.spots.size() <= kMostRoomy ? 14 : 9;
    if (is_move && most_saved_ > 0) {
      points *= std::sqrt(1.2 + 2 * spot.saves / most_saved_);
    } else if (largest_ > 1 && !shown_.has_places) {
      points *= std::sqrt(0.4 + 0.8 * static_cast<double>(spot.count) /
                                    static_cast<double>(largest_));
    }
    std::string label = named_ ? NameLabel(instance_, spot.vertex) : "";
    if (is_move) label += (named_ ? "<br/>" : "") + MoveLabel(*move);
    if (is_move && ShowsOrdinals()) points = std::max(points, 19.0);
    std::string outline;
    if (is_move && FateOf(spot) == kBurnt) {
      outline = " class=held penwidth=3" + Attribute("color", kBlue);
    } else if (IsSource(spot) && !named_ &&
               std::cmp_less_equal(instance_.tree->source_count(),
                                   kMostOrdinals)) {
      outline = " penwidth=2.5 color=black";
      points = 24;
    }
    return Join("  v", spot.vertex,
                " [width=", FixedNumber(points / kPointsPerInch, 3),
                Colours(spot), outline, named_ ? "" : " fontsize=8",
                label.empty() ? "" : Join(" label=<", label, ">"),
                IsSource(spot) ? " shape=square" : "",
                IsTarget(spot) ? " peripheries=2" : "",
                shown_.has_places
                    ? Attribute("pos", Join(FixedNumber(spot.place[0], 1), ",",
                                            FixedNumber(spot.place[1], 1)))
                    : "",
                "]\n");
  }

  std::string Legend() const {
    std::vector<Swatch> swatches = {{FireColour(0), "source (square)"}};
    const auto add_burnt = [&](double time) {
      swatches.push_back({FireColour(Lateness(time)),
                          "burnt at " + instance_.graph.calendar.When(time)});
    };
    if (first_ < last_) add_burnt(first_);
    if (first_ <= last_) add_burnt(last_);
    std::vector<std::string> notes;
    if (most_saved_ > 0) {
      notes.emplace_back("A move is larger the more is saved nearest to it.");
    }
    if (ShowsOrdinals() && !steps_.empty())
      notes.emplace_back(
          "The moves of the 1st step come first, then those of the 2nd, and so "
          "on.");
    if (instance_.closes_edges())
      notes.emplace_back("A closed edge is blue, between two bars.");
    if (instance_.holds() && !instance_.closes_edges())
      notes.emplace_back(
          "A vertex in a blue ring holds the fire back, and burns.");
    if (has_targets_) notes.emplace_back("Targets have a double border.");
    if (largest_ > 1) {
      notes.push_back(Join("A spot stands for up to ", largest_, " vertices."));
    }
    if (Stride() > 1)
      notes.push_back(Join("One edge in ", Stride(), " is drawn."));
    for (const auto& [fate, colour] :
         {std::pair(kBurnt, kOrange), std::pair(kProtected, kBlue),
          std::pair(kSaved, kPaleBlue), std::pair(kUnreached, kPaleGrey)}) {
      const std::string name(FateName(fate));
      if (drawn_[fate] > 0 && fate != kBurnt) {
        swatches.push_back({std::string(colour), name});
      }
      if (const size_t count = shown_.left_out[fate]) {
        notes.push_back(Join(
            "Not drawn: ", Count(count, name + " vertex", name + " vertices"),
            "."));
      }
    }
    return Caption(scene_, swatches, notes);
  }

  const Scene& scene_;
  const Instance& instance_ = scene_.instance;
  const Fates& fates_ = scene_.fates;
  const std::vector<double>& times_ = fates_.times;
  Spots shown_;
  bool named_;
  std::set<int32_t> steps_;           // That have a move.
  std::vector<const Move*> move_at_;  // By spot: its first, or null.
  std::array<size_t, 4> drawn_{};     // By ff_fate.
  double most_saved_ = 0;
  size_t largest_ = 1;
  // When the first of all burns, the first that is no source, and the last.
  double origin_ = NAN;
  double first_ = NAN;
  double last_ = NAN;
  bool has_targets_ = false;
};

}  // namespace

absl::StatusOr<std::string> DrawNetwork(const Scene& scene) {
  Spots shown = ChooseSpots(scene.instance, scene.fates, scene.values);
  if (shown.spots.empty()) {
    return Invalid(
        "the position columns option gives no place to the source or to any "
        "vertex that is connected to it");
  }
  return NetworkPicture(scene, std::move(shown)).Dot();
}

}  // namespace firefighter::draw
