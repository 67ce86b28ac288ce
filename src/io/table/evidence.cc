#include "src/io/table/evidence.h"

#include <algorithm>

#include "src/base/array.h"
#include "src/io/table/first_rows.h"
#include "src/io/text/dates.h"
#include "src/io/text/numbers.h"
#include "src/model/tree.h"

namespace firefighter::io {

Evidence::Evidence(absl::Span<const Row> rows, const ReadOptions& options)
    : rows_(rows),
      no_parent_(options),
      ignores_direction_(options.names_direction() || !options.sources.empty()),
      names_(rows.size()) {}

int32_t Evidence::Number(absl::string_view cell) {
  cell = WithoutZeroFraction(cell);
  return cell.empty() || no_parent_.Has(cell) ? kNoVertex : names_.Intern(cell);
}

const Profile& Evidence::Of(size_t column) {
  const auto [entry, is_new] = profiles_.try_emplace(column);
  Profile& profile = entry->second;
  if (!is_new) return profile;
  size_t numbers = 0;
  size_t dates = 0;
  std::vector<bool> seen(names_.size() + rows_.size());
  for (const Row& row : rows_) {
    const int32_t name = profile.names.emplace_back(Number(row[column]));
    if (name == kNoVertex) continue;
    ++profile.filled;
    if (!seen[name]) ++profile.distinct;
    seen[name] = true;
    const absl::string_view cell = names_[name];
    if (IsDigits(cell)) {
      ++numbers;
    } else if (IsNumber(cell)) {
      ++numbers;
      profile.fractions |=
          !IsScientific(cell) && cell.find_first_of(".,") != cell.npos;
    } else if (IsDateOrTime(cell)) {
      ++dates;
    }
  }
  profile.numbers = numbers > 0 && numbers == profile.filled;
  profile.fractions &= profile.numbers;
  profile.dates = dates > 0 && 5 * dates >= 4 * profile.filled;
  profile.counter = IsCounter(rows_, column);
  const auto number = [&](const Row& row) {
    return SmallNumber(WithoutZeroFraction(row[column]));
  };
  profile.sorted = profile.numbers && !profile.fractions &&
                   std::ranges::is_sorted(rows_, {}, number);
  profile.consecutive =
      profile.counter &&
      number(rows_.back()) - number(rows_.front()) < std::ssize(rows_);
  return profile;
}

Fit Evidence::Measure(std::vector<Edge> edges) const {
  struct Vertex {
    int32_t leader;
    int32_t parent = kNoVertex;
    bool leads = false;   // To another vertex.
    bool listed = false;  // As a child or as a root.
    bool root = false;
  };
  std::vector<Vertex> vertices(names_.size());
  for (int32_t v = 0; v < Size(vertices); ++v) vertices[v].leader = v;
  const auto leader = [&](int32_t v) {
    while (vertices[v].leader != v) {
      v = vertices[v].leader = vertices[vertices[v].leader].leader;
    }
    return v;
  };
  const auto either_way = [](const Edge& edge) {
    return Edge(std::minmax(edge.first, edge.second));
  };
  std::ranges::sort(edges, {}, either_way);
  const auto same = [&](auto& a, auto& b) {
    return either_way(a) == either_way(b);
  };
  edges.erase(std::unique(edges.begin(), edges.end(), same), edges.end());

  Fit fit = {.forest = true};
  int32_t joins = 0;
  int32_t loops = 0;
  for (const auto& [tail, head] : edges) {
    if (head == kNoVertex) continue;
    vertices[head].listed = true;
    if (tail == kNoVertex || tail == head) {
      vertices[head].root = true;
      loops += tail == head ? 1 : 0;
      continue;
    }
    fit.branches |= std::exchange(vertices[tail].leads, true);
    const bool second = std::exchange(vertices[head].parent, tail) != kNoVertex;
    const bool closes = leader(tail) == leader(head);
    fit.forest &= !closes && (ignores_direction_ || !second);
    joins += closes ? 0 : 1;
    vertices[leader(head)].leader = leader(tail);
  }

  const auto count = [&](auto holds) {
    return static_cast<int32_t>(std::ranges::count_if(vertices, holds));
  };
  const int32_t names = count([](auto& v) { return v.leads || v.listed; });
  const int32_t tails = count([](auto& v) { return v.leads; });
  const int32_t shared = count([](auto& v) { return v.leads && v.listed; });
  const int32_t roots = count([](auto& v) { return v.root; });
  if (joins == 0) return {};
  fit.forest &=
      count([](auto& v) { return v.root && v.parent != kNoVertex; }) == 0;
  fit.forest &= loops == 0 || loops == roots;  // One way to mark them.
  fit.overlap = static_cast<double>(shared) / names;
  fit.connected = names - joins <= std::max(roots, 1);
  fit.star = shared == 0 && (tails == 1 || names - tails == 1);
  fit.lists_parents = fit.forest && roots > 0 && shared == tails;
  fit.loops = loops > 0;
  fit.lists_cases = fit.lists_parents && !fit.loops;
  return fit;
}

Fit Evidence::OfPair(size_t parent, size_t child) {
  const Profile& tails = Of(parent);
  const Profile& heads = Of(child);
  std::vector<Edge> edges(rows_.size());
  for (size_t i = 0; i < edges.size(); ++i)
    edges[i] = {tails.names[i], heads.names[i]};
  return Measure(std::move(edges));
}

Fit Evidence::OfLists() {
  std::vector<Edge> edges;
  for (const Row& row : rows_) {
    for (size_t i = 1; i < row.cells.size(); ++i) {
      edges.emplace_back(Number(row[0]), Number(row[i]));
    }
  }
  return Measure(std::move(edges));
}

}  // namespace firefighter::io
