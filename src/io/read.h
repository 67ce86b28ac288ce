// The entry points of the file readers.
#ifndef FIREFIGHTER_SRC_IO_READ_H_
#define FIREFIGHTER_SRC_IO_READ_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "src/model/answers.h"
#include "src/model/instance.h"
#include "src/model/rules.h"

namespace firefighter::io {

// The values of ff_format.
enum class Format {
  kAuto,
  kTable,
  kNewick,
  kGraphMl,
  kGml,
  kJson,
  kAdjacencyList
};

// The values of ff_direction.
enum class Direction { kForest, kAuto, kUndirected, kDirected };

// The values of ff_date_order.
enum class DateOrder { kAuto, kDayFirst, kMonthFirst };

// See ff_read_options. An empty or unset field is recognised from the content.
struct ReadOptions {
  Format format = Format::kAuto;
  Direction direction = Direction::kForest;
  std::vector<std::string> sources;
  bool any_source = false;
  std::vector<std::string> no_parent_words;
  std::string sheet;
  std::string parent_column;
  std::string child_column;
  std::string weight_column;
  std::string weights_file;
  std::string vertices_file;
  std::string sources_file;
  std::string default_delay;
  std::vector<std::string> position_columns;  // None, or x and y.
  std::string delay_column;
  std::string time_column;
  std::string step_length;
  std::string start;
  std::string horizon;
  DateOrder date_order = DateOrder::kAuto;
  std::optional<bool> has_header;
  std::optional<char> delimiter;
  std::optional<char> decimal_mark;
  std::string encoding;
  int32_t threads = 1;
  // For many fires. The chance option sets one of the next two.
  std::optional<double> chance;
  std::string chance_column;
  std::string scenario_column;
  std::string cost_column;
  bool costs_of_edges = false;
  bool has_fires = false;
  // Set for records, whose keys have no order to go by.
  bool needs_evidence = false;
  // Set for one of many fires, once another has shown what they are.
  bool is_known_table = false;

  bool names_direction() const { return direction >= Direction::kUndirected; }
  bool samples_fires() const { return chance || !chance_column.empty(); }
  bool records_fires() const { return has_fires && !samples_fires(); }

  // The one column that says more of each edge, if any is given.
  struct EdgeColumn {
    const std::string& name;
    const char* noun;

    std::string option() const { return absl::StrCat("the ", noun, " option"); }
  };
  EdgeColumn edge_column() const {
    return !time_column.empty()     ? EdgeColumn{time_column, "time"}
           : !delay_column.empty()  ? EdgeColumn{delay_column, "delay"}
           : !chance_column.empty() ? EdgeColumn{chance_column, "chance"}
                                    : EdgeColumn{scenario_column, "scenario"};
  }
  bool has_edge_column() const { return !edge_column().name.empty(); }
  bool is_record() const { return !time_column.empty(); }
  bool uses_times() const { return is_record() || !delay_column.empty(); }
  bool may_use_times() const { return !uses_times() && !has_fires; }
};

// The contract of ff_instance_parse_time. Empty for plain numbers.
using TimeParser = std::function<absl::StatusOr<double>(absl::string_view text,
                                                        bool is_length)>;

struct Reading {
  Instance instance;
  std::string description;  // See ff_instance_description.
  std::string notices;      // See ff_instance_notices.
  TimeParser parse_time;
};

absl::StatusOr<Reading> ReadInstanceFile(const std::string& path,
                                         const ReadOptions& options);
absl::StatusOr<Reading> ReadInstance(absl::string_view bytes,
                                     const ReadOptions& options);
// The contract of ff_instance_read_fires.
absl::StatusOr<Reading> ReadFires(const std::vector<std::string>& paths,
                                  ReadOptions options);

// The contract of ff_read_options_find_columns.
absl::StatusOr<std::pair<int32_t, int32_t>> FindColumns(
    absl::string_view bytes, const ReadOptions& options);

// Adds a line to `notices` for what it leaves out.
absl::StatusOr<std::vector<Site>> ReadListFile(const Instance& instance,
                                               List list,
                                               const std::string& path,
                                               std::string& notices);

absl::StatusOr<StoredPlan> ReadPlanFile(const Instance& instance,
                                        const std::string& path);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_READ_H_
