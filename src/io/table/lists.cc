#include "src/io/table/lists.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "absl/strings/match.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/headers.h"
#include "src/io/table/name_table.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/io/write/write.h"
#include "src/model/fires.h"

namespace firefighter::io {
namespace {

// Finds a column of yes and no beside the names, such as "target", and makes
// sure that it is not taken for them.
std::optional<size_t> FindFlags(NameTable& table) {
  if (table.header == nullptr) return std::nullopt;
  std::optional<size_t> flags;
  std::optional<size_t> names;
  for (size_t column = 0; column < table.header->cells.size(); ++column) {
    const std::string stem = Stem((*table.header)[column]);
    if (IsVertexStem(stem) && !names.has_value()) names = column;
    const auto is_flag = [&](const Row& row) {
      return AsFlag(row[column]).has_value();
    };
    if ((IsTargetStem(stem) || stem == kChosenHeader) &&
        std::all_of(table.sampled.begin(), table.sampled.end(), is_flag)) {
      flags = column;
    }
  }
  if (!names.has_value()) return std::nullopt;
  if (flags == table.names) table.names = *names;
  return flags;
}

// Is given each listed vertex, with its row and that row's header or null.
using Take = absl::FunctionRef<absl::Status(int32_t, const Row&, const Row*)>;

absl::Status UnknownName(const Row& row, size_t column,
                         absl::string_view role) {
  return OfKind(ErrorKind::kUnknownVertex,
                InvalidAt(row.place.line, "unknown ", role, " ",
                          Quoted(row[column]), ": no vertex has that name"));
}

absl::Status ReadNameRows(const Sample& sample, Finder find,
                          absl::string_view role, Take take,
                          Occurrences* unknown) {
  NameTable table = FindNames(sample, find);
  const std::optional<size_t> flags = FindFlags(table);
  // Names side by side on a single line.
  const bool in_a_row = table.header == nullptr && sample.rows.size() == 1;
  const bool is_about_graph =
      table.header != nullptr ||
      std::ranges::any_of(sample.rows, [&](const Row& row) {
        return find(row[table.names]) != kNoVertex;
      });
  RowReader reader(table.body, sample.delimiter);
  for (Row row; reader.Next(row);) {
    if (row.marked && find(row[table.names]) == kNoVertex) continue;
    if (row.marked && table.names > 0 && IsPlainComment(row)) continue;
    if (flags.has_value()) {
      const std::optional<bool> is_target = AsFlag(row[*flags]);
      if (!is_target.has_value()) {
        return InvalidAt(row.place.line, Quoted(row[*flags]),
                         " is neither yes nor no");
      }
      if (!*is_target) continue;
    }
    const size_t end = in_a_row ? row.cells.size() : table.names + 1;
    for (size_t column = table.names; column < end; ++column) {
      const int32_t vertex = find(row[column]);
      if (vertex != kNoVertex) {
        FF_RETURN_IF_ERROR(take(vertex, row, table.header));
      } else if (unknown != nullptr && is_about_graph) {
        unknown->Add(row.place.line);
      } else {
        return UnknownName(row, column, role);
      }
    }
  }
  return reader.status();
}

// Without `unknown`, a name that is no vertex is an error.
absl::Status ReadNames(absl::string_view text, Finder exact, Finder find,
                       absl::string_view role, Take take,
                       Occurrences* unknown = nullptr) {
  // One name a line comes first, since a name may hold any delimiter.
  FF_ASSIGN_OR_RETURN(const Sample lines,
                      TakeSample(text, kWholeLine, HasNameHeader));
  const bool is_list = std::ranges::any_of(lines.rows, [&](const Row& row) {
    // "1,0" is two cells sooner than a spelling of 1.
    return (absl::StrContains(row[0], ',') ? exact : find)(row[0]) != kNoVertex;
  });
  if (is_list) return ReadNameRows(lines, find, role, take, unknown);
  FF_ASSIGN_OR_RETURN(const Sample table, SampleNames(text, find));
  // Words on a line are more likely a misspelt name than several names.
  const bool is_table = table.delimiter != kBlanks ||
                        std::ranges::any_of(table.rows, [&](auto& row) {
                          return find(row[0]) >= 0;
                        });
  return ReadNameRows(is_table ? table : lines, find, role, take, unknown);
}

// The columns of the two ends, if `row` is a header of edges.
std::optional<ColumnPair> EndsIn(const Row& row) {
  for (const ColumnPair& pair : SuggestedPairs(row)) {
    if (pair.pairing >= Pairing::kQualifiedEnds) return pair;
  }
  return std::nullopt;
}

// Among what is protected, a row with one end is a vertex. Adds each row's
// line.
absl::Status ReadPairs(const Sample& sample, const Instance& instance,
                       Finder find, List list, std::vector<Site>& sites,
                       std::vector<int64_t>& lines, Occurrences& unreached) {
  ColumnPair ends = {0, 1, Pairing::kNone, false};
  Place body = sample.start;
  for (const Row& row : sample.From(0).subspan(0, Sample::kMostTitles)) {
    if (find(row[0]) != kNoVertex && find(row[1]) != kNoVertex) break;
    if (const std::optional<ColumnPair> named = EndsIn(row)) {
      ends = *named;
      body = sample.After(row);
      break;
    }
  }
  RowReader reader(body, sample.delimiter);
  for (Row row; reader.Next(row);) {
    const Site site = {find(row[ends.child]), find(row[ends.parent])};
    if (row.marked && site.tail == kNoVertex) continue;
    const bool lone = row[ends.parent].empty() || row[ends.child].empty();
    if (lone && list != List::kProtected) {
      return InvalidAt(row.place.line,
                       "moves close edges, so each row names two ends, as "
                       "under the header from,to");
    }
    if (IsUnreached(instance,
                    lone ? Site{std::max(site.vertex, site.tail)} : site,
                    !lone)) {
      unreached.Add(row.place.line);
      continue;
    }
    for (const size_t column : {ends.parent, ends.child}) {
      if (!row[column].empty() && find(row[column]) == kNoVertex)
        return UnknownName(row, column, "vertex");
    }
    if (lone && std::max(site.vertex, site.tail) == kNoVertex) continue;
    sites.push_back(lone ? Site{std::max(site.vertex, site.tail)} : site);
    lines.push_back(row.place.line);
  }
  return reader.status();
}

}  // namespace

int32_t FindCell(const Instance& instance, absl::string_view cell) {
  const absl::string_view trimmed = Trimmed(cell);
  for (const absl::string_view name :
       {cell, trimmed, WithoutZeroFraction(trimmed)}) {
    int32_t vertex = kNoVertex;
    if (absl::StartsWith(name, "'"))
      vertex = FindVertex(instance, name.substr(1));
    if (vertex == kNoVertex) vertex = FindVertex(instance, name);
    if (vertex != kNoVertex) return vertex;
  }
  return kNoVertex;
}

bool IsUnreached(const Instance& instance, Site site, bool is_edge) {
  if (!HasRecordedFires(instance)) return false;
  if (site.vertex == kNoVertex || site.is_edge() != is_edge) return true;
  return is_edge &&
         std::ranges::count(instance.graph.network->arcs.heads(site.tail),
                            site.vertex) == 0;
}

absl::Status ReadSources(absl::string_view text, Graph& graph) {
  const auto exact = [&](absl::string_view name) {
    return graph.vertices.Find(name);
  };
  const auto find = [&](absl::string_view name) {
    const int32_t unguarded =
        absl::StartsWith(name, "'") && exact(name) == kNoVertex
            ? exact(name.substr(1))
            : kNoVertex;
    return unguarded != kNoVertex ? unguarded : graph.Find(name);
  };
  FF_RETURN_IF_ERROR(ReadNames(
      text, exact, find, "source",
      [&](int32_t vertex, const Row& row, const Row* header) {
        const std::optional<size_t> column =
            header == nullptr ? std::nullopt
                              : ColumnNamed(*header, kIgnitionHeader);
        const double time =
            column ? ParseNumber(row[*column], '.').value_or(kNan) : kNan;
        graph.listed_sources.emplace_back(vertex, time);
        if (!column || std::isfinite(time)) return absl::OkStatus();
        return InvalidAt(row.place.line, "the ignition ", Quoted(row[*column]),
                         " is no number");
      }));
  if (!graph.listed_sources.empty()) return absl::OkStatus();
  return OfKind(ErrorKind::kNoSource, Invalid("the file names no source"));
}

absl::StatusOr<std::vector<Site>> ReadList(absl::string_view text,
                                           const Instance& instance, List list,
                                           Occurrences& unreached) {
  const auto exact = [&](absl::string_view cell) {
    return FindVertex(instance, cell);
  };
  const auto find = [&](absl::string_view cell) {
    const int32_t vertex = exact(cell);
    return vertex != kNoVertex ? vertex : FindCell(instance, cell);
  };
  FF_ASSIGN_OR_RETURN(
      const Sample sample, TakeSample(text, std::nullopt, [&](const Row& row) {
        return EndsIn(row).has_value() ||
               (find(row[0]) != kNoVertex && find(row[1]) != kNoVertex);
      }));
  const bool heads_edges = !sample.rows.empty() &&
                           find(sample.rows[0][0]) == kNoVertex &&
                           EndsIn(sample.rows[0]).has_value();
  std::vector<Site> sites;
  std::vector<int64_t> lines;
  if (list >= List::kProtectable && heads_edges && !instance.closes_edges()) {
    return InvalidAt(
        sample.rows[0].place.line,
        "the file lists edges, which takes the protect option (edges)");
  }
  if (list >= List::kProtectable ? instance.closes_edges()
                                 : list == List::kProtected && heads_edges) {
    FF_RETURN_IF_ERROR(
        ReadPairs(sample, instance, find, list, sites, lines, unreached));
  } else {
    FF_RETURN_IF_ERROR(ReadNames(
        text, exact, find,
        list == List::kTargets   ? "target"
        : list == List::kSources ? "source"
                                 : "vertex",
        [&](int32_t vertex, const Row& row, const Row* /*header*/) {
          sites.push_back({vertex});
          lines.push_back(row.place.line);
          return absl::OkStatus();
        },
        HasRecordedFires(instance) ? &unreached : nullptr));
  }
  FF_RETURN_IF_ERROR(CheckEdges(instance, sites, lines));
  if (list == List::kProtected)
    FF_RETURN_IF_ERROR(CheckNoSource(instance, sites, lines));
  return sites;
}

}  // namespace firefighter::io
