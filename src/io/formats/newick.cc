// Reads the first tree of a Newick file, without recursion.
#include <cstring>
#include <functional>
#include <set>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/string_view.h"
#include "src/base/array.h"
#include "src/base/status.h"
#include "src/io/formats/formats.h"
#include "src/io/formats/labelled_tree.h"
#include "src/io/formats/nexus.h"
#include "src/io/formats/recognize.h"
#include "src/io/graph.h"
#include "src/io/messages.h"
#include "src/io/read.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/io/vertex_table.h"
#include "src/model/names.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

constexpr const char* kMoreTrees =
    "the file holds more than one tree; the first was read";
constexpr const char* kEndsLabel = "()[],:;\r\n";

class NewickParser {
 public:
  NewickParser(absl::string_view text, size_t offset)
      : begin_(text.data()), at_(begin_ + offset) {}

  absl::Status Parse(LabelledTree& tree);
  // Calls `take(vertex, length)` for each branch length in Parse.
  void set_on_length(
      std::function<absl::Status(int32_t, absl::string_view)> take) {
    on_length_ = std::move(take);
  }
  // A notice on how the tree ends, or null.
  const char* ending() const { return ending_; }

 private:
  absl::Status SkipBlanksAndComments();
  // Reads what follows a vertex's children: a label, and lengths after colons.
  absl::Status ReadLabel(int32_t vertex, LabelledTree& tree);
  absl::Status ReadEnd();
  absl::string_view TakeUnquoted();
  absl::Status Unexpected(absl::string_view expected) const;
  absl::Status Here(const absl::Status& status) const;

  const char* begin_;
  const char* at_;
  const char* ending_ = nullptr;
  std::function<absl::Status(int32_t, absl::string_view)> on_length_;
};

absl::Status NewickParser::Here(const absl::Status& status) const {
  if (status.ok()) return status;
  const absl::string_view before(begin_, at_ - begin_);
  const size_t column = before.size() - before.find_last_of("\r\n");
  return {status.code(),
          absl::StrCat("line ", CountLineEnds(before) + 1, ", byte ", column,
                       ": ", status.message())};
}

absl::Status NewickParser::Unexpected(absl::string_view expected) const {
  constexpr size_t kShown = 20;
  size_t size = strnlen(at_, kShown);
  while ((at_[size] & 0xC0) == 0x80) ++size;  // Shows whole characters.
  return Here(Invalid("the Newick tree needs ", expected, " but has ",
                      size == 0 ? "come to its end" : Quoted({at_, size})));
}

absl::Status NewickParser::SkipBlanksAndComments() {
  while (true) {
    while (absl::ascii_isspace(*at_)) ++at_;
    if (*at_ != '[') return absl::OkStatus();
    const char* end = at_ + 1;
    for (int64_t depth = 1; depth > 0; ++end) {
      end += std::strcspn(end, "[]");
      if (*end == '\0') return Here(Invalid("a comment is never closed"));
      depth += *end == '[' ? 1 : -1;
    }
    at_ = end;
  }
}

absl::string_view NewickParser::TakeUnquoted() {
  const absl::string_view text(at_, std::strcspn(at_, kEndsLabel));
  at_ += text.size();
  return absl::StripTrailingAsciiWhitespace(text);
}

