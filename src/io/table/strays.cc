#include "src/io/table/strays.h"

#include <algorithm>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "src/io/messages.h"
#include "src/io/text/eight_bytes.h"
#include "src/io/text/numbers.h"
#include "src/model/names.h"
#include "src/model/tree.h"

namespace firefighter::io {
namespace {

// One bit for each thing that prose has and a name may lack.
uint32_t ProseTraits(absl::string_view name) {
  constexpr int kBlanksOfASentence = 4;
  if (SmallNumber(name) >= 0) return 0;
  const bool traits[] = {
      std::ranges::count(name, ' ') >= kBlanksOfASentence,
      absl::StrContains(name, ": ") || absl::EndsWith(name, ":"),
      absl::StrContains("[(<*", name[0]) || absl::StartsWith(name, "\u2020") ||
          absl::StartsWith(name, "\u00A9"),
      std::ranges::none_of(name, absl::ascii_isdigit)};  // The lowest.
  uint32_t bits = 0;
  for (const bool trait : traits) bits = 2 * bits + (trait ? 1 : 0);
  return bits;
}

// Vertices are numbered as they are met, so an edge whose tail exceeds all
// earlier ends joins no earlier edge. Stops when `visit` returns false.
template <typename Visit>
void VisitEdges(const EdgeList& edges, Visit visit) {
  int32_t highest = -1;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    const auto [low, high] = std::minmax(edges.tails[edge], edges.heads[edge]);
    if (!visit(edge, low > highest)) return;
    highest = std::max(highest, high);
  }
}

}  // namespace

Strays::Strays(const Graph& graph) : graph_(graph) {
  constexpr int kEdgesSeen = 200;
  int seen = 0;
  VisitEdges(graph.edges, [&](size_t edge, bool is_apart) {
    if (is_apart) return true;
    usual_traits_ |= ProseTraits(graph.vertices[graph.edges.tails[edge]]) |
                     ProseTraits(graph.vertices[graph.edges.heads[edge]]);
    return ++seen < kEdgesSeen;
  });
  if (seen == 0) usual_traits_ = ~0U;
}

bool Strays::IsUnlike(absl::string_view name) const {
  return (ProseTraits(name) & ~usual_traits_) != 0;
}

bool Strays::MayHave(absl::string_view name, bool among_numbers) {
  return ProseTraits(name) > (among_numbers ? 0 : 1);
}

bool Strays::Has(absl::string_view name) const {
  return IsUnlike(name) && graph_.vertices.Find(name) == kNoVertex;
}

absl::Status Strays::RefuseEdges(absl::Span<const size_t> overlong) const {
  const EdgeList& edges = graph_.edges;
  const VertexTable& names = graph_.vertices;
  // A stray edge adds a piece, so a large table with just the edges of one tree
  // is spared the search.
  constexpr int32_t kAlwaysSearched = 100'000;
  if (usual_traits_ == ~0U ||
      (names.size() > kAlwaysSearched && Size(edges) + 1 == names.size()))
    return absl::OkStatus();
  bool suspected = !overlong.empty();
  VisitEdges(edges, [&](size_t edge, bool is_apart) {
    suspected |= is_apart && (IsUnlike(names[edges.tails[edge]]) ||
                              IsUnlike(names[edges.heads[edge]]));
    return !suspected;
  });
  if (!suspected) return absl::OkStatus();
  std::vector<int32_t> degree(names.size());
  for (const int32_t tail : edges.tails) ++degree[tail];
  for (const int32_t head : edges.heads) ++degree[head];
  std::vector<size_t> apart;
  size_t last_joined = 0;
  uint32_t usual = 0;
  for (size_t edge = 0; edge < edges.size(); ++edge) {
    const int32_t tail = edges.tails[edge];
    const int32_t head = edges.heads[edge];
    if (degree[tail] + degree[head] == 2) {
      apart.push_back(edge);
    } else {
      usual |= ProseTraits(names[tail]) | ProseTraits(names[head]);
      last_joined = edge;
    }
  }
  for (const size_t edge : apart) {
    const absl::string_view tail = names[edges.tails[edge]];
    const absl::string_view head = names[edges.heads[edge]];
    const bool odd_tail = (ProseTraits(tail) & ~usual) != 0;
    const bool odd_head = (ProseTraits(head) & ~usual) != 0;
    // Among the edges, one odd name is just a name.
    if ((edge > last_joined ? odd_tail || odd_head : odd_tail && odd_head) ||
        (std::ranges::binary_search(overlong, edge) &&
         !(IsDigits(tail) && IsDigits(head))))
      return Refuse(edges.LineOf(edge), tail);
  }
  return absl::OkStatus();
}

absl::Status Strays::Refuse(int64_t line, absl::string_view name) {
  return InvalidAt(line, "the row of ", Quoted(name),
                   " joins no other and is unlike them, as a note or a title "
                   "is; remove it or start it with #, or give the format "
                   "option (table) to read every row as it stands");
}

}  // namespace firefighter::io
