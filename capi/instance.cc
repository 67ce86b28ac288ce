// The C API of instances.
#include "src/model/instance.h"

#include <memory>
#include <vector>

#include "capi/barrier.h"
#include "capi/handles.h"
#include "src/model/fires.h"
#include "src/model/rules.h"
#include "src/model/spread.h"

using firefighter::Array;
using firefighter::CheckVertexCount;
using firefighter::CheckWeights;
using firefighter::ErrorKind;
using firefighter::FindVertex;
using firefighter::Instance;
using firefighter::Invalid;
using firefighter::IsUtf8;
using firefighter::kNoVertex;
using firefighter::Names;
using firefighter::Quoted;
using firefighter::Size;
using firefighter::Tree;
using firefighter::VertexLabel;
using firefighter::capi::CheckCapacity;
using firefighter::capi::CopyOut;
using firefighter::capi::Create;
using firefighter::capi::FatesToC;
using firefighter::capi::Guard;
using firefighter::capi::NetworkFromC;
using firefighter::capi::Present;

namespace {

absl::Status SetWeights(absl::Span<const double> weights, Instance& instance) {
  const auto label = [&](int32_t vertex) {
    return VertexLabel(instance, vertex);
  };
  FF_RETURN_IF_ERROR(CheckWeights(weights, {.vertex = label, .edge = nullptr}));
  instance.graph.weights =
      std::make_shared<const Array<double>>(weights.begin(), weights.end());
  return absl::OkStatus();
}

absl::StatusOr<ff_instance> WithWeights(absl::StatusOr<Instance> instance,
                                        const double* weights) {
  FF_RETURN_IF_ERROR(instance.status());
  if (weights != nullptr) {
    const size_t count = instance->tree->vertex_count();
    FF_RETURN_IF_ERROR(SetWeights({weights, count}, *instance));
  }
  return ff_instance{*std::move(instance)};
}

absl::Status CheckOneEach(const ff_instance* instance, size_t count,
                          const char* what) {
  const size_t vertices = ff_instance_vertex_count(instance);
  if (count == vertices) return absl::OkStatus();
  return Invalid(count, " ", what, " for ", vertices, " vertices");
}

absl::StatusOr<std::shared_ptr<const Names>> MakeNames(
    absl::Span<const char* const> texts) {
  auto names = std::make_shared<Names>();
  for (int32_t vertex = 0; vertex < Size(texts); ++vertex) {
    const char* const text = texts[vertex];
    const char* const fault = text == nullptr   ? "NULL"
                              : text[0] == '\0' ? "empty"
                              : !IsUtf8(text)   ? "not UTF-8"
                                                : nullptr;
    if (fault != nullptr) {
      return Invalid("the name of vertex ", vertex, " is ", fault);
    }
    names->Add(text);
  }
  for (int32_t vertex = 0; vertex < Size(texts); ++vertex) {
    const int32_t first = names->Find((*names)[vertex]);
    if (first == vertex) continue;
    return Invalid("vertices ", first, " and ", vertex, " are both named ",
                   Quoted(texts[vertex]));
  }
  return names;
}

}  // namespace

ff_status ff_instance_create(size_t vertex_count, const int32_t* parents,
                             const double* weights, ff_instance** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_instance> {
    FF_REQUIRE_ARRAY(parents, vertex_count);
    FF_ASSIGN_OR_RETURN(Tree tree, Tree::FromParents({parents, vertex_count}));
    return WithWeights(MakeForestInstance(std::move(tree), {}), weights);
  });
}

ff_status ff_instance_create_from_edges(
    size_t vertex_count, size_t edge_count, const int32_t* tails,
    const int32_t* heads, size_t source_count, const int32_t* sources,
    const double* weights, ff_instance** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_instance> {
    FF_REQUIRE_ARRAY(tails, edge_count);
    FF_REQUIRE_ARRAY(heads, edge_count);
    FF_REQUIRE_ARRAY(sources, source_count);
    FF_RETURN_IF_ERROR(CheckVertexCount(vertex_count));
    const firefighter::Edges edges = {static_cast<int32_t>(vertex_count),
                                      {tails, edge_count},
                                      {heads, edge_count}};
    FF_ASSIGN_OR_RETURN(
        Tree tree, Tree::FromEdges(edges.vertex_count, edges.tails, edges.heads,
                                   {sources, source_count}));
    return WithWeights(MakeForestInstance(std::move(tree), edges), weights);
  });
}

