// Collects the nodes and edges of GraphML, GML and node-link JSON.
#ifndef FIREFIGHTER_SRC_IO_FORMATS_NODE_LINK_H_
#define FIREFIGHTER_SRC_IO_FORMATS_NODE_LINK_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/io/graph.h"
#include "src/io/read.h"

namespace firefighter::io {

// Refuses a name with a NUL, one that is not UTF-8, and one that is too long.
absl::Status CheckName(absl::string_view name);

// Nodes and edges may come in any order. Vertices are numbered as their nodes.
class NodeLinkBuilder {
 public:
  struct Conventions {
    const char* format;
    // Whether labels, if all nodes have distinct ones, are the names.
    bool named_by_label = false;
    // Whether a node may lack an id, and an edge may give places in the list of
    // nodes instead of ids.
    bool links_by_place = false;
  };

  NodeLinkBuilder(const Conventions& conventions, const ReadOptions& options);

  // Whether the attribute holds a coordinate.
  bool IsCoordinate(absl::string_view name) const;

  // Whether AddAttribute has any use for it.
  bool Wants(absl::string_view name) const;

  // A node is described by its attributes, and then added with its id, which is
  // empty if it has none. The attribute "label" or "name" is its label.
  absl::Status AddAttribute(absl::string_view name, absl::string_view value,
                            int64_t line);
  absl::Status AddNode(absl::string_view id, int64_t line);

  // An edge is described and added likewise.
  void AddEdgeAttribute(absl::string_view name, absl::string_view value);
  absl::Status AddEdge(absl::string_view source, absl::string_view target,
                       int64_t line);

  // The value of an attribute for the nodes, or the edges, that lack it.
  void SetDefault(absl::string_view name, absl::string_view value,
                  bool of_edges);
  // For the whole graph, and for the edge that is added next.
  void Declare(bool directed);
  void DeclareEdge(bool directed);
  Notices& notices() { return graph_.notices; }

  absl::StatusOr<Graph> Finish();

 private:
  bool IsWeight(absl::string_view name) const;
  // Whether the attribute holds the times. Remembers one that could.
  bool IsTimes(absl::string_view name, absl::string_view value, bool of_edge);
  absl::Status SetWeight(absl::string_view text, absl::string_view id);
  bool IsCost(absl::string_view name, bool of_edge) const;
  // Keeps any cost of the node or the edge of that number, which is complete.
  absl::Status TakeCost(int32_t item, bool of_edge, int64_t line);
  // Turns the edges' ends from indexes of `ids_` into vertices.
  absl::Status ResolveEdges();
  void NameVertices();

  Conventions conventions_;
  const ReadOptions& options_;
  std::string weight_attribute_;  // Empty: the weights come from elsewhere.
  bool weight_requested_;
  char decimal_mark_;
  std::vector<std::string> position_attributes_;
  Graph graph_;

  VertexTable ids_;           // Of nodes and of the ends of edges.
  Array<int32_t> vertex_of_;  // By index of `ids_`; kNoVertex without a node.
  Array<int32_t> id_of_;      // By vertex: the index of `ids_`.
  Names labels_;              // By vertex; empty for none.
  bool has_ids_ = false;
  std::vector<std::string> attributes_;  // The first few, for a message.
  std::string default_weight_;
  std::string default_edge_time_;
  std::string unused_times_;  // An attribute.
  std::string edge_time_;     // Of the edge that is being described.

  struct ItemCost {
    int32_t item;
    double cost;
    int64_t line;
  };
  std::vector<ItemCost> costs_;
  std::string default_cost_;
  std::string cost_;  // Of the node or the edge that is being described.

  // Of the node that is being described.
  std::string label_;
  int label_rank_ = 0;
  std::string weight_;
  int64_t weight_line_ = 0;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_FORMATS_NODE_LINK_H_
