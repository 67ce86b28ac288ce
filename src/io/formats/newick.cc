// Reads the first tree of a Newick file, without recursion.
#include <algorithm>
#include <cstring>
#include <forward_list>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "src/io/formats/formats.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"

namespace firefighter::io {
namespace {

constexpr const char* kEndsLabel = "()[],:;\r\n";

// The vertices in the order in which they open.
struct LabelledTree {
  Array<int32_t> parents;
  Array<absl::string_view> labels;
  std::forward_list<std::string> unescaped;
  bool has_more_trees = false;
  bool has_semicolon = true;

  bool IsLeaf(int32_t vertex) const {
    return vertex + 1 == Size(parents) || parents[vertex + 1] != vertex;
  }
};

class NewickParser {
 public:
  explicit NewickParser(absl::string_view text)
      : begin_(text.data()), at_(begin_) {}

  absl::Status Parse(LabelledTree& tree);

 private:
  absl::Status SkipBlanksAndComments();
  // Reads what follows a vertex's children: a label, and lengths after colons.
  absl::Status ReadLabel(int32_t vertex, LabelledTree& tree);
  absl::Status ReadEnd(LabelledTree& tree);
  absl::string_view TakeUnquoted();
  absl::Status Unexpected(absl::string_view expected) const;
  absl::Status Here(const absl::Status& status) const;

  const char* begin_;
  const char* at_;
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
  while (*at_ == ':') {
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
    FF_RETURN_IF_ERROR(SkipBlanksAndComments());
  }
  return absl::OkStatus();
}

absl::Status NewickParser::ReadEnd(LabelledTree& tree) {
  tree.has_semicolon = *at_ == ';';
  if (!tree.has_semicolon && *at_ != '\0' && *at_ != '(') {
    return Unexpected("\";\"");
  }
  at_ += std::strspn(at_, "; \t\r\n");
  tree.has_more_trees = !SkipBlanksAndComments().ok() || *at_ != '\0';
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
    if (open == kNoVertex) return ReadEnd(tree);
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

// A label is the name of the first leaf that has it, or else of the first inner
// vertex. The other vertices are named after their numbers.
void NameVertices(LabelledTree& tree, Graph& graph) {
  const int32_t count = Size(tree.labels);
  const bool support = HasSupportValues(tree);
  VertexTable labels(count);
  std::vector<bool> owns_label(count);
  for (const bool leaves : {true, false}) {
    for (int32_t vertex = 0; vertex < count; ++vertex) {
      if (tree.IsLeaf(vertex) != leaves) continue;
      if (support && !leaves) tree.labels[vertex] = {};
      if (tree.labels[vertex].empty()) continue;
      const int32_t known = labels.size();
      owns_label[vertex] = labels.Intern(tree.labels[vertex]) == known;
    }
  }
  graph.vertices = VertexTable(count);
  int64_t repeats = 0;
  std::string name;
  for (int32_t vertex = 0; vertex < count; ++vertex) {
    const absl::string_view label = tree.labels[vertex];
    if (owns_label[vertex]) {
      graph.vertices.Intern(label);
      continue;
    }
    name.clear();
    absl::StrAppend(&name, label, label.empty() ? "node" : "_node", vertex + 1);
    while (labels.Find(name) != kNoVertex) name += '_';
    graph.vertices.Intern(name);
    if (!label.empty() && repeats++ == 0) {
      Notify(graph.notices, "repeated labels were numbered, as in ",
             Quoted(name));
    }
  }
  graph.format = support ? "Newick with support values" : "Newick";
  if (labels.size() + repeats < count) {
    absl::StrAppend(&graph.format,
                    "; vertices without a name are called node1, node2, ... "
                    "by their place in it");
  }
}

}  // namespace

absl::StatusOr<Graph> ReadNewick(absl::string_view text,
                                 const ReadOptions& options) {
  if (!options.weight_column.empty() && options.weights_file.empty()) {
    return Invalid("a Newick tree has no column ",
                   Quoted(options.weight_column),
                   " (--weight); give its weights in a table with --weights");
  }
  LabelledTree tree;
  FF_RETURN_IF_ERROR(NewickParser(text).Parse(tree));
  Graph graph;
  if (tree.has_more_trees) {
    Notify(graph.notices,
           "the file holds more than one tree; the first was read");
  } else if (!tree.has_semicolon) {
    Notify(graph.notices, "the tree does not end with a semicolon");
  }
  NameVertices(tree, graph);
  // No error can concern an edge of a parsed tree, so the lines are nominal.
  graph.edges.Reserve(tree.parents.size());
  for (int32_t vertex = 1; vertex < Size(tree.parents); ++vertex) {
    graph.edges.Add(tree.parents[vertex], vertex, vertex);
  }
  return graph;
}

}  // namespace firefighter::io