ff_status ff_instance_create_network(size_t vertex_count, size_t edge_count,
                                     const int32_t* tails, const int32_t* heads,
                                     ff_direction direction,
                                     size_t source_count,
                                     const int32_t* sources,
                                     const double* weights, ff_instance** out) {
  return Create(out, [&] {
    return WithWeights(NetworkFromC(vertex_count, edge_count, tails, heads,
                                    direction, source_count, sources),
                       weights);
  });
}

ff_status ff_instance_copy(const ff_instance* instance, ff_instance** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_instance> {
    FF_REQUIRE(instance);
    return *instance;
  });
}

void ff_instance_destroy(ff_instance* instance) { delete instance; }

ff_status ff_instance_set_budgets(ff_instance* instance, size_t count,
                                  const int32_t* budgets) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    if (count == 0) return Invalid("the list of budgets is empty");
    FF_ASSIGN_OR_RETURN(std::vector<int32_t> own,
                        firefighter::capi::BudgetsFromC(count, budgets));
    return SetBudgets(std::move(own), instance->instance);
  });
}

ff_status ff_instance_set_targets(ff_instance* instance, size_t count,
                                  const int32_t* vertices) {
  return ff_instance_set_list(instance, FF_LIST_TARGETS, count, nullptr,
                              vertices);
}

ff_status ff_instance_reset_targets(ff_instance* instance) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    instance->instance.targets.reset();
    return absl::OkStatus();
  });
}

ff_status ff_instance_set_weights(ff_instance* instance, size_t count,
                                  const double* weights) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_RETURN_IF_ERROR(CheckOneEach(instance, count, "weights"));
    if (weights != nullptr) {
      return SetWeights({weights, count}, instance->instance);
    }
    instance->instance.graph.weights = nullptr;
    return absl::OkStatus();
  });
}

ff_status ff_instance_set_names(ff_instance* instance, size_t count,
                                const char* const* names) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_REQUIRE(names);
    FF_RETURN_IF_ERROR(CheckOneEach(instance, count, "names"));
    FF_ASSIGN_OR_RETURN(instance->instance.graph.names,
                        MakeNames({names, count}));
    return absl::OkStatus();
  });
}

size_t ff_instance_vertex_count(const ff_instance* instance) {
  if (!Present(instance, "instance")) return 0;
  return instance->instance.tree->vertex_count();
}

ff_direction ff_instance_direction(const ff_instance* instance) {
  if (!Present(instance, "instance") || instance->instance.is_forest) {
    return FF_DIRECTION_FOREST;
  }
  return instance->instance.graph.network->directed ? FF_DIRECTION_DIRECTED
                                                    : FF_DIRECTION_UNDIRECTED;
}

ff_direction ff_instance_edge_direction(const ff_instance* instance) {
  if (!Present(instance, "instance")) return FF_DIRECTION_FOREST;
  const auto& graph = instance->instance.graph.network;
  return graph != nullptr && graph->directed ? FF_DIRECTION_DIRECTED
                                             : FF_DIRECTION_UNDIRECTED;
}

ff_status ff_instance_set_edge_direction(ff_instance* instance,
                                         ff_direction direction) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    if (direction == ff_instance_edge_direction(instance))
      return absl::OkStatus();
    if (direction != FF_DIRECTION_DIRECTED &&
        direction != FF_DIRECTION_UNDIRECTED) {
      return Invalid("edges are directed or undirected, and not ", direction);
    }
    FF_RETURN_IF_ERROR(RefuseManyFires(instance->instance));
    return SetForestDirection(direction == FF_DIRECTION_DIRECTED,
                              instance->instance);
  });
}

size_t ff_instance_edge_count(const ff_instance* instance) {
  return Present(instance, "instance") ? EdgeCount(instance->instance) : 0;
}

