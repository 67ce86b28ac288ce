#include "src/io/read.h"

#include <utility>

#include "src/io/formats/formats.h"
#include "src/io/formats/recognize.h"
#include "src/io/make_reading.h"
#include "src/io/table/lists.h"
#include "src/io/text/encoding.h"
#include "src/io/text/text.h"

namespace firefighter::io {
namespace {

template <typename T>
absl::StatusOr<T> FromFile(absl::string_view path, absl::StatusOr<T> result) {
  if (result.ok()) return result;
  return InFile(path, result.status());
}

absl::StatusOr<Graph> ReadFormat(absl::string_view text,
                                 const ReadOptions& options) {
  Format format = options.format;
  if (format == Format::kAuto) {
    FF_ASSIGN_OR_RETURN(format, RecognizeFormat(text));
  }
  if (format != Format::kTable && !options.parent_column.empty()) {
    return Invalid(
        "--columns is for tables, and the file is in another format; if it is "
        "a table, say so with --format table");
  }
  switch (format) {
    case Format::kNewick:
      return ReadNewick(text, options);
    case Format::kGraphMl:
      return ReadGraphMl(text, options);
    case Format::kGml:
      return ReadGml(text, options);
    case Format::kNodeLink:
      return ReadNodeLink(text, options);
    default:
      return ReadTable(text, options);
  }
}

// Frees the text, so that it is never in memory together with the tree.
absl::StatusOr<Graph> ReadGraph(absl::StatusOr<Text>& bytes,
                                const ReadOptions& options) {
  FF_RETURN_IF_ERROR(bytes.status());
  Notices notices;
  FF_ASSIGN_OR_RETURN(Text text,
                      Decode(*std::move(bytes), options.encoding, notices));
  if (options.format != Format::kTable) BlankOutWrapping(text);
  FF_ASSIGN_OR_RETURN(Graph graph, ReadFormat(text.view(), options));
  graph.notices.insert(graph.notices.begin(), notices.begin(), notices.end());
  return graph;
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

absl::StatusOr<Reading> Read(absl::string_view path, absl::StatusOr<Text> bytes,
                             const ReadOptions& options) {
  FF_ASSIGN_OR_RETURN(Graph graph, FromFile(path, ReadGraph(bytes, options)));
  if (!options.weights_file.empty()) {
    FF_RETURN_IF_ERROR(
        InFile(options.weights_file, ReadWeightsFile(options, graph)));
  }
  return FromFile(path, MakeReading(std::move(graph), options));
}

// For the files whose names must match the tree's: a wrong guess at their
// encoding shows as an unknown name, and needs no notice.
absl::StatusOr<Text> LoadList(const std::string& path) {
  Notices unused;
  return FromFile(path, LoadText(path, "", unused));
}

}  // namespace

absl::StatusOr<Reading> ReadInstanceFile(const std::string& path,
                                         const ReadOptions& options) {
  const Threads threads(options.threads);
  return Read(path, LoadFile(path), options);
}

absl::StatusOr<Reading> ReadInstance(absl::string_view bytes,
                                     const ReadOptions& options) {
  const Threads threads(options.threads);
  return Read("", LoadBuffer(bytes), options);
}

absl::StatusOr<std::vector<int32_t>> ReadTargetsFile(const Instance& instance,
                                                     const std::string& path) {
  FF_ASSIGN_OR_RETURN(const Text text, LoadList(path));
  return FromFile(path, ReadTargets(text.view(), instance));
}

absl::StatusOr<StoredPlan> ReadPlanFile(const Instance& instance,
                                        const std::string& path) {
  FF_ASSIGN_OR_RETURN(const Text text, LoadList(path));
  return FromFile(path, ReadPlan(text.view(), instance));
}

}  // namespace firefighter::io
