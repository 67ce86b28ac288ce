#include "src/draw/tree_picture.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/draw/dot_text.h"
#include "src/draw/palette.h"
#include "src/draw/scene.h"
#include "src/draw/shown_vertices.h"

namespace firefighter::draw {
namespace {

std::string SmallLine(std::string_view text) {
  return Join("<br/><font point-size=\"10\">", text, "</font>");
}

std::string NodeStyle(int32_t fate) {
  switch (fate) {
    case kBurnt:
      return Attribute("class", "burnt") + Attribute("fillcolor", kOrange) +
             Attribute("color", kVermilion);
    case kProtected:
      return Attribute("class", "protected") + Attribute("fillcolor", kBlue) +
             Attribute("color", kBlue) + Attribute("fontcolor", "white") +
             Attribute("style", "filled");
    default:
      return Attribute("class", "saved") + Attribute("fillcolor", kPaleBlue) +
             Attribute("color", kBlue);
  }
}

// With real time, a child may share its parent's step, so the picture goes by
// generations in place of steps.
Unhindered SpreadByColumn(const Instance& instance) {
  Unhindered spread = {Parents(instance), FatesOf(instance, {}).steps};
  for (int32_t v = 0; v < instance.vertex_count(); ++v) {
    if (instance.tree->position_of(v) == kNoVertex) spread.steps[v] = -1;
  }
  if (!instance.graph.calendar.is_real()) return spread;
  std::vector<bool> known(spread.steps.size());
  std::vector<int32_t> path;
  for (int32_t v = 0; v < std::ssize(known); ++v) {
    if (spread.steps[v] < 0) continue;
    for (int32_t at = v; at >= 0 && !known[at]; at = spread.parents[at])
      path.push_back(at);
    for (; !path.empty(); path.pop_back()) {
      const int32_t parent = spread.parents[path.back()];
      spread.steps[path.back()] = parent < 0 ? 0 : spread.steps[parent] + 1;
      known[path.back()] = true;
    }
  }
  return spread;
}

class TreePicture {
 public:
  explicit TreePicture(const Scene& scene)
      : scene_(scene),
        spread_(SpreadByColumn(instance_)),
        times_(instance_.graph.calendar.is_real() ? absl::MakeSpan(fates_.times)
                                                  : absl::Span<const double>()),
        folding_(Fold(spread_, fates_, values_)) {
    for (size_t v = 0; v < values_.size(); ++v) {
      if (spread_.steps[v] > 0 && values_[v] != 1) weighted_ = true;
    }
    for (const ShownVertex& shown : folding_.shown) {
      if (!StopsFire(shown.vertex)) continue;
      most_saved_ = std::max(most_saved_, shown.subtree_value);
    }
  }

  std::string Dot() {
    for (const ShownVertex& shown : folding_.shown) AddVertex(shown);
    if (folding_.hidden_sources > 0) {
      AddTotals("others", 0,
                Count(folding_.hidden_sources, "more tree", "more trees"),
                folding_.elsewhere);
    }
    const std::string font = Attribute("fontname", kFont);
    return Join(
        "digraph plan {\n  graph [rankdir=LR nodesep=0.12 ranksep=0.45 pad=0.2",
        " bgcolor=white labelloc=b fontsize=12", font, " label=<", Legend(),
        ">]\n  node [shape=box style=\"filled,rounded\" height=0.3",
        " margin=\"0.13,0.04\" fontsize=12", font,
        "]\n  edge [arrowhead=none tailport=e headport=w]\n", nodes_, Columns(),
        Edges(), "}\n");
  }

 private:
  struct Edge {
    std::string tail;
    std::string head;
    int32_t tail_step;
    int32_t head_step;
    std::string style;
  };

  bool rmfc() const { return scene_.plan.is_rmfc(); }