ff_status ff_instance_get_edges(const ff_instance* instance, size_t capacity,
                                int32_t* tails, int32_t* heads) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_RETURN_IF_ERROR(
        CheckCapacity(capacity, ff_instance_edge_count(instance)));
    ForEachEdge(instance->instance, [&](int32_t tail, int32_t head) {
      if (tails != nullptr) *tails++ = tail;
      if (heads != nullptr) *heads++ = head;
    });
    return absl::OkStatus();
  });
}

const char* ff_instance_vertex_name(const ff_instance* instance,
                                    int32_t vertex) {
  if (!Present(instance, "instance")) return nullptr;
  const Names* const names = instance->instance.graph.names.get();
  if (names == nullptr || vertex < 0 || vertex >= names->size()) return nullptr;
  return (*names)[vertex].data();
}

ff_status ff_instance_find_vertex(const ff_instance* instance, const char* name,
                                  int32_t* vertex) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_REQUIRE(name);
    FF_REQUIRE(vertex);
    const int32_t found = FindVertex(instance->instance, name);
    if (found == kNoVertex)
      return OfKind(ErrorKind::kUnknownVertex,
                    Invalid("unknown vertex ", Quoted(name)));
    *vertex = found;
    return absl::OkStatus();
  });
}

ff_status ff_instance_get_spread(const ff_instance* instance, size_t capacity,
                                 int32_t* parents, int32_t* steps) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    firefighter::Instance unprotected = instance->instance;
    unprotected.rules = nullptr;
    FF_RETURN_IF_ERROR(FatesToC(unprotected, {}, capacity, nullptr, steps));
    if (parents == nullptr) return absl::OkStatus();
    return CopyOut(Parents(instance->instance), capacity, parents);
  });
}

ff_status ff_instance_get_weights(const ff_instance* instance, size_t capacity,
                                  double* weights) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    FF_REQUIRE(weights);
    const int32_t count = instance->instance.tree->vertex_count();
    FF_RETURN_IF_ERROR(CheckCapacity(capacity, count));
    for (int32_t vertex = 0; vertex < count; ++vertex) {
      weights[vertex] = instance->instance.weight(vertex);
    }
    return absl::OkStatus();
  });
}

size_t ff_instance_budget_count(const ff_instance* instance) {
  return Present(instance, "instance") ? instance->instance.budgets.size() : 0;
}

ff_status ff_instance_get_budgets(const ff_instance* instance, size_t capacity,
                                  int32_t* budgets) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    return CopyOut(instance->instance.budgets, capacity, budgets);
  });
}

size_t ff_instance_target_count(const ff_instance* instance) {
  if (!Present(instance, "instance")) return 0;
  if (instance->instance.targets) return instance->instance.targets->size();
  if (!instance->instance.is_forest) return 0;
  if (instance->instance.open_edges != nullptr) {
    size_t count = 0;
    Guard([&] {
      count = TargetsInForce(instance->instance).size();
      return absl::OkStatus();
    });
    return count;
  }
  // Siblings are adjacent, so the leaves can be counted without memory.
  const Tree& tree = *instance->instance.tree;
  size_t leaves = tree.reached_count() - tree.source_count();
  for (int32_t at = tree.source_count(); at < tree.reached_count(); ++at) {
    const int32_t parent = tree.parent_at(at);
    if (parent >= tree.source_count() && parent != tree.parent_at(at - 1)) {
      --leaves;
    }
  }
  if (instance->instance.timing == nullptr) return leaves;
  return leaves - instance->instance.timing->cut_short.size();
}

ff_status ff_instance_get_targets(const ff_instance* instance, size_t capacity,
                                  int32_t* vertices) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    return CopyOut(TargetsInForce(instance->instance), capacity, vertices);
  });
}

const char* ff_instance_description(const ff_instance* instance) {
  return Present(instance, "instance") ? instance->description.c_str()
                                       : nullptr;
}

const char* ff_instance_notices(const ff_instance* instance) {
  return Present(instance, "instance") ? instance->notices.c_str() : nullptr;
}
