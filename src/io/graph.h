// What every reader makes of its file.
#ifndef FIREFIGHTER_SRC_IO_GRAPH_H_
#define FIREFIGHTER_SRC_IO_GRAPH_H_

#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/base/array.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/time/time_cells.h"
#include "src/io/vertex_table.h"
#include "src/model/scenario.h"

namespace firefighter::io {

// Edges with the lines that they stand on.
class EdgeList {
 public:
  void Reserve(size_t count);
  void Add(int32_t tail, int32_t head, int64_t line) {
    if (line != next_line_) jumps_.push_back({size(), line});
    next_line_ = line + 1;
    tails.push_back(tail);
    heads.push_back(head);
  }
  size_t size() const { return tails.size(); }
  int64_t LineOf(size_t edge) const;

  Array<int32_t> tails;
  Array<int32_t> heads;

 private:
  // An edge that is not on the line after its predecessor's.
  struct Jump {
    size_t edge;
    int64_t line;
  };

  std::vector<Jump> jumps_;
  int64_t next_line_ = -1;
};

// The weights that a file gives, checked as they come.
class WeightList {
 public:
  void Reserve(size_t count) { weights_.reserve(count); }

  // False, with no change, for a weight that CheckWeights would reject or that
  // contradicts an earlier one.
  bool TrySet(int32_t vertex, double weight) {
    if (vertex >= Size(weights_)) Cover(vertex);
    if (weights_[vertex] != kUnset) return weights_[vertex] == weight;
    if (!(weight >= 0 && total_ + weight <= kMaxTotal)) return false;
    total_ += weight;
    weights_[vertex] = weight;
    return true;
  }
  // The same, with the reason.
  absl::Status Set(int32_t vertex, absl::string_view name, double weight);

  bool empty() const { return weights_.empty(); }
  std::optional<double> Get(int32_t vertex) const {
    if (vertex >= Size(weights_) || weights_[vertex] == kUnset) return {};
    return weights_[vertex];
  }

  // One weight for each vertex: 0, with a notice, where none was given.
  Array<double> Take(const Instance& instance, Notices& notices);

 private:
  static constexpr double kUnset = -1;
  static constexpr double kMaxTotal = std::numeric_limits<double>::max() / 2;

  // Extends `weights_` somewhat beyond `vertex`.
  void Cover(int32_t vertex);

  Array<double> weights_;
  double total_ = 0;
};

// Second names, such as labels, that find a vertex where no name does.
class Aliases {
 public:
  void Add(absl::string_view alias, int32_t vertex);
  // kNoVertex if no vertex has the alias, or if several do.
  int32_t Find(absl::string_view alias) const;

 private:
  VertexTable aliases_;
  Array<int32_t> vertices_;
};

// What a file says of the direction of its edges.
enum class Declared { kNothing, kUndirected, kDirected, kMixed };

struct Graph {
  VertexTable vertices;
  Aliases aliases;
  EdgeList edges;
  WeightList weights;
  TimeCells times;
  std::string times_offered;  // What the file has in place of `times`, if any.
  // From the sources file: each source, and when it ignites or NaN.
  std::vector<std::pair<int32_t, double>> listed_sources;
  Positions positions;
  // By vertex, if any: what the file's author sees in place of the name, or "".
  std::shared_ptr<const Names> labels;
  Declared declared = Declared::kNothing;
  // For the description. No `weight_origin` means that all weights are 1.
  std::string format;
  std::string columns;
  std::string weight_origin;
  Notices notices;

  // For many fires. With the scenario option, `fire_of` has the number of each
  // edge's name, or kNoVertex; it may end early.
  VertexTable fire_names;
  Array<int32_t> fire_of;
  std::vector<Scenario> fires;
  std::map<Site, double> costs;
  std::string cost_origin;
  // Of a table: its header or its width, and how to read others of its kind.
  std::string heading;
  int64_t heading_line = 1;
  std::optional<ReadOptions> alike;

  // Of ReadOptions::edge_column, for the edge that was added last.
  absl::Status AddEdgeCell(absl::string_view text, int64_t line,
                           const ReadOptions& options) {
    if (options.scenario_column.empty())
      return times.Add(edges.size() - 1, false, text, line, options);
    fire_of.resize(edges.size(), kNoVertex);
    fire_of.back() = FireNamed(text);
    return absl::OkStatus();
  }
  // Adds the fire if it is new. kNoVertex for a missing value.
  int32_t FireNamed(absl::string_view name);
  // Refuses a file that lacks that column.
  absl::Status CheckEdgeColumn(const ReadOptions& options) const;

  // Refuses a cost that is negative, or that contradicts an earlier one.
  absl::Status SetCost(Site site, double cost);

  // By name, then by alias, then by name without a ".0"; or kNoVertex.
  int32_t Find(absl::string_view name) const;
  // An error about the graph's structure, with the columns that it came from.
  absl::Status WithColumns(const absl::Status& error) const;

  // Refuses more vertices or edges than an instance may have.
  absl::Status CheckSize() const;

  // `axis` is 0 for x and 1 for y. A missing value changes nothing.
  absl::Status SetCoordinate(int32_t vertex, size_t axis,
                             absl::string_view text, char decimal_mark);
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_GRAPH_H_
