// The C API for reading files.
#include "src/io/read.h"

#include <string>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "capi/barrier.h"
#include "capi/handles.h"
#include "src/io/text/encoding.h"
#include "src/io/text/numbers.h"

struct ff_read_options {
  firefighter::io::ReadOptions options;
};

namespace {

using firefighter::Invalid;
using firefighter::Quoted;
using firefighter::capi::Create;
using firefighter::capi::Guard;
using firefighter::io::ReadOptions;

// Like FF_REQUIRE, for a string that must also not be empty.
#define FF_REQUIRE_TEXT(text) \
  FF_REQUIRE(text);           \
  if (*(text) == '\0') return Invalid(#text " is empty")

ff_status Change(ff_read_options* options,
                 absl::FunctionRef<absl::Status(ReadOptions&)> change) {
  return Guard([&] {
    FF_REQUIRE(options);
    return change(options->options);
  });
}

ff_status SetText(ff_read_options* options, std::string ReadOptions::*field,
                  const char* text, const char* name) {
  return Change(options, [&](ReadOptions& read) {
    if (text == nullptr || *text == '\0')
      return Invalid(name, text == nullptr ? " is NULL" : " is empty");
    read.*field = text;
    return absl::OkStatus();
  });
}

absl::StatusOr<ff_instance> ToHandle(
    absl::StatusOr<firefighter::io::Reading> reading) {
  FF_RETURN_IF_ERROR(reading.status());
  return ff_instance{
      std::move(reading->instance), std::move(reading->description),
      std::move(reading->notices), std::move(reading->parse_time)};
}

ReadOptions OrDefault(const ff_read_options* options) {
  return options == nullptr ? ReadOptions() : options->options;
}

}  // namespace

ff_status ff_read_options_create(ff_read_options** out) {
  return Create(out, [] { return ff_read_options(); });
}

void ff_read_options_destroy(ff_read_options* options) { delete options; }

ff_status ff_read_options_set_format(ff_read_options* options,
                                     ff_format format) {
  return Change(options, [&](ReadOptions& read) {
    if (format < FF_FORMAT_AUTO || format > FF_FORMAT_ADJACENCY_LIST) {
      return Invalid("unknown format ", static_cast<int>(format));
    }
    read.format = static_cast<firefighter::io::Format>(format);
    return absl::OkStatus();
  });
}

ff_status ff_read_options_add_source(ff_read_options* options,
                                     const char* name) {
  return Change(options, [&](ReadOptions& read) {
    FF_REQUIRE_TEXT(name);
    read.sources.emplace_back(name);
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_direction(ff_read_options* options,
                                        ff_direction direction) {
  return Change(options, [&](ReadOptions& read) {
    if (direction < FF_DIRECTION_FOREST || direction > FF_DIRECTION_DIRECTED) {
      return Invalid("unknown direction ", static_cast<int>(direction));
    }
    read.direction = static_cast<firefighter::io::Direction>(direction);
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_position_columns(ff_read_options* options,
                                               const char* x, const char* y) {
  return Change(options, [&](ReadOptions& read) {
    FF_REQUIRE_TEXT(x);
    FF_REQUIRE_TEXT(y);
    read.position_columns = std::vector<std::string>{x, y};
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_columns(ff_read_options* options,
                                      const char* parent, const char* child) {
  return Change(options, [&](ReadOptions& read) {
    FF_REQUIRE_TEXT(parent);
    FF_REQUIRE_TEXT(child);
    std::string child_column = child;  // Any failure comes before any change.
    read.parent_column = parent;
    read.child_column = std::move(child_column);
    return absl::OkStatus();
  });
}

ff_status ff_read_options_add_no_parent(ff_read_options* options,
                                        const char* word) {
  return Change(options, [&](ReadOptions& read) {
    FF_REQUIRE_TEXT(word);
    read.no_parent_words.emplace_back(word);
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_sheet(ff_read_options* options,
                                    const char* sheet) {
  return SetText(options, &ReadOptions::sheet, sheet, "sheet");
}

ff_status ff_read_options_set_weight_column(ff_read_options* options,
                                            const char* column) {
  return SetText(options, &ReadOptions::weight_column, column, "column");
}

ff_status ff_read_options_set_weights_file(ff_read_options* options,
                                           const char* path) {
  return SetText(options, &ReadOptions::weights_file, path, "path");
}

ff_status ff_read_options_set_sources_file(ff_read_options* options,
                                           const char* path) {
  return SetText(options, &ReadOptions::sources_file, path, "path");
}

ff_status ff_read_options_set_vertices_file(ff_read_options* options,
                                            const char* path) {
  return SetText(options, &ReadOptions::vertices_file, path, "path");
}

ff_status ff_read_options_set_default_delay(ff_read_options* options,
                                            const char* length) {
  return SetText(options, &ReadOptions::default_delay, length, "length");
}

ff_status ff_read_options_set_delay(ff_read_options* options,
                                    const char* column) {
  return SetText(options, &ReadOptions::delay_column, column, "column");
}

ff_status ff_read_options_set_time(ff_read_options* options,
                                   const char* column) {
  return SetText(options, &ReadOptions::time_column, column, "column");
}

ff_status ff_read_options_set_step_length(ff_read_options* options,
                                          const char* length) {
  return SetText(options, &ReadOptions::step_length, length, "length");
}

ff_status ff_read_options_set_start(ff_read_options* options,
                                    const char* time) {
  return SetText(options, &ReadOptions::start, time, "time");
}

ff_status ff_read_options_set_horizon(ff_read_options* options,
                                      const char* time) {
  return SetText(options, &ReadOptions::horizon, time, "time");
}

ff_status ff_read_options_set_date_order(ff_read_options* options,
                                         ff_date_order order) {
  return Change(options, [&](ReadOptions& read) {
    if (order < FF_DATE_ORDER_AUTO || order > FF_DATE_ORDER_MONTH_FIRST) {
      return Invalid("unknown date order ", static_cast<int>(order));
    }
    read.date_order = static_cast<firefighter::io::DateOrder>(order);
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_any_source(ff_read_options* options,
                                         int32_t any) {
  return Change(options, [&](ReadOptions& read) {
    read.any_source = any != 0;
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_header(ff_read_options* options,
                                     ff_header header) {
  return Change(options, [&](ReadOptions& read) {
    if (header < FF_HEADER_AUTO || header > FF_HEADER_ABSENT) {
      return Invalid("unknown header setting ", static_cast<int>(header));
    }
    read.has_header.reset();
    if (header != FF_HEADER_AUTO) read.has_header = header == FF_HEADER_PRESENT;
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_delimiter(ff_read_options* options,
                                        const char* delimiter) {
  return Change(options, [&](ReadOptions& read) {
    FF_REQUIRE_TEXT(delimiter);
    const char mark = *delimiter;
    if (delimiter[1] != '\0' || mark == '"' ||
        !(absl::ascii_ispunct(mark) || absl::ascii_isblank(mark))) {
      return Invalid("the delimiter ", Quoted(delimiter),
                     " is not a tab, a space, or one punctuation mark other "
                     "than the quote");
    }
    read.delimiter = *delimiter;
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_decimal_mark(ff_read_options* options,
                                           const char* mark) {
  return Change(options, [&](ReadOptions& read) {
    FF_REQUIRE_TEXT(mark);
    if (mark[1] != '\0' || !absl::StrContains(".,", *mark)) {
      return Invalid("the decimal mark ", Quoted(mark),
                     " is not a point or a comma");
    }
    read.decimal_mark = *mark;
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_encoding(ff_read_options* options,
                                       const char* encoding) {
  return Change(options, [&](ReadOptions& read) {
    FF_REQUIRE_TEXT(encoding);
    FF_RETURN_IF_ERROR(firefighter::io::CheckEncoding(encoding));
    read.encoding = encoding;
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_threads(ff_read_options* options,
                                      int32_t threads) {
  return Change(options, [&](ReadOptions& read) {
    FF_RETURN_IF_ERROR(firefighter::capi::CheckThreads(threads));
    read.threads = threads;
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_scenario(ff_read_options* options,
                                       const char* column) {
  return Change(options, [&](ReadOptions& read) {
    FF_REQUIRE_TEXT(column);
    read.scenario_column = column;
    read.has_fires = true;
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_chance(ff_read_options* options,
                                     const char* chance) {
  return Change(options, [&](ReadOptions& read) {
    FF_REQUIRE_TEXT(chance);
    std::optional<double> number = firefighter::io::ParseNumber(
        chance, absl::StrContains(chance, ',') ? ',' : '.');
    // The first two columns seldom hold anything but the edges.
    if (firefighter::io::IsDigits(chance) && number > 2) number.reset();
    if (number.has_value() && !(*number >= 0 && *number <= 1))
      return Invalid("the chance ", Quoted(chance), " is not from 0 to 1");
    read.chance_column = number.has_value() ? "" : chance;
    read.chance = number;
    read.has_fires = true;
    return absl::OkStatus();
  });
}

ff_status ff_read_options_set_cost(ff_read_options* options, const char* column,
                                   ff_protection protection) {
  return Change(options, [&](ReadOptions& read) {
    FF_REQUIRE_TEXT(column);
    if (protection != FF_PROTECTION_VERTICES &&
        protection != FF_PROTECTION_EDGES)
      return Invalid("unknown protection ", protection);
    read.cost_column = column;
    read.costs_of_edges = protection == FF_PROTECTION_EDGES;
    return absl::OkStatus();
  });
}

ff_status ff_instance_read_fires(size_t path_count, const char* const* paths,
                                 const ff_read_options* options,
                                 ff_instance** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_instance> {
    if (path_count == 0) return Invalid("the list of files is empty");
    FF_REQUIRE(paths);
    std::vector<std::string> files;
    for (const char* const path : absl::MakeSpan(paths, path_count)) {
      FF_REQUIRE_TEXT(path);
      files.emplace_back(path);
    }
    return ToHandle(firefighter::io::ReadFires(files, OrDefault(options)));
  });
}

ff_status ff_instance_read_file(const char* path,
                                const ff_read_options* options,
                                ff_instance** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_instance> {
    FF_REQUIRE_TEXT(path);
    return ToHandle(
        firefighter::io::ReadInstanceFile(path, OrDefault(options)));
  });
}

ff_status ff_instance_read_buffer(const void* data, size_t size,
                                  const ff_read_options* options,
                                  ff_instance** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_instance> {
    FF_REQUIRE_ARRAY(data, size);
    return ToHandle(firefighter::io::ReadInstance(
        {static_cast<const char*>(data), size}, OrDefault(options)));
  });
}

ff_status ff_read_options_find_columns(const ff_read_options* options,
                                       const void* data, size_t size,
                                       int32_t* parent, int32_t* child) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(options);
    FF_REQUIRE_ARRAY(data, size);
    FF_REQUIRE(parent);
    FF_REQUIRE(child);
    FF_ASSIGN_OR_RETURN(
        std::tie(*parent, *child),
        firefighter::io::FindColumns({static_cast<const char*>(data), size},
                                     OrDefault(options)));
    return absl::OkStatus();
  });
}

ff_status ff_instance_read_targets(ff_instance* instance, const char* path) {
  return ff_instance_read_list(instance, FF_LIST_TARGETS, path);
}

const char* ff_instance_vertex_label(const ff_instance* instance,
                                     int32_t vertex) {
  if (!firefighter::capi::Present(instance, "instance")) return nullptr;
  const firefighter::Names* const labels =
      instance->instance.graph.labels.get();
  if (labels == nullptr || vertex < 0 || vertex >= labels->size())
    return nullptr;
  return (*labels)[vertex].empty() ? nullptr : (*labels)[vertex].data();
}

ff_status ff_instance_get_positions(const ff_instance* instance,
                                    size_t capacity, double* xs, double* ys) {
  return Guard([&]() -> absl::Status {
    FF_REQUIRE(instance);
    const size_t count = ff_instance_vertex_count(instance);
    FF_RETURN_IF_ERROR(firefighter::capi::CheckCapacity(capacity, count));
    const auto& known = instance->instance.graph.positions;
    for (size_t vertex = 0; vertex < count; ++vertex) {
      const auto [x, y] = known != nullptr && vertex < known->size()
                              ? (*known)[vertex]
                              : firefighter::kNowhere;
      if (xs != nullptr) xs[vertex] = x;
      if (ys != nullptr) ys[vertex] = y;
    }
    return absl::OkStatus();
  });
}

ff_status ff_plan_read_file(const ff_instance* instance, const char* path,
                            ff_plan** out) {
  return Create(out, [&]() -> absl::StatusOr<ff_plan> {
    FF_REQUIRE(instance);
    FF_REQUIRE_TEXT(path);
    FF_ASSIGN_OR_RETURN(
        firefighter::StoredPlan stored,
        firefighter::io::ReadPlanFile(instance->instance, path));
    return ff_plan{std::move(stored)};
  });
}