absl::Status NewickParser::ReadLabel(int32_t vertex, LabelledTree& tree) {
  FF_RETURN_IF_ERROR(SkipBlanksAndComments());
  absl::string_view& label = tree.labels[vertex];
  if (const char quote = *at_; quote == '\'' || quote == '"') {
    const char* close = std::strchr(at_ + 1, quote);
    while (close != nullptr && close[1] == quote) {
      close = std::strchr(close + 2, quote);
    }
    if (close == nullptr) return Here(Invalid("a quote is never closed"));
    label = absl::string_view(at_ + 1, close - at_ - 1);
    if (absl::StrContains(label, quote)) {
      const std::string doubled(2, quote);
      label = tree.unescaped.emplace_front(
          absl::StrReplaceAll(label, {{doubled, {&quote, 1}}}));
    }
    at_ = close + 1;
  } else {
    label = TakeUnquoted();
  }
  FF_RETURN_IF_ERROR(Here(CheckNameLength(label)));
  FF_RETURN_IF_ERROR(SkipBlanksAndComments());
  // Rich Newick has further fields after the length.
  for (bool first = true; *at_ == ':'; first = false) {
    ++at_;
    FF_RETURN_IF_ERROR(SkipBlanksAndComments());
    const char* start = at_;
    // Something else here is a lost comma, or an unquoted colon in a label.
    absl::string_view length = TakeUnquoted();
    // jplace numbers its edges in braces, and PAML marks them with # or $.
    length = Trimmed(length.substr(0, length.find_first_of("{#$")));
    if (!length.empty() && !ParseNumber(length, '.').has_value()) {
      at_ = start;
      return Unexpected("a branch length");
    }
    if (first && !length.empty())
      FF_RETURN_IF_ERROR(on_length_(vertex, length));
    FF_RETURN_IF_ERROR(SkipBlanksAndComments());
  }
  return absl::OkStatus();
}

absl::Status NewickParser::ReadEnd() {
  if (*at_ == '\0') ending_ = "the tree does not end with a semicolon";
  if (std::strchr(";(", *at_) == nullptr) return Unexpected("\";\"");
  at_ += std::strspn(at_, "; \t\r\n");
  if (!SkipBlanksAndComments().ok() || *at_ != '\0') {
    ending_ = std::strpbrk(at_, "(;") != nullptr
                  ? kMoreTrees
                  : "the text after the tree was left out";
  }
  return absl::OkStatus();
}

absl::Status NewickParser::Parse(LabelledTree& tree) {
  int32_t open = kNoVertex;  // The innermost vertex whose ")" is to come.
  while (true) {
    FF_RETURN_IF_ERROR(SkipBlanksAndComments());
    const int32_t vertex = Size(tree.parents);
    if (vertex == kMaxVertices) return Here(CheckVertexCount(vertex + 1));
    tree.parents.push_back(open);
    tree.labels.emplace_back();
    if (*at_ == '(') {
      ++at_;
      open = vertex;
      continue;
    }
    FF_RETURN_IF_ERROR(ReadLabel(vertex, tree));
    for (; *at_ == ')' && open != kNoVertex; open = tree.parents[open]) {
      ++at_;
      FF_RETURN_IF_ERROR(ReadLabel(open, tree));
    }
    if (open == kNoVertex) return ReadEnd();
    if (*at_ != ',') return Unexpected("\",\" or \")\"");
    ++at_;
  }
}

// Whether the labels of the inner vertices are support values: all like 95,
// 0.95 or 80/95, and not just distinct whole numbers, which may be ids.
bool HasSupportValues(const LabelledTree& tree) {
  VertexTable seen;
  bool unlike_ids = false;
  for (int32_t vertex = 0; vertex < Size(tree.labels); ++vertex) {
    const absl::string_view label = tree.labels[vertex];
    if (label.empty() || tree.IsLeaf(vertex)) continue;
    if (!absl::ascii_isdigit(label[0]) ||
        label.find_first_not_of("0123456789./eE-") != label.npos) {
      return false;
    }
    const int32_t known = seen.size();
    unlike_ids = unlike_ids || !IsDigits(label) || seen.Intern(label) < known;
  }
  return unlike_ids;
}

// The edge into vertex v is edge v - 1.
class BranchLengths {
 public:
  BranchLengths(absl::string_view text, const ReadOptions& options,
                Graph& graph)
      : options_(options),
        graph_(graph),
        counted_(text.data()),
        wanted_(absl::EqualsIgnoreCase(options.delay_column, "length")) {}

  absl::Status Add(int32_t vertex, absl::string_view length) {
    if (vertex == 0) return absl::OkStatus();
    ++count_;
    if (!wanted_) return absl::OkStatus();
    line_ += CountLineEnds(
        {counted_, static_cast<size_t>(length.data() - counted_)});
    counted_ = length.data();
    return graph_.times.Add(vertex - 1, false, length, line_, options_);
  }

