#include "src/io/table/candidates.h"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "absl/strings/match.h"
#include "src/io/table/rows.h"

namespace firefighter::io {
namespace {

// Columns beyond these are candidates only by their headers.
constexpr size_t kColumnsTried = 32;
constexpr double kClearLead = 2;

class Judge {
 public:
  Judge(const Sample& sample, const Framing& framing,
        const ReadOptions& options)
      : sample_(sample),
        framing_(framing),
        header_(framing.header_or_null()),
        evidence_(framing.rows, options) {
    for (const std::string& request :
         {options.edge_column().name, options.cost_column,
          options.weights_file.empty() ? options.weight_column : ""}) {
      if (request.empty()) continue;
      const absl::StatusOr<size_t> column =
          RequestedColumn(header_, sample.greatest_width, request, "");
      if (column.ok()) requested_.push_back(*column);
    }
  }

  Ranking Rank();

 private:
  bool HoldsMeasure(size_t column);
  std::vector<size_t> FilledColumns();
  bool IsChildFirst(const Candidate& pair);
  bool MayNumberRows(const Candidate& pair);
  bool HoldsVertices(const Candidate& pair);
  bool IsByChance(const Candidate& pair);
  void AddByHeaders();
  void AddByPlace(const std::vector<size_t>& columns);
  double Score(const Candidate& pair, double best_overlap);
  bool IsPlausibleAlone(const Candidate& pair);
  bool MayBeAPeriod(const Candidate& named, const Candidate& other);
  bool MayStartWithTimes(const Candidate& first, const Candidate& other);
  bool MayBeGrades(const Candidate& pair);
  bool IsProved(const Candidate& pair);
  std::optional<Candidate> Advise();

