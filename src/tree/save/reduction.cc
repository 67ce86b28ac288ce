#include "src/tree/save/reduction.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "src/base/status.h"

namespace firefighter::save {
namespace {

constexpr int32_t kUnreached = -2;

// The targets in force, in ascending order.
std::vector<int32_t> TargetsOf(const Instance& instance) {
  if (instance.targets.has_value()) return *instance.targets;
  const Tree& tree = *instance.tree;
  const Array<uint8_t> is_target = TargetFlags(instance);
  std::vector<int32_t> targets;
  for (int32_t vertex = 0; vertex < tree.vertex_count(); ++vertex) {
    const int32_t at = tree.position_of(vertex);
    if (at != kNoVertex && is_target[at] != 0) targets.push_back(vertex);
  }
  return targets;
}

}  // namespace

absl::StatusOr<Plan> MapPlanBack(const Reduction& reduction, const Plan& plan,
                                 int32_t multiplier) {
  FF_RETURN_IF_ERROR(Replay(reduction.reduced, plan, multiplier).status());
  const Tree& tree = *reduction.reduced.tree;
  Plan mapped;
  for (const Move& move : plan) {
    const int32_t at = tree.position_of(move.vertex);
    const int32_t vertex = reduction.vertex_back[move.vertex];
    // A late move is legal only where an earlier one has cut the fire off.
    if (vertex == kNoVertex || at == kNoVertex ||
        move.step > tree.level_at(at)) {
      continue;
    }
    mapped.push_back({reduction.step_back[move.step], vertex});
  }
  // Of several moves for one vertex, the first is enough.
  std::ranges::sort(mapped, {}, [](const Move& move) {
    return std::pair(move.vertex, move.step);
  });
  const auto same_vertex = [](Move a, Move b) { return a.vertex == b.vertex; };
  mapped.erase(std::unique(mapped.begin(), mapped.end(), same_vertex),
               mapped.end());
  std::sort(mapped.begin(), mapped.end());
  return mapped;
}

absl::Status CheckAddedVertices(double count, const char* advice) {
  if (count <= kMaxAddedVertices) return absl::OkStatus();
  return OverLimit("the reduction would add ", count,
                   " vertices, beyond the limit of ", kMaxAddedVertices, "; ",
                   advice);
}

ReductionBuilder::ReductionBuilder(const Instance& original)
    : original_(original) {}

int32_t ReductionBuilder::Copy(int32_t vertex) {
  names_->Add(VertexName(original_, vertex));
  const bool reached = original_.tree->position_of(vertex) != kNoVertex;
  parents_.push_back(reached ? kNoVertex : kUnreached);
  vertex_back_.push_back(vertex);
  return Size(parents_) - 1;
}

int32_t ReductionBuilder::Add(int32_t parent, int32_t vertex_back) {
  std::string name;
  do {
    name = absl::StrCat("added", ++last_name_);
  } while (FindVertex(original_, name) != kNoVertex);
  names_->Add(name);
  parents_.push_back(parent);
  vertex_back_.push_back(vertex_back);
  return Size(parents_) - 1;
}

absl::StatusOr<Tree> ReductionBuilder::BuildTree() const {
  const Tree& tree = *original_.tree;
  if (tree.reached_count() == tree.vertex_count()) {
    return Tree::FromParents(parents_);
  }
  Array<int32_t> tails;
  Array<int32_t> heads;
  Array<int32_t> sources;
  for (int32_t vertex = 0; vertex < Size(parents_); ++vertex) {
    if (parents_[vertex] == kNoVertex) sources.push_back(vertex);
    if (parents_[vertex] < 0) continue;
    tails.push_back(parents_[vertex]);
    heads.push_back(vertex);
  }
  return Tree::FromEdges(Size(parents_), tails, heads, sources);
}

absl::StatusOr<Reduction> ReductionBuilder::Finish(
    const Array<int32_t>& image) && {
  FF_ASSIGN_OR_RETURN(Tree tree, BuildTree());
  Reduction reduction;
  Instance& reduced = reduction.reduced;
  reduced.tree = std::make_shared<const Tree>(std::move(tree));
  reduced.graph.names = std::move(names_);
  reduction.vertex_back = std::move(vertex_back_);

  const std::vector<int32_t> leaves = TargetsOf(reduced);
  std::vector<int32_t> targets = TargetsOf(original_);
  for (int32_t& target : targets) target = image[target];
  FF_ASSIGN_OR_RETURN(reduced.targets,
                      DistinctVertices(targets, reduced, "target"));
  if (!original_.targets.has_value() && reduced.targets == leaves) {
    reduced.targets.reset();
  }
  return reduction;
}

}  // namespace firefighter::save
