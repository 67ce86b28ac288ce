#include "src/io/read.h"

#include <utility>

#include "absl/status/status.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "src/base/array.h"
#include "src/base/parallel.h"
#include "src/base/status.h"
#include "src/io/fire_files.h"
#include "src/io/formats/formats.h"
#include "src/io/formats/recognize.h"
#include "src/io/formats/workbook.h"
#include "src/io/graph.h"
#include "src/io/make_reading.h"
#include "src/io/messages.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/layout.h"
#include "src/io/table/lists.h"
#include "src/io/table/vertex_columns.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/encoding.h"
#include "src/io/text/text.h"
#include "src/io/text/unpack.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

template <typename T>
absl::StatusOr<T> FromFile(absl::string_view path, absl::StatusOr<T> result) {
  if (result.ok()) return result;
  return InFile(path, result.status());
}

// Reads a table that was made from another format, and has a header of keys.
absl::StatusOr<Graph> ReadRecords(const Text& table, const char* format,
                                  ReadOptions options) {
  options.format = Format::kTable;
  options.has_header = true;
  options.needs_evidence = true;
  FF_ASSIGN_OR_RETURN(Graph graph, ReadTable(table.view(), options));
  graph.format = format;
  return graph;
}

absl::StatusOr<Graph> ReadJson(absl::string_view text,
                               const ReadOptions& options) {
  for (const auto read : {ReadNodeLink, ReadNestedJson}) {
    FF_ASSIGN_OR_RETURN(std::optional<Graph> graph, read(text, options));
    if (graph.has_value()) return *std::move(graph);
  }
  FF_ASSIGN_OR_RETURN(const std::optional<Text> records,
                      TabulateJsonRecords(text));
  if (!records.has_value()) {
    return Invalid(
        "the JSON is in a form that is not supported: it has no node-link list "
        "of \"links\" or \"edges\", no nested \"children\", and no list of "
        "records");
  }
  FF_ASSIGN_OR_RETURN(Graph graph,
                      ReadRecords(*records, "JSON records", options));
  const int32_t nested = graph.vertices.Find(kNestedValue);
  if (nested == kNoVertex) return graph;
  const EdgeList& edges = graph.edges;
  const auto edge = static_cast<size_t>(
      std::min(std::ranges::find(edges.tails, nested) - edges.tails.begin(),
               std::ranges::find(edges.heads, nested) - edges.heads.begin()));
  const absl::Status error = Invalid(
      "a record has a list or an object in place of a name; write one record "
      "for each edge");
  return graph.WithColumns(
      edge < edges.size() ? AtLine(edges.LineOf(edge), error) : error);
}

absl::StatusOr<Graph> ReadDelimited(absl::string_view text,
                                    const ReadOptions& options) {
  FF_ASSIGN_OR_RETURN(const std::optional<Text> edges,
                      TabulateAttributeDicts(text));
  if (!edges.has_value()) return ReadTable(text, options);
  ReadOptions of_edges = options;
  if (options.parent_column.empty()) {
    of_edges.parent_column.push_back('1');
    of_edges.child_column.push_back('2');
  }
  return ReadRecords(*edges, "edge list of networkx", of_edges);
}

absl::StatusOr<Graph> ReadFormat(absl::string_view text,
                                 const ReadOptions& options) {
  Format format = options.format;
  if (options.is_known_table) return ReadTable(text, options);
  if (format == Format::kAuto) {
    if (IsMatrixMarket(text)) return ReadMatrixMarket(text, options);
    FF_ASSIGN_OR_RETURN(format, RecognizeFormat(text));
  }
  switch (format) {
    case Format::kNewick:
      return ReadNewick(text, options);
    case Format::kGraphMl:
      return ReadGraphMl(text, options);
    case Format::kGml:
      return ReadGml(text, options);
    case Format::kJson:
      return ReadJson(text, options);
    case Format::kAdjacencyList:
      return ReadAdjacencyList(text, options);
    default:
      return ReadDelimited(text, options);
  }
}

absl::StatusOr<Text> Unpacked(Text bytes) {
  if (IsGzip(bytes.view())) return Gunzip(bytes.view());
  return bytes;
}