  const Sample& sample_;
  const Framing& framing_;
  const Row* header_;
  Evidence evidence_;
  std::vector<size_t> requested_;  // For weights or times.
  std::vector<Candidate> pairs_;
};

bool Judge::HoldsMeasure(size_t column) {
  const Profile& cells = evidence_.Of(column);
  return std::ranges::count(requested_, column) > 0 ||
         (header_ != nullptr && (cells.numbers || cells.dates) &&
          IsMeasure((*header_)[column]));
}

// Without empty columns, borders, copies, measures, and the index that pandas
// and R put first.
std::vector<size_t> Judge::FilledColumns() {
  const size_t width = std::min(sample_.greatest_width, kColumnsTried);
  const bool indexed = header_ != nullptr && header_->cells.size() > 2 &&
                       IsOneOf(Compact((*header_)[0]), {"", "unnamed0"});
  std::vector<size_t> columns;
  for (size_t column = indexed ? 1 : 0; column < width; ++column) {
    const Profile& profile = evidence_.Of(column);
    if (profile.filled == 0 || HoldsMeasure(column)) continue;
    const auto original = std::ranges::find_if(columns, [&](size_t earlier) {
      return width > 2 && evidence_.Of(earlier).names == profile.names;
    });
    if (original != columns.end()) {
      // Row numbers that equal the children, beyond their parents.
      const bool is_index = column == 2 && *original == 0 &&
                            profile.consecutive && evidence_.Of(1).repeats();
      if (!is_index) continue;
      columns.erase(original);
    }
    columns.push_back(column);
  }
  return columns;
}

// Only a mark for a root turns the order round: edges that merely fit better
// backwards may be an outbreak with two infectors.
bool Judge::IsChildFirst(const Candidate& pair) {
  const size_t first = pair.parent;
  const size_t second = pair.child;
  const Profile& left = evidence_.Of(first);
  const Profile& right = evidence_.Of(second);
  const size_t rows = framing_.rows.size();
  if (left.distinct < rows) return false;
  // A root on a line of its own looks the same in either order.
  if (sample_.delimiter == kBlanks && framing_.rows.front().cells.size() == 1) {
    return right.repeats();
  }
  if (right.filled < rows) return true;
  size_t own_parents = 0;
  for (size_t i = 0; i < rows; ++i)
    own_parents += left.names[i] == right.names[i] ? 1 : 0;
  if (own_parents == 0 || !right.repeats() || !pair.leading) return false;
  // In a wider table, a row's number may equal the next cell by chance.
  return sample_.greatest_width == 2 ||
         (4 * own_parents <= std::max<size_t>(rows, 4) &&
          (evidence_.OfPair(second, first).lists_parents || !sample_.complete));
}

// Whether the pair's children may be row numbers, and the true ones be next to
// the parents.
bool Judge::MayNumberRows(const Candidate& pair) {
  if (pair.pairing != Pairing::kNone || pair.child > pair.parent ||
      !evidence_.Of(pair.child).counter) {
    return false;
  }
  const bool marks_roots =
      evidence_.Of(pair.parent).filled < framing_.rows.size();
  const Fit next = evidence_.OfPair(pair.parent, pair.parent + 1);
  if (evidence_.Of(pair.parent + 1).names == evidence_.Of(pair.child).names) {
    return false;
  }
  if (marks_roots) return next.lists_cases;
  return next.forest ? next.overlap > 0 || next.star
                     : next.overlap >= pair.fit.overlap * 0.75;
}

// Not empty, and not dates or quantities, which two columns share by chance.
bool Judge::HoldsVertices(const Candidate& pair) {
  if (pair.pairing >= Pairing::kParentAndId || framing_.rows.empty())
    return true;
  if (HoldsMeasure(pair.parent) || HoldsMeasure(pair.child)) return false;
  const bool forks = pair.fit.forest && evidence_.Of(pair.parent).repeats();
  const bool linked = pair.fit.overlap > 0;
  // With no other column to mistake them for, less evidence is enough.
  const bool alone = sample_.greatest_width == 2;
  const bool dates_pass =
      alone && forks && linked && pair.fit.connected && pair.is_named();
  const bool fractions_pass =
      (forks && linked && (pair.leading || pair.is_named())) ||
      (alone && (linked ? pair.fit.is_tree() : forks && pair.is_named()));
  return std::ranges::all_of(
      std::array{pair.parent, pair.child}, [&](size_t column) {
        const Profile& profile = evidence_.Of(column);
        return profile.filled > 0 && (!profile.dates || dates_pass) &&
               (!profile.fractions || fractions_pass);
      });
}

void Judge::AddByHeaders() {
  if (header_ == nullptr) return;
  for (const ColumnPair& suggested : SuggestedPairs(*header_)) {
    Candidate pair = {
        .parent = suggested.parent,
        .child = suggested.child,
        .pairing = suggested.pairing,
        .fit = evidence_.OfPair(suggested.parent, suggested.child)};
    // A few cases may be entered twice.
    const Profile& children = evidence_.Of(pair.child);
    const bool lists_children = pair.pairing != Pairing::kParentAndOther ||
                                5 * children.distinct >= 4 * children.filled;
    const bool counts = pair.is_named() || header_->cells.size() == 2 ||
                        (pair.fit.overlap > 0 && lists_children);
    if (counts && HoldsVertices(pair)) pairs_.push_back(pair);
  }
}

// From left to right, and no further than the first pair that shows a graph,
// and its neighbour: the more columns are tried, the more fit by chance.
void Judge::AddByPlace(const std::vector<size_t>& columns) {
  const size_t by_headers = pairs_.size();
  size_t last = columns.size();
  for (size_t j = 1; j < columns.size() && j <= last; ++j) {
    for (size_t i = j; i-- > 0;) {
      Candidate pair = {.parent = columns[i],
                        .child = columns[j],
                        .leading = j == 1,
                        .fit = {}};
      const bool known = std::any_of(
          pairs_.begin(), pairs_.begin() + by_headers, [&](auto& other) {
            return std::minmax(other.parent, other.child) ==
                   std::minmax(pair.parent, pair.child);
          });
      if (known) continue;
      if (IsChildFirst(pair)) std::swap(pair.parent, pair.child);
      pair.fit = evidence_.OfPair(pair.parent, pair.child);
      if (!HoldsVertices(pair)) continue;
      if (j > i + 1 && !pair.fit.lists_cases) continue;
      if (columns.size() > 2 && IsByChance(pair)) pair.fit = {};
      pairs_.push_back(pair);
      if (!pair.is_supported() || !pair.fit.forest) continue;
      const bool branches = pair.fit.connected && !pair.fit.star &&
                            evidence_.Of(columns[i]).repeats();
      last = std::min(last, branches ? j : j + 1);
    }
  }
}

// Row numbers share names with every column of numbers, and a constant makes a
// star with every column.
bool Judge::IsByChance(const Candidate& pair) {
  const Profile& parents = evidence_.Of(pair.parent);
  const Profile& children = evidence_.Of(pair.child);
  const bool several = framing_.rows.size() > 1;
  if (several && children.distinct == 1 && !pair.leading) return true;
  if (several && parents.distinct == 1 && parents.filled == children.filled) {
    return 10 * children.distinct < 9 * children.filled || !pair.fit.star;
  }
  if (parents.counter) return !pair.fit.is_tree();
  if (!children.consecutive) return false;
  if (pair.child < pair.parent) {
    const Fit next = evidence_.OfPair(pair.parent, pair.parent + 1);
    return !pair.fit.lists_cases && next.overlap > 0 && next.is_tree();
  }
  if (pair.leading) return false;
  const bool follows_edges =
      std::ranges::any_of(pairs_, [&](const Candidate& earlier) {
        return 3 * earlier.fit.overlap > pair.fit.overlap &&
               evidence_.Of(std::min(earlier.parent, earlier.child)).repeats();
      });
  return follows_edges || !(pair.fit.is_tree() || pair.fit.lists_cases);
}

double Judge::Score(const Candidate& pair, double best_overlap) {
  // By Pairing.
  constexpr double kForHeaders[] = {0, 1, 2, 3, 5, 7, 9, 40};
  const Fit& fit = pair.fit;
  const Profile& parents = evidence_.Of(pair.parent);
  const double overlap = fit.lists_cases   ? 1
                         : fit.overlap > 0 ? fit.overlap / best_overlap
                                           : 0;
  double score = 6 * overlap + kForHeaders[static_cast<size_t>(pair.pairing)];
  if (fit.overlap > 0 && fit.forest) score += fit.connected ? 6 : 3;
  if (fit.lists_cases) score += 4;
  if (fit.star)
    score += parents.repeats() && evidence_.Of(pair.child).repeats() ? 1 : 6;
  if (pair.pairing != Pairing::kNone) {
    return score + (!pair.is_supported() ? 0 : pair.is_named() ? 8 : 4);
  }
  // Trees branch, so names that never repeat are more often those of the rows.
  const bool like_row_names =
      parents.distinct == framing_.rows.size() && parents.distinct >= 3;
  if (like_row_names && fit.overlap > 0) score -= 4;
  // A constant column makes a star with any other.
  const bool may_be_constant =
      fit.star && framing_.rows.size() > 1 &&
      (header_ != nullptr || !evidence_.Of(pair.child + 1).numbers);
  if (pair.leading && !may_be_constant)
    return score + 3 + (like_row_names ? 0 : 3 * overlap);
  return score + (pair.child == pair.parent + 1 ? 1 : 0);
}

// Edges that share no name are a forest too, but not a list of names and
// values.
bool Judge::IsPlausibleAlone(const Candidate& pair) {
  const Profile& parents = evidence_.Of(pair.parent);
  if (header_ != nullptr && pair.pairing == Pairing::kNone &&
      !parents.repeats() && !pair.fit.is_tree())
    return false;
  return parents.numbers == evidence_.Of(pair.child).numbers ||
         (parents.repeats() && !parents.numbers && pair.parent < pair.child);
}

// Whether headers such as "from" and "to" may be those of a period, beside the
// true edges in `other`.
bool Judge::MayBeAPeriod(const Candidate& named, const Candidate& other) {
  const Profile& children = evidence_.Of(other.child);
  const bool apart = std::ranges::none_of(
      std::array{other.parent, other.child}, [&](size_t column) {
        return column == named.parent || column == named.child;
      });
  return named.pairing == Pairing::kEnds && !other.is_named() && apart &&
         !named.fit.is_branching_forest() && other.fit.is_branching_forest() &&
         other.fit.connected && !children.repeats() &&
         !(children.counter && named.is_supported());
}

// Whether the rows may be a time and then the edge `other`. A time equals an id
// by chance, which the two ends of an edge seldom do.
bool Judge::MayStartWithTimes(const Candidate& first, const Candidate& other) {
  if (first.pairing != Pairing::kNone || other.parent != first.child ||
      other.child != other.parent + 1 || !evidence_.Of(first.parent).sorted ||
      first.fit.forest) {
    return false;
  }
  // A whole tree counts even if its children look like row numbers.
  const Fit whole = evidence_.OfPair(other.parent, other.child);
  return (whole.is_tree() || (first.fit.loops && other.fit.overlap > 0)) &&
         whole.overlap > 0 && !whole.loops &&
         4 * evidence_.Of(other.child).distinct >=
             3 * evidence_.Of(other.parent).distinct;
}

// Whether one column may number the rows, and the other sort them into a few
// classes. Those hang from the first rows, one of which is then its own parent
// or closes a cycle.
bool Judge::MayBeGrades(const Candidate& pair) {
  const auto [few, many] = std::minmax(
      {evidence_.Of(pair.parent).distinct, evidence_.Of(pair.child).distinct});
  return header_ != nullptr && pair.pairing == Pairing::kNone &&
         evidence_.Of(pair.parent).numbers && many == framing_.rows.size() &&
         few * few <= many && (pair.fit.loops || !pair.fit.forest);
}

// Whether the best pair holds edges at all. Under a header, the table may be
// about anything.
bool Judge::IsProved(const Candidate& pair) {
  const Profile& parents = evidence_.Of(pair.parent);
  const Profile& children = evidence_.Of(pair.child);
  const bool is_wide = sample_.greatest_width > 2;
  if (pair.is_named()) {
    // Ranges of numbers, of which no two share an end.
    if (is_wide && Stem((*header_)[pair.parent]) == "start" &&
        parents.numbers && parents.filled > 3 && !pair.is_supported() &&
        !parents.repeats() && !children.repeats())
      return false;
    // A "from" that never changes is no end of an edge that is listed twice.
    return !(is_wide && parents.distinct == 1 && children.repeats() &&
             pair.pairing < Pairing::kParentAndId && pair.fit.loops);
  }
  if (!pair.is_supported() || MayNumberRows(pair)) return false;
  if (header_ == nullptr) return true;
  // Two answers of a questionnaire share their values too, and often agree.
  size_t loops = 0;
  for (size_t i = 0; i < parents.names.size(); ++i)
    loops += parents.names[i] == children.names[i] ? 1 : 0;
  if (is_wide && !pair.fit.forest && 10 * loops > parents.names.size() &&
      (pair.pairing == Pairing::kNone ||
       absl::EndsWith((*header_)[pair.child], "2")))
    return false;
  if (pair.pairing != Pairing::kNone) return true;
  const bool skips_parents = std::ranges::any_of(
      SuggestedPairs(*header_), [&](const ColumnPair& named) {
        return named.row_is_childs && named.parent != pair.parent &&
               named.parent != pair.child && !HoldsMeasure(named.parent) &&
               evidence_.Of(named.parent).filled > 0;
      });
  if (skips_parents && !pair.fit.is_branching_forest()) return false;
  if (pair.fit.forest)
    return pair.fit.connected || pair.fit.branches || !parents.numbers;
  return !parents.numbers || (pair.leading && pair.fit.overlap >= 0.2);
}

// Advice needs the evidence that a guess needs.
std::optional<Candidate> Judge::Advise() {
  for (Candidate pair : pairs_) {
    if (!pair.is_supported()) continue;
    for (int turn = 0; turn < 2; ++turn) {
      pair.fit = evidence_.OfPair(pair.parent, pair.child);
      if (pair.fit.is_branching_forest() && !MayNumberRows(pair) &&
          !MayBeGrades(pair) &&
          evidence_.Of(pair.parent).distinct <
              evidence_.Of(pair.child).distinct)
        return pair;
      std::swap(pair.parent, pair.child);
    }
  }
  return std::nullopt;
}

Ranking Judge::Rank() {
  AddByHeaders();
  const bool named = std::ranges::any_of(pairs_, &Candidate::is_named);
  const bool settled = std::ranges::any_of(pairs_, [](const Candidate& pair) {
    return pair.pairing == Pairing::kParentAndChild ||
           (pair.pairing >= Pairing::kParentAndId && pair.is_supported());
  });
  const std::vector<size_t> columns =
      settled ? std::vector<size_t>() : FilledColumns();
  AddByPlace(columns);
  // Against headers, only a list of cases or a whole tree is evidence enough.
  const std::vector<Candidate> all = pairs_;
  std::erase_if(pairs_, [&](const Candidate& pair) {
    return named && !pair.is_named() &&
           std::ranges::none_of(all,
                                [&](const Candidate& other) {
                                  return MayBeAPeriod(other, pair);
                                }) &&
           (settled || (!pair.fit.lists_cases &&
                        pair.pairing != Pairing::kParentAndOther));
  });
  if (pairs_.empty()) return {};

  double best_overlap = 0;
  for (const Candidate& pair : pairs_)
    best_overlap = std::max(best_overlap, pair.fit.overlap);
  for (Candidate& pair : pairs_) pair.score = Score(pair, best_overlap);
  std::ranges::stable_sort(pairs_, std::greater(), &Candidate::score);

  Ranking ranking;
  const Candidate& best = pairs_.front();
  const bool alone =
      columns.size() == 2 &&
      (header_ == nullptr || !requested_.empty() || FilledCells(*header_) == 2);
  ranking.has_winner = !MayBeGrades(best) &&
                       (IsProved(best) || (alone && IsPlausibleAlone(best)));
  if (pairs_.size() > 1) {
    const Candidate& second = pairs_[1];
    const bool close = best.score - second.score < kClearLead;
    if (!best.is_named() || !second.is_named()) {
      ranking.has_winner &= !close;
    } else if (close ||
               (second.pairing == best.pairing && second.fit.overlap > 0)) {
      ranking.twin = second;  // Such as the two ends' names beside their ids.
    }
  }
  const auto rival = std::ranges::find_if(pairs_, [&](const Candidate& other) {
    return MayBeAPeriod(best, other) || MayStartWithTimes(best, other);
  });
  if (rival != pairs_.end()) {
    ranking.has_winner = false;
    std::rotate(pairs_.begin(), rival, rival + 1);
  }
  if (!ranking.has_winner) ranking.advised = Advise();
  ranking.candidates = std::move(pairs_);
  return ranking;
}

}  // namespace

Ranking RankColumns(const Sample& sample, const Framing& framing,
                    const ReadOptions& options) {
  return Judge(sample, framing, options).Rank();
}

}  // namespace firefighter::io