  // A line on the value of some vertices, if that says more than their number.
  std::string ValueLine(double value) const {
    if (rmfc()) {
      return SmallLine(Join(
          "with ", Count(static_cast<size_t>(value), "target", "targets")));
    }
    return weighted_ ? SmallLine(Join("of weight ", GroupedNumber(value))) : "";
  }

  std::string VertexLabel(const ShownVertex& shown) const {
    const int32_t v = shown.vertex;
    std::string label = NameLabel(instance_, v);
    const std::string burns =
        times_.empty() || fates_.fates[v] != kBurnt
            ? ""
            : SmallLine(instance_.graph.calendar.When(times_[v]));
    if (spread_.steps[v] == 0) return label + SmallLine("source") + burns;
    if (weighted_ && !rmfc()) {
      Append(label, " (", GroupedNumber(values_[v]), ")");
    }
    if (scene_.move_at[v] < 0) return label + burns;
    if (!instance_.closes_edges()) label += MoveLines("protected", v);
    if (!StopsFire(v)) return label;
    return label +
           SmallLine(Join("saves ",
                          Count(shown.subtree_size, "vertex", "vertices"))) +
           ValueLine(shown.subtree_value);
  }

  std::string MoveLines(const char* verb, int32_t v) const {
    const int32_t step = scene_.plan.moves[scene_.move_at[v]].step;
    return SmallLine(Join(verb, " at step ", step)) +
           (times_.empty() ? ""
                           : SmallLine(instance_.graph.calendar.When(
                                 instance_.TimeOfStep(step))));
  }

  bool StopsFire(int32_t v) const {
    return scene_.move_at[v] >= 0 && spread_.parents[v] >= 0 &&
           fates_.fates[spread_.parents[v]] == kBurnt;
  }

  // A move's box is taller the more it saves.
  std::string Size(const ShownVertex& shown) const {
    if (!StopsFire(shown.vertex) || most_saved_ == 0) return "";
    return Attribute(
        "height",
        FixedNumber(0.6 + 0.8 * shown.subtree_value / most_saved_, 2));
  }

  void AddVertex(const ShownVertex& shown) {
    const int32_t v = shown.vertex;
    const int32_t step = spread_.steps[v];
    const bool burnt = fates_.fates[v] == kBurnt;
    const std::string id = Join("v", v);
    const bool target = rmfc() && values_[v] > 0;
    has_targets_ |= target;
    AddNode(id, step, VertexLabel(shown),
            NodeStyle(fates_.fates[v]) + (target ? " peripheries=2" : "") +
                Size(shown));
    drawn_.insert(fates_.fates[v]);
    if (shown.parent >= 0) {
      const bool fire = fates_.fates[shown.parent] == kBurnt;
      const bool skips = spread_.parents[v] != shown.parent;
      edges_.push_back({Join("v", shown.parent), id,
                        spread_.steps[shown.parent], step,
                        Attribute("color", fire ? kVermilion : kBlue) +
                            (skips ? " style=dashed" : "")});
      if (instance_.closes_edges() && scene_.move_at[v] >= 0) {
        Append(edges_.back().style,
               " class=closed arrowhead=teetee penwidth=2.5",
               Attribute("color", kBlue), Attribute("fontcolor", kBlue),
               Attribute("fontname", kFont), " label=<",
               MoveLines("closed", v).substr(std::string_view("<br/>").size()),
               ">");
      }
      has_dashes_ |= skips;
    }
    // A protected vertex's own label tells of its subtree.
    if (burnt && shown.hidden.Size() > 0) {
      const std::string rest = Join("under", v);
      AddTotals(rest, step + 1, Count(shown.hidden.Size(), "more", "more"),
                shown.hidden);
      edges_.push_back({id, rest, step, step + 1, Attribute("color", kGrey)});
    }
  }