// The sheet that the options name, or else the first whose cells show edges, or
// else the first that holds a table.
absl::StatusOr<Workbook::Sheet> ChooseSheet(Workbook& workbook,
                                            const ReadOptions& options,
                                            Notices& notices) {
  const std::vector<Workbook::Sheet>& sheets = workbook.sheets();
  const auto listed = [&] {
    constexpr size_t kSheetsShown = 20;
    return Listed(
        sheets.size(), kSheetsShown,
        [&](size_t i) -> absl::string_view { return sheets[i].name; });
  };
  if (!options.sheet.empty()) {
    for (const Workbook::Sheet& sheet : sheets) {
      if (absl::EqualsIgnoreCase(sheet.name, options.sheet)) return sheet;
    }
    const int32_t number = SmallNumber(options.sheet);
    if (number >= 1 && number <= Size(sheets)) return sheets[number - 1];
    return Invalid("there is no sheet ", Quoted(options.sheet),
                   " (the sheet option): the sheets are ", listed());
  }
  if (sheets.size() == 1) return sheets.front();
  const Workbook::Sheet* chosen = nullptr;
  for (const Workbook::Sheet& sheet : sheets) {
    if (sheet.hidden) continue;
    Notices unused;
    FF_ASSIGN_OR_RETURN(const Text table, workbook.Tabulate(sheet, unused));
    const absl::StatusOr<Layout> layout = FindLayout(table.view(), options);
    const bool is_evident = layout.ok() && layout->is_evident;
    if (is_evident ||
        (chosen == nullptr && Splits(table.view(), {})[0].splits_most()))
      chosen = &sheet;
    if (is_evident) break;
  }
  if (chosen == nullptr)
    return Invalid("no sheet holds a table; the sheets are ", listed());
  Notify(notices, "of the sheets ", listed(), ", ", Quoted(chosen->name),
         " was read; the sheet option chooses another");
  return *chosen;
}

absl::StatusOr<Graph> ReadWorkbook(const Text& bytes,
                                   const ReadOptions& options,
                                   Notices& notices) {
  Workbook workbook(bytes.view());
  FF_RETURN_IF_ERROR(workbook.Open());
  FF_ASSIGN_OR_RETURN(const Workbook::Sheet sheet,
                      ChooseSheet(workbook, options, notices));
  FF_ASSIGN_OR_RETURN(const Text table, workbook.Tabulate(sheet, notices));
  const std::string place = absl::StrCat("sheet ", Quoted(sheet.name));
  const auto read =
      options.format == Format::kAdjacencyList ? ReadAdjacencyList : ReadTable;
  FF_ASSIGN_OR_RETURN(Graph graph,
                      FromFile(place, read(table.view(), options)));
  graph.format = absl::StrCat("Excel workbook, ", place);
  return graph;
}

absl::StatusOr<Graph> ReadText(Text bytes, const ReadOptions& options,
                               Notices& notices) {
  if (!options.sheet.empty())
    return Invalid("the sheet option is for workbooks, and the file is none");
  FF_ASSIGN_OR_RETURN(bytes, Unpacked(std::move(bytes)));
  if (options.records_fires() && Trimmed(bytes.view()).empty()) return Graph();
  FF_ASSIGN_OR_RETURN(Text text,
                      Decode(std::move(bytes), options.encoding, notices));
  if (options.format != Format::kTable) BlankOutWrapping(text);
  return ReadFormat(text.view(), options);
}

// Frees the text, so that it is never in memory together with the tree.
absl::StatusOr<Graph> ReadGraph(absl::StatusOr<Text> loaded,
                                const ReadOptions& options) {
  FF_ASSIGN_OR_RETURN(Text bytes, std::move(loaded));
  Notices notices;
  FF_ASSIGN_OR_RETURN(Graph graph,
                      IsZip(bytes.view())
                          ? ReadWorkbook(bytes, options, notices)
                          : ReadText(std::move(bytes), options, notices));
  if (graph.columns.empty() && !graph.format.empty() &&
      !(options.parent_column.empty() && options.no_parent_words.empty())) {
    return Invalid(options.parent_column.empty() ? "the no-parent option"
                                                 : "the columns option",
                   " is for tables, and the file is ",
                   graph.format.substr(0, graph.format.find_first_of(",;")),
                   "; if it is a table, say so with the format option (table)");
  }
  graph.notices.insert(graph.notices.begin(), notices.begin(), notices.end());
  if (options.records_fires()) FF_RETURN_IF_ERROR(RecordFires(options, graph));
  return graph;
}

