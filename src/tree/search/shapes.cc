#include "src/tree/search/shapes.h"

#include <algorithm>
#include <bit>

namespace firefighter {
namespace {

// Appends the shape of `node`, whose children have theirs.
void Append(const Forest& forest, int32_t node, Nodes& children,
            Shapes& shapes) {
  children.clear();
  for (int32_t child = forest.first_child[node];
       child != kRoot && forest.weight[node] != kMustSave;
       child = forest.next_sibling[child]) {
    children.push_back(shapes.of_node[child]);
  }
  std::sort(children.begin(), children.end());
  for (int32_t i = 0; i < Size(children); ++i) {
    if (i == 0 || children[i] != children[i - 1]) {
      shapes.links.push_back({shapes.size(), children[i], 0});
    }
    ++shapes.links.back().count;
  }
  shapes.level.push_back(forest.level[node]);
  shapes.weight.push_back(forest.weight[node]);
  shapes.first_link.push_back(Size(shapes.links));
}

void DropLast(Shapes& shapes) {
  shapes.level.pop_back();
  shapes.weight.pop_back();
  shapes.first_link.pop_back();
  shapes.links.resize(shapes.first_link.back());
}

uint64_t Hash(const Shapes& shapes, int32_t shape) {
  uint64_t hash = 0;
  const auto mix = [&](uint64_t bits) {
    hash = (hash ^ bits) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 32;
  };
  mix(shapes.weight[shape]);
  mix(shapes.level[shape]);
  for (const Shapes::Link& link : shapes.LinksOf(shape)) {
    mix(static_cast<uint64_t>(link.count) << 32 | link.child);
  }
  return hash;
}

bool AreSame(const Shapes& shapes, int32_t a, int32_t b) {
  return shapes.level[a] == shapes.level[b] &&
         shapes.weight[a] == shapes.weight[b] &&
         std::ranges::equal(shapes.LinksOf(a), shapes.LinksOf(b),
                            [](const Shapes::Link& x, const Shapes::Link& y) {
                              return x.child == y.child && x.count == y.count;
                            });
}

}  // namespace

Shapes FindShapes(const Forest& forest, bool merge) {
  Shapes shapes;
  shapes.of_node.resize(forest.size());
  Array<int32_t> slots(std::bit_ceil(2 * shapes.of_node.size()), kNoShape);
  Nodes children;
  for (int32_t node = forest.size() - 1; node >= kRoot; --node) {
    Append(forest, node, children, shapes);
    const int32_t fresh = shapes.of_node[node] = shapes.size() - 1;
    if (!merge) continue;
    uint64_t at = Hash(shapes, fresh);
    const auto slot = [&]() -> int32_t& { return slots[at % slots.size()]; };
    while (slot() != kNoShape && !AreSame(shapes, slot(), fresh)) ++at;
    if (slot() == kNoShape) {
      slot() = fresh;
    } else {
      shapes.of_node[node] = slot();
      DropLast(shapes);
    }
  }
  shapes.copies.resize(shapes.size());
  for (const int32_t shape : shapes.of_node) ++shapes.copies[shape];
  return shapes;
}

Nodes ProtectBeyond(const Forest& forest, const Shapes& shapes,
                    Array<double> burnt) {
  Nodes picks;
  Array<uint8_t> burns(forest.size());
  burns[kRoot] = 1;
  for (int32_t node = 1; node < forest.size(); ++node) {
    if (burns[forest.parent[node]] == 0) continue;
    if (burnt[shapes.of_node[node]]-- > kCountTolerance) {
      burns[node] = 1;
    } else {
      picks.push_back(node);
    }
  }
  return picks;
}

}  // namespace firefighter