  void AddTotals(const std::string& id, int32_t step, std::string label,
                 const Totals& totals) {
    for (const Fate fate : {kBurnt, kProtected, kSaved}) {
      if (totals.counts[fate] == 0) continue;
      const auto count = static_cast<double>(totals.counts[fate]);
      label += SmallLine(Join(GroupedNumber(count), " ", FateName(fate))) +
               ValueLine(totals.values[fate]);
    }
    AddNode(id, step, label,
            Attribute("class", "totals") + Attribute("fillcolor", kPaleGrey) +
                Attribute("color", kGrey) + " shape=folder style=filled");
    has_totals_ = true;
  }

  void AddNode(const std::string& id, int32_t step, const std::string& label,
               const std::string& style) {
    Append(nodes_, "  ", id, " [label=<", label, ">", style, "]\n");
    Append(columns_[step], " ", id);
  }

  // The headings, chained from left to right, each with its column's nodes.
  std::string Columns() const {
    std::string text;
    std::vector<std::string> headings;
    for (const auto& [step, ids] : columns_) {
      headings.push_back(Join("step", step));
      Append(text, "  ", headings.back(), " [label=\"",
             times_.empty() ? "step " : "generation ", step,
             "\" shape=plaintext style=solid", Attribute("fontcolor", kGrey),
             "]\n  {rank=same ", headings.back(), ids, "}\n");
    }
    if (headings.size() > 1) {
      Append(text, "  ", JoinList(headings, " -> "), " [style=invis]\n");
    }
    return text;
  }

  std::string Edges() const {
    std::string text;
    for (const Edge& edge : edges_) {
      const auto length = std::distance(columns_.find(edge.tail_step),
                                        columns_.find(edge.head_step));
      Append(text, "  ", edge.tail, " -> ", edge.head, " [minlen=", length,
             edge.style, "]\n");
    }
    return text;
  }

  std::string Legend() const {
    std::vector<Swatch> swatches;
    for (const auto& [fate, colour] :
         {std::pair(kBurnt, kOrange), std::pair(kProtected, kBlue),
          std::pair(kSaved, kPaleBlue)}) {
      if (!drawn_.contains(fate)) continue;
      swatches.push_back({std::string(colour), std::string(FateName(fate))});
    }
    if (has_totals_) swatches.push_back({std::string(kPaleGrey), "folded"});
    std::vector<std::string> notes = {
        times_.empty()
            ? "A column is the step at which an unhindered fire arrives."
            : "A burnt vertex shows when the fire arrives."};
    if (most_saved_ > 0) notes.emplace_back("A taller move saves more.");
    if (has_targets_) notes.emplace_back("Targets have a double border.");
    if (weighted_ && !rmfc()) notes.emplace_back("Weights are in brackets.");
    if (has_dashes_) notes.emplace_back("Dashed edges skip burnt vertices.");
    if (instance_.closes_edges())
      notes.emplace_back("A closed edge ends in two bars.");
    if (instance_.rules != nullptr && !instance_.rules->in_place.empty())
      notes.emplace_back("Not drawn: what is protected from the start.");
    if (const size_t count = folding_.elsewhere.counts[kUnreached]) {
      notes.push_back(Join("Not drawn: ", Count(count, "vertex", "vertices"),
                           " that the fire cannot reach."));
    }
    return Caption(scene_, swatches, notes);
  }

  const Scene& scene_;
  const Instance& instance_ = scene_.instance;
  const Fates& fates_ = scene_.fates;
  const std::vector<double>& values_ = scene_.values;
  Unhindered spread_;
  absl::Span<const double> times_;  // Only with real time.
  Folding folding_;
  bool weighted_ = false;

  std::string nodes_;
  std::map<int32_t, std::string> columns_;  // The ids of each step's nodes.
  std::vector<Edge> edges_;
  double most_saved_ = 0;
  std::set<int32_t> drawn_;  // Fates.
  bool has_targets_ = false;
  bool has_totals_ = false;
  bool has_dashes_ = false;
};

}  // namespace

std::string DrawTree(const Scene& scene) { return TreePicture(scene).Dot(); }

}  // namespace firefighter::draw
