// The fuzz targets of the parsers.
#include <zlib.h>

#include <string>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "src/io/read.h"
#include "src/io/table/lists.h"
#include "src/io/table/vertex_columns.h"
#include "src/io/text/encoding.h"
#include "tests/fuzz/targets.h"

namespace firefighter::fuzz {
namespace {

using io::Format;
using io::ReadOptions;

constexpr absl::string_view kTree =
    "parent,child\n0,1\n0,2\n1,a\n1,\"b,c\"\n2,\"#d\"\n2,'e\na,node\n";

ReadOptions TakeOptions(std::string_view& bytes) {
  ReadOptions options;
  const int bits =
      bytes.empty() ? 0 : static_cast<uint8_t>(bytes.back()) ^ '\n';
  if (bits == 0) return options;
  bytes.remove_suffix(1);
  if ((bits & 1) != 0) options.sources = {"1"};
  if ((bits & 2) != 0) options.weight_column += (bits & 1) != 0 ? 'w' : '3';
  if ((bits & 4) != 0) options.decimal_mark = ',';
  switch (bits >> 3) {
    case 1:
    case 2:
      options.has_header = bits >> 3 == 1;
      break;
    case 3:
    case 4:
      options.parent_column += bits >> 3 == 3 ? "2" : "up";
      options.child_column = '1';
      break;
    case 5:
    case 6:
    case 7:
      options.delimiter = ";\t "[(bits >> 3) - 5];
      break;
    case 8:
      options.encoding = "utf-16be";
      break;
    case 9:
      options.sources.emplace_back("NA");
      break;
    case 10:
      options.direction = io::Direction::kDirected;
      break;
    case 11:
      options.no_parent_words.emplace_back("0");
      break;
    case 12:
    case 13:
      options.delay_column = bits >> 3 == 12 ? "3" : "length";
      break;
    case 14:
    case 15:
      options.time_column += '3';
      if (bits >> 3 == 15) options.horizon = "+3";
      options.direction = io::Direction::kAuto;
      break;
    default:
      break;
  }
  return options;
}

void CheckRefusal(const absl::Status& status) {
  FF_FUZZ_CHECK(absl::IsInvalidArgument(status) || absl::IsOutOfRange(status));
  FF_FUZZ_CHECK(!status.message().empty() && IsUtf8(status.message()));
}

// Every name is valid and distinct, and a plan's CSV brings it back.
void CheckNames(const Instance& instance) {
  const Names& names = *instance.graph.names;
  FF_FUZZ_CHECK(names.size() == instance.tree->vertex_count());
  std::string csv = "step,vertex\n";
  for (int32_t vertex = 0; vertex < names.size(); ++vertex) {
    const absl::string_view name = names[vertex];
    FF_FUZZ_CHECK(!name.empty() && IsUtf8(name));
    FF_FUZZ_CHECK(!absl::StrContains(name, '\0'));
    absl::StrAppend(&csv, "1,\"", name[0] == '\'' ? "'" : "",
                    absl::StrReplaceAll(name, {{"\"", "\"\""}}), "\"\n");
  }
  io::Occurrences unreached;
  const auto plan = io::ReadPlan(io::Text(csv).view(), instance, unreached);
  FF_FUZZ_CHECK(plan.ok() && Size(plan->moves) == names.size());
  for (int32_t vertex = 0; vertex < names.size(); ++vertex) {
    FF_FUZZ_CHECK(plan->moves[vertex].vertex == vertex);
  }
}

void FuzzFormat(Format format, std::string_view bytes) {
  ReadOptions options = TakeOptions(bytes);
  options.format = format;
  const auto reading = io::ReadInstance({bytes.data(), bytes.size()}, options);
  if (!reading.ok()) {
    CheckRefusal(reading.status());
    return;
  }
  FF_FUZZ_CHECK(IsUtf8(reading->description) && IsUtf8(reading->notices));
  const Instance& instance = reading->instance;
  CheckNames(instance);
  if (instance.graph.weights == nullptr) return;
  FF_FUZZ_CHECK(Size(*instance.graph.weights) == instance.tree->vertex_count());
  FF_FUZZ_CHECK(CheckWeights(*instance.graph.weights).ok());
}

// A fuzzer would never get the checksums of a changed archive right.
std::string ZipWorkbook(absl::string_view parts) {
  constexpr absl::string_view kNames[] = {
      "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml",       "xl/styles.xml",
      "xl/workbook.xml",          "xl/_rels/workbook.xml.rels", "_rels/.rels"};
  const auto number = [](uint64_t value, size_t size) {
    return std::string(reinterpret_cast<const char*>(&value), size);
  };
  std::string files;
  std::string directory;
  size_t count = 0;
  for (const absl::string_view part :
       absl::StrSplit(parts, absl::MaxSplits('\f', std::size(kNames) - 1))) {
    const absl::string_view name = kNames[count++];
    const uLong sum =
        crc32_z(0, reinterpret_cast<const Bytef*>(part.data()), part.size());
    const std::string entry = absl::StrCat(
        number(20, 4), std::string(6, '\0'), number(sum, 4),
        number(part.size(), 4), number(part.size(), 4), number(name.size(), 4));
    absl::StrAppend(&directory, "PK\1\2", number(20, 2), entry,
                    std::string(10, '\0'), number(files.size(), 4), name);
    absl::StrAppend(&files, "PK\3\4", entry, name, part);
  }
  return absl::StrCat(files, directory, "PK\5\6", number(0, 4),
                      number(count, 2), number(count, 2),
                      number(directory.size(), 4), number(files.size(), 4),
                      number(0, 2));
}

}  // namespace

void FuzzTable(std::string_view bytes) { FuzzFormat(Format::kAuto, bytes); }
void FuzzNewick(std::string_view bytes) { FuzzFormat(Format::kNewick, bytes); }
void FuzzGraphMl(std::string_view bytes) {
  FuzzFormat(Format::kGraphMl, bytes);
}
void FuzzGml(std::string_view bytes) { FuzzFormat(Format::kGml, bytes); }
void FuzzJson(std::string_view bytes) { FuzzFormat(Format::kJson, bytes); }
void FuzzAdjacency(std::string_view bytes) {
  FuzzFormat(Format::kAdjacencyList, bytes);
}
void FuzzWorkbook(std::string_view bytes) {
  FuzzFormat(Format::kAuto, ZipWorkbook({bytes.data(), bytes.size()}) + '\n');
}

void FuzzLists(std::string_view bytes) {
  static const Instance instance = io::ReadInstance(kTree, {})->instance;
  const auto check_vertex = [](int32_t vertex) {
    FF_FUZZ_CHECK(vertex >= 0 && vertex < instance.tree->vertex_count());
  };
  const ReadOptions options = TakeOptions(bytes);
  io::Notices notices;
  const auto text = io::Decode(
      io::Text(absl::string_view(bytes.data(), bytes.size())), "", notices);
  if (!text.ok()) {
    CheckRefusal(text.status());
    return;
  }
  io::Occurrences unreached;
  if (const auto plan = io::ReadPlan(text->view(), instance, unreached);
      plan.ok()) {
    for (const Move& move : plan->moves) check_vertex(move.vertex);
  } else {
    CheckRefusal(plan.status());
  }
  if (const auto targets =
          io::ReadList(text->view(), instance, List::kTargets, unreached);
      targets.ok()) {
    for (const Site& target : *targets) check_vertex(target.vertex);
  } else {
    CheckRefusal(targets.status());
  }
  io::Graph graph;
  for (int32_t vertex = 0; vertex < instance.graph.names->size(); ++vertex) {
    graph.vertices.Intern((*instance.graph.names)[vertex]);
  }
  if (const auto status = io::ReadWeights(text->view(), options, graph);
      status.ok()) {
    FF_FUZZ_CHECK(CheckWeights(graph.weights.Take(instance, notices)).ok());
  } else {
    CheckRefusal(status);
  }
}

}  // namespace firefighter::fuzz
