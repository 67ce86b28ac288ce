// One of many possible fires. Time plays no part in it.
#ifndef FIREFIGHTER_SRC_MODEL_SCENARIO_H_
#define FIREFIGHTER_SRC_MODEL_SCENARIO_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "src/base/array.h"

namespace firefighter {

// The sources of a fire and the arcs that it crosses, in breadth-first order
// and in 8 bytes each. The first entry that reaches a vertex is its *node*, so
// the sources are the first nodes.
class Scenario {
 public:
  class Tracer;

  int32_t size() const { return Size(entries_) - 1; }
  int32_t source_count() const { return entries_[0].first_arc; }
  // The entries before it are the sources and the arcs that leave them.
  int32_t first_beyond_starts() const {
    return entries_[source_count()].first_arc;
  }
  bool is_node(int32_t entry) const { return entries_[entry].head >= 0; }
  int32_t vertex(int32_t node) const { return entries_[node].head; }

  // Calls `visit` with the node at the end of each arc that leaves `node`.
  template <typename Visit>
  void EachHead(int32_t node, const Visit& visit) const {
    const Entry* const entries = entries_.data();
    for (int32_t arc = entries[node].first_arc,
                 end = entries[node + 1].first_arc;
         arc < end; ++arc)
      visit(entries[arc].head < 0 ? ~entries[arc].head : arc);
  }

  // Puts `new_vertex(vertex)` in place of each vertex.
  template <typename NewVertex>
  void Renumber(const NewVertex& new_vertex) {
    for (int32_t node = 0; node < size(); ++node) {
      if (is_node(node)) entries_[node].head = new_vertex(vertex(node));
    }
  }

 private:
  struct Entry {
    int32_t head;  // The vertex, or the complement of its node.
    int32_t first_arc;
  };

  std::vector<Entry> entries_ = {{0, 0}};  // With the end of the last.
};

// Makes scenarios, each in the time that it takes to follow it.
class Scenario::Tracer {
 public:
  // `heads(vertex, add)` must call `add(head)` for each arc that the fire
  // crosses. `sources` are distinct.
  template <typename Heads>
  Scenario Trace(int32_t vertex_count, absl::Span<const int32_t> sources,
                 const Heads& heads) {
    if (Size(known_) < vertex_count) known_ = Zeros<int32_t>(vertex_count);
    entries_.clear();
    const auto add = [&](int32_t head) {
      int32_t& known = known_[head];
      entries_.push_back({known == 0 ? head : known, 0});
      if (known == 0) known = ~(Size(entries_) - 1);
    };
    for (const int32_t source : sources) add(source);
    for (int32_t at = 0; at < Size(entries_); ++at) {
      entries_[at].first_arc = Size(entries_);
      if (const int32_t tail = entries_[at].head; tail >= 0) heads(tail, add);
    }
    for (const Entry entry : entries_) {
      if (entry.head >= 0) known_[entry.head] = 0;
    }
    entries_.push_back({0, Size(entries_)});
    Scenario scenario;
    scenario.entries_ = entries_;
    return scenario;
  }

 private:
  Array<int32_t> known_;  // By vertex: the complement of its node, or 0.
  std::vector<Entry> entries_;
};

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_SCENARIO_H_
