#include "src/network/dominators.h"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace firefighter::network {
namespace {

// A depth-first search. Everything but `number` goes by these numbers.
struct Preorder {
  Array<int32_t> number;  // By vertex.
  Array<int32_t> vertex;
  Array<int32_t> parent;
};

Preorder Explore(const Arcs& out, TimeCheck& time_check) {
  const int32_t count = out.vertex_count();
  Preorder order = {Array<int32_t>(count, -1), Zeros<int32_t>(count),
                    Zeros<int32_t>(count)};
  Array<int32_t> tried = Zeros<int32_t>(count);
  order.number[0] = 0;
  for (int32_t at = 0, found = 1; found < count;) {
    time_check.Tick();
    const absl::Span<const int32_t> heads = out.heads(order.vertex[at]);
    int32_t& arc = tried[at];
    while (arc < Size(heads) && order.number[heads[arc]] >= 0) ++arc;
    if (arc == Size(heads)) {
      at = order.parent[at];
      continue;
    }
    order.number[heads[arc]] = found;
    order.vertex[found] = heads[arc];
    order.parent[found] = at;
    at = found++;
  }
  return order;
}

}  // namespace

Array<int32_t> Dominators(const Arcs& out, const Arcs& in,
                          TimeCheck time_check) {
  const int32_t count = out.vertex_count();
  const Preorder order = Explore(out, time_check);
  // A forest of the vertices that are done, with the least semidominator on the
  // way from each to its link.
  struct Link {
    int32_t above;
    int32_t least;
  };
  Array<Link> links = Zeros<Link>(count);
  Array<int32_t> semi = Zeros<int32_t>(count);
  for (int32_t at = count - 1; at > 0; --at) {
    time_check.Tick();
    int32_t least = order.parent[at];
    for (const int32_t tail : in.heads(order.vertex[at])) {
      int32_t from = order.number[tail];
      for (; from > at; from = links[from].above) {
        Link& link = links[from];
        if (link.above > at) {  // Halves the path.
          link = {links[link.above].above,
                  std::min(link.least, links[link.above].least)};
        }
        least = std::min(least, link.least);
      }
      if (order.number[tail] < at) least = std::min(least, from);
    }
    semi[at] = least;
    links[at] = {order.parent[at], least};
  }
  // The dominator is the nearest ancestor of the parent, in the dominator tree,
  // that is not below the semidominator. Jump pointers find it in O(log n).
  struct Ancestry {
    int32_t parent;
    int32_t jump;
    int32_t depth;
  };
  links = {};
  Array<Ancestry> tree = Zeros<Ancestry>(count);
  Array<int32_t> dominators = Zeros<int32_t>(count);
  for (int32_t at = 1; at < count; ++at) {
    time_check.Tick();
    int32_t above = order.parent[at];
    while (above > semi[at]) {
      above =
          tree[above].jump > semi[at] ? tree[above].jump : tree[above].parent;
    }
    const Ancestry& first = tree[above];
    const Ancestry& second = tree[first.jump];
    const bool even =
        first.depth - second.depth == second.depth - tree[second.jump].depth;
    tree[at] = {above, even ? second.jump : above, first.depth + 1};
    dominators[order.vertex[at]] = order.vertex[above];
  }
  return dominators;
}

}  // namespace firefighter::network
