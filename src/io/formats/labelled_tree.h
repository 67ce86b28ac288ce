// A tree whose vertices need not have names, or distinct ones.
#ifndef FIREFIGHTER_SRC_IO_FORMATS_LABELLED_TREE_H_
#define FIREFIGHTER_SRC_IO_FORMATS_LABELLED_TREE_H_

#include <cstdint>
#include <forward_list>
#include <string>

#include "absl/strings/string_view.h"
#include "src/base/array.h"
#include "src/io/messages.h"
#include "src/io/vertex_table.h"

namespace firefighter::io {

// The vertices in the order in which they open.
struct LabelledTree {
  Array<int32_t> parents;
  Array<absl::string_view> labels;
  std::forward_list<std::string> unescaped;

  bool IsLeaf(int32_t vertex) const {
    return vertex + 1 == Size(parents) || parents[vertex + 1] != vertex;
  }
};

inline constexpr const char* kHowUnnamedAreCalled =
    "; vertices without a name are called node1, node2, ... by their place in "
    "it";

// A label is the name of the first leaf that has it, or else of the first inner
// vertex. The other vertices are named after their numbers, and `has_unnamed`
// tells whether any had no label.
VertexTable NameVertices(const LabelledTree& tree, bool& has_unnamed,
                         Notices& notices);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FORMATS_LABELLED_TREE_H_