// A file that refers to the graph's vertices. Of a workbook, the first sheet
// that is not empty.
absl::StatusOr<Text> AsText(Text bytes, const std::string& encoding,
                            Notices& notices) {
  if (!IsZip(bytes.view())) {
    FF_ASSIGN_OR_RETURN(bytes, Unpacked(std::move(bytes)));
    return Decode(std::move(bytes), encoding, notices);
  }
  Workbook workbook(bytes.view());
  FF_RETURN_IF_ERROR(workbook.Open());
  for (const Workbook::Sheet& sheet : workbook.sheets()) {
    FF_ASSIGN_OR_RETURN(Text table, workbook.Tabulate(sheet, notices));
    if (!sheet.hidden && !Splits(table.view(), {})[0].rows.empty())
      return table;
  }
  return Invalid("the workbook is empty");
}

absl::StatusOr<Text> LoadText(const std::string& path,
                              const std::string& encoding, Notices& notices) {
  FF_ASSIGN_OR_RETURN(Text bytes, LoadFile(path));
  return AsText(std::move(bytes), encoding, notices);
}

absl::Status ReadWeightsFile(const ReadOptions& options, Graph& graph) {
  Notices notices;
  FF_ASSIGN_OR_RETURN(const Text text, LoadText(options.weights_file,
                                                options.encoding, notices));
  for (const std::string& notice : notices) {
    Notify(graph.notices, ShownPath(options.weights_file), ": ", notice);
  }
  return ReadWeights(text.view(), options, graph);
}

// For the files whose names must match the graph's: a wrong guess at their
// encoding shows as an unknown name, and needs no notice.
absl::StatusOr<Text> LoadList(const std::string& path) {
  Notices unused;
  return FromFile(path, LoadText(path, "", unused));
}

using GraphReader =
    absl::FunctionRef<absl::StatusOr<Graph>(const ReadOptions&)>;

// The graph's file gives what the table of vertices has no column for.
absl::StatusOr<Graph> ReadWithVertices(GraphReader read,
                                       const ReadOptions& options) {
  if (options.vertices_file.empty()) return read(options);
  const std::string& file = options.vertices_file;
  if (!options.weights_file.empty()) {
    return Invalid(
        "the weights file option and the vertices file option exclude each "
        "other");
  }
  FF_ASSIGN_OR_RETURN(const Text table, LoadList(file));
  FF_ASSIGN_OR_RETURN(const ReadOptions own,
                      FromFile(file, VertexColumns(table.view(), options)));
  ReadOptions rest = options;
  if (!own.weight_column.empty()) {
    rest.weight_column.clear();
    rest.weights_file = file;
  }
  if (!own.time_column.empty()) rest.time_column.clear();
  if (!own.position_columns.empty()) rest.position_columns.clear();
  if (!own.cost_column.empty()) rest.cost_column.clear();
  FF_ASSIGN_OR_RETURN(Graph graph, read(rest));
  FF_RETURN_IF_ERROR(InFile(file, ReadVertices(table.view(), own, graph)));
  return graph;
}

// With what a stand-in for the source implies.
ReadOptions Settled(ReadOptions options) {
  if (options.has_fires) options.any_source = false;
  if (!options.any_source) return options;
  options.sources.clear();
  if (!options.names_direction() && !options.is_record())
    options.direction = Direction::kUndirected;
  return options;
}

absl::Status CheckOptionsOfFires(const ReadOptions& options) {
  if (!options.has_fires) {
    if (options.cost_column.empty()) return absl::OkStatus();
    return Invalid("the cost option is for many fires");
  }
  if (options.uses_times() || !options.step_length.empty() ||
      !options.start.empty() || !options.horizon.empty() ||
      !options.default_delay.empty())
    return Invalid(
        "time plays no part in many fires, so they take no option of real "
        "time");
  if (options.samples_fires()) {
    if (options.scenario_column.empty()) return absl::OkStatus();
    return Invalid(
        "the chance option and the scenario option exclude each other");
  }
  if (options.sources.empty() && options.sources_file.empty() &&
      options.direction != Direction::kUndirected)
    return absl::OkStatus();
  return Invalid(
      "a recorded fire starts where it has no edge in, and keeps to the "
      "direction of its edges; to draw fires from a network, give the chance "
      "option");
}

