// Sets of nodes as bits.
#ifndef FIREFIGHTER_SRC_NETWORK_NODE_SET_H_
#define FIREFIGHTER_SRC_NETWORK_NODE_SET_H_

#include <cstdint>

#include "absl/container/inlined_vector.h"
#include "absl/types/span.h"

namespace firefighter::network {

// Takes memory only up to its highest node.
class NodeSet {
 public:
  bool Has(int32_t node) const {
    return Word(node) < words_.size() && (words_[Word(node)] & Bit(node)) != 0;
  }

  // Whether the node is new.
  bool Insert(int32_t node) {
    int32_t fresh = 0;
    return InsertAll({&node, 1}, &fresh) > 0;
  }

  // `nodes` ascend. Lists the new ones in `fresh`, and returns their number.
  int32_t InsertAll(absl::Span<const int32_t> nodes, int32_t* fresh) {
    if (nodes.empty()) return 0;
    if (Word(nodes.back()) >= words_.size()) {
      words_.resize(Word(nodes.back()) + 1);
    }
    int32_t count = 0;
    for (const int32_t node : nodes) {
      uint64_t& word = words_[Word(node)];
      fresh[count] = node;
      count += (word & Bit(node)) == 0 ? 1 : 0;
      word |= Bit(node);
    }
    return count;
  }

  absl::Span<const uint64_t> words() const { return words_; }

  static size_t Word(int32_t node) { return static_cast<size_t>(node) / 64; }
  static uint64_t Bit(int32_t node) { return uint64_t{1} << (node & 63); }

 private:
  absl::InlinedVector<uint64_t, 4> words_;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_NODE_SET_H_