  absl::Status Finish() {
    if (count_ > 0) graph_.times_offered = "the delays \"length\"";
    if (count_ > 0 && count_ + 1 == graph_.vertices.size() &&
        options_.may_use_times()) {
      NoticeUnusedTimes("the branch lengths", "the delay option", "length",
                        graph_.notices);
    }
    if (!wanted_) return absl::OkStatus();
    graph_.times.origin = "the branch lengths";
    std::vector<bool> has_length(graph_.vertices.size() - 1);
    for (const TimeCells::Cell& cell : graph_.times.cells())
      has_length[cell.owner] = true;
    const auto edge = static_cast<int32_t>(
        std::ranges::find(has_length, false) - has_length.begin());
    if (edge == Size(has_length)) return absl::OkStatus();
    return Invalid("the branch to ", Quoted(graph_.vertices[edge + 1]),
                   " has no length");
  }

 private:
  const ReadOptions& options_;
  Graph& graph_;
  const char* counted_;  // Where `line_` is.
  int64_t line_ = 1;
  bool wanted_;
  int32_t count_ = 0;
};

// Puts the taxa in place of their tokens. The labels of inner vertices are taxa
// too, as for sampled ancestors, unless one of them is a leaf's or appears
// twice: then they are support values.
absl::Status Translate(const NexusTree& nexus, LabelledTree& tree) {
  if (nexus.taxa.empty()) return absl::OkStatus();
  std::set<absl::string_view> used;
  bool all_distinct = true;
  for (const absl::string_view label : tree.labels)
    all_distinct &= !nexus.taxa.contains(label) || used.insert(label).second;
  for (int32_t vertex = 0; vertex < Size(tree.labels); ++vertex) {
    const auto taxon = nexus.taxa.find(tree.labels[vertex]);
    if (taxon == nexus.taxa.end() || !(all_distinct || tree.IsLeaf(vertex)))
      continue;
    FF_RETURN_IF_ERROR(CheckNameLength(taxon->second));
    tree.labels[vertex] = taxon->second;
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Graph> ReadNewick(absl::string_view text,
                                 const ReadOptions& options) {
  if (!options.weight_column.empty() && options.weights_file.empty()) {
    return RefuseWeightColumn("a Newick tree", options.weight_column);
  }
  const bool is_nexus = IsNexus(text);
  FF_ASSIGN_OR_RETURN(const NexusTree nexus,
                      is_nexus ? FindNexusTree(text) : NexusTree());
  LabelledTree tree;
  NewickParser parser(text, nexus.offset);
  Graph graph;
  BranchLengths lengths(text, options, graph);
  parser.set_on_length([&](int32_t vertex, absl::string_view length) {
    return lengths.Add(vertex, length);
  });
  FF_RETURN_IF_ERROR(parser.Parse(tree));
  FF_RETURN_IF_ERROR(Translate(nexus, tree));

  const char* const ending = !is_nexus              ? parser.ending()
                             : nexus.has_more_trees ? kMoreTrees
                                                    : nullptr;
  if (ending != nullptr) Notify(graph.notices, ending);
  const bool support = HasSupportValues(tree);
  for (int32_t vertex = 0; support && vertex < Size(tree.labels); ++vertex) {
    if (!tree.IsLeaf(vertex)) tree.labels[vertex] = {};
  }
  bool has_unnamed = false;
  graph.vertices = NameVertices(tree, has_unnamed, graph.notices);
  graph.format = absl::StrCat(is_nexus ? "NEXUS" : "Newick",
                              support ? " with support values" : "",
                              has_unnamed ? kHowUnnamedAreCalled : "");
  FF_RETURN_IF_ERROR(lengths.Finish());
  // No other error concerns an edge of a parsed tree, so the lines are nominal.
  graph.edges.Reserve(tree.parents.size());
  for (int32_t vertex = 1; vertex < Size(tree.parents); ++vertex) {
    graph.edges.Add(tree.parents[vertex], vertex, vertex);
  }
  return graph;
}

}  // namespace firefighter::io
