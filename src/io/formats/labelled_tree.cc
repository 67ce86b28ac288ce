#include "src/io/formats/labelled_tree.h"

#include <vector>

#include "absl/strings/str_cat.h"
#include "src/model/names.h"
#include "src/model/tree.h"

namespace firefighter::io {

VertexTable NameVertices(const LabelledTree& tree, bool& has_unnamed,
                         Notices& notices) {
  const int32_t count = Size(tree.labels);
  VertexTable labels(count);
  std::vector<bool> owns_label(count);
  for (const bool leaves : {true, false}) {
    for (int32_t vertex = 0; vertex < count; ++vertex) {
      if (tree.IsLeaf(vertex) != leaves) continue;
      if (tree.labels[vertex].empty()) continue;
      const int32_t known = labels.size();
      owns_label[vertex] = labels.Intern(tree.labels[vertex]) == known;
    }
  }
  VertexTable names(count);
  int64_t repeats = 0;
  std::string name;
  for (int32_t vertex = 0; vertex < count; ++vertex) {
    const absl::string_view label = tree.labels[vertex];
    if (owns_label[vertex]) {
      names.Intern(label);
      continue;
    }
    name.clear();
    absl::StrAppend(&name, label, label.empty() ? "node" : "_node", vertex + 1);
    while (labels.Find(name) != kNoVertex) name += '_';
    names.Intern(name);
    if (!label.empty() && repeats++ == 0) {
      Notify(notices, "repeated labels were numbered, as in ", Quoted(name));
    }
  }
  has_unnamed = labels.size() + repeats < count;
  return names;
}

}  // namespace firefighter::io