absl::StatusOr<Reading> Read(absl::string_view path, GraphReader read,
                             const ReadOptions& given) {
  const Threads threads(given.threads);
  ReadOptions options = Settled(given);
  FF_RETURN_IF_ERROR(CheckOptionsOfFires(options));
  FF_ASSIGN_OR_RETURN(Graph graph, ReadWithVertices(read, options));
  if (!options.sources_file.empty() && !options.any_source) {
    FF_ASSIGN_OR_RETURN(const Text list, LoadList(options.sources_file));
    FF_RETURN_IF_ERROR(
        InFile(options.sources_file, ReadSources(list.view(), graph)));
    // The rest of the reading asks only whether any is named.
    options.sources.emplace_back(graph.vertices[graph.listed_sources[0].first]);
  }
  if (!options.weights_file.empty()) {
    FF_RETURN_IF_ERROR(
        InFile(options.weights_file, ReadWeightsFile(options, graph)));
  }
  return FromFile(path, MakeReading(std::move(graph), options));
}

std::string NoticeOfUnreached(const std::string& path,
                              const Occurrences& unreached) {
  Notices notices;
  unreached.Report("left out, as none of these fires gets there", notices);
  return notices.empty()
             ? ""
             : absl::StrCat(ShownPath(path), ": ", notices[0], "\n");
}

absl::StatusOr<Graph> ReadFile(const std::string& path,
                               const ReadOptions& options) {
  return FromFile(path, ReadGraph(LoadFile(path), options));
}

}  // namespace

absl::StatusOr<Reading> ReadInstanceFile(const std::string& path,
                                         const ReadOptions& options) {
  return Read(
      path, [&](const ReadOptions& own) { return ReadFile(path, own); },
      options);
}

absl::StatusOr<Reading> ReadInstance(absl::string_view bytes,
                                     const ReadOptions& options) {
  return Read(
      "",
      [&](const ReadOptions& own) { return ReadGraph(LoadBuffer(bytes), own); },
      options);
}

absl::StatusOr<Reading> ReadFires(const std::vector<std::string>& paths,
                                  ReadOptions options) {
  options.has_fires = true;
  FF_ASSIGN_OR_RETURN(const std::vector<std::string> files, ListFiles(paths));
  if (files.size() == 1) return ReadInstanceFile(files.front(), options);
  if (options.samples_fires()) {
    return Invalid("the chance option takes one file, of the network, and not ",
                   files.size());
  }
  return Read(
      "",
      [&](const ReadOptions& own) { return JoinFires(files, own, ReadFile); },
      options);
}

absl::StatusOr<std::pair<int32_t, int32_t>> FindColumns(
    absl::string_view bytes, const ReadOptions& options) {
  Notices unused;
  FF_ASSIGN_OR_RETURN(Text loaded, LoadBuffer(bytes));
  FF_ASSIGN_OR_RETURN(const Text text,
                      AsText(std::move(loaded), options.encoding, unused));
  FF_ASSIGN_OR_RETURN(const Layout layout,
                      FindLayout(text.view(), Settled(options)));
  if (layout.is_adjacency_list) return std::pair(0, 0);
  return std::pair<int32_t, int32_t>(layout.parent + 1, layout.child + 1);
}

absl::StatusOr<std::vector<Site>> ReadListFile(const Instance& instance,
                                               List list,
                                               const std::string& path,
                                               std::string& notices) {
  Notices unused;
  FF_ASSIGN_OR_RETURN(Text bytes, FromFile(path, LoadFile(path)));
  if (list >= List::kProtected && Trimmed(bytes.view()).empty())
    return std::vector<Site>();
  FF_ASSIGN_OR_RETURN(const Text text,
                      FromFile(path, AsText(std::move(bytes), "", unused)));
  Occurrences unreached;
  FF_ASSIGN_OR_RETURN(
      std::vector<Site> sites,
      FromFile(path, ReadList(text.view(), instance, list, unreached)));
  notices += NoticeOfUnreached(path, unreached);
  return sites;
}

absl::StatusOr<StoredPlan> ReadPlanFile(const Instance& instance,
                                        const std::string& path) {
  FF_ASSIGN_OR_RETURN(Text text, LoadList(path));
  BlankOutWrapping(text);
  Occurrences unreached;
  FF_ASSIGN_OR_RETURN(
      StoredPlan plan,
      FromFile(path, ReadPlan(text.view(), instance, unreached)));
  plan.notices = NoticeOfUnreached(path, unreached);
  return plan;
}

}  // namespace firefighter::io
