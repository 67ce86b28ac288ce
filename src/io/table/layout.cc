#include "src/io/table/layout.h"

#include <algorithm>
#include <string>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "absl/types/span.h"
#include "src/base/status.h"
#include "src/io/table/candidates.h"
#include "src/io/table/evidence.h"
#include "src/io/table/headers.h"
#include "src/io/table/lookalikes.h"
#include "src/io/table/no_parent.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/io/time/time_columns.h"
#include "src/model/names.h"

namespace firefighter::io {
namespace {

// The table under one delimiter.
struct Trial {
  Framing framing;
  Ranking ranking;

  const Candidate* best() const {
    return ranking.candidates.empty() ? nullptr : &ranking.candidates.front();
  }
  double score() const { return best() == nullptr ? 0 : best()->score; }
};

Trial Try(const Sample& sample, const ReadOptions& options) {
  if (sample.rows.empty()) return {};
  const auto rank = [&](Framing framing) -> Trial {
    Ranking ranking = RankColumns(sample, framing, options);
    return {std::move(framing), std::move(ranking)};
  };
  Trial plain = rank(FindFraming(sample, options));
  const std::optional<Framing> shifted = WithRowNames(plain.framing);
  if (!shifted.has_value()) return plain;
  Trial named = rank(*shifted);
  // R numbers its rows, or puts their names in quotes.
  const bool as_r_writes =
      IsCounter(shifted->rows, 0) || shifted->rows[0].place.text[0] == '"';
  const auto is_tree = [](const Trial& trial) {
    return trial.best() != nullptr && trial.best()->fit.overlap > 0 &&
           trial.best()->fit.is_tree();
  };
  const bool shifts =
      is_tree(plain) == is_tree(named) ? as_r_writes : is_tree(named);
  return shifts ? std::move(named) : std::move(plain);
}

// What a delimiter has to show against a likelier one.
double Merit(const Sample& sample, const Trial& trial,
             const ReadOptions& options) {
  const Row* const header = trial.framing.header_or_null();
  if (!options.parent_column.empty() && !IsDigits(options.parent_column)) {
    return header != nullptr && ColumnNamed(*header, options.parent_column) ? 1
                                                                            : 0;
  }
  const Candidate* const best = trial.best();
  if (best == nullptr || !sample.reader->status().ok()) return 0;
  // Any sentence splits at blanks, and may hold the words of a header.
  const bool named =
      best->pairing >= Pairing::kEnds &&
      (sample.delimiter != kBlanks ||
       (best->fit.overlap > 0 && header->cells.size() == sample.usual_width) ||
       best->pairing == Pairing::kParentAndChild);
  const bool linked =
      sample.splits_most() && best->fit.overlap > 0 &&
      (sample.delimiter != kBlanks || (best->leading && best->fit.forest));
  return named || linked ? best->score : 0;
}

// Sets the sample and the framing, and returns how the columns rank.
Ranking ChooseDialect(Place start, const ReadOptions& options, Layout& layout) {
  Trial chosen;
  double most = -1;
  for (Sample& split : Splits(start.text, options.delimiter, start.line)) {
    // Where tabs give edges in every row, blanks are part of the names.
    if (split.delimiter == kBlanks && layout.sample.delimiter == '\t' &&
        most > 0 && layout.sample.split_rows == layout.sample.rows.size())
      continue;
    Trial trial = Try(split, options);
    const double merit = Merit(split, trial, options);
    if (merit <= most) continue;
    most = merit;
    chosen = std::move(trial);
    layout.sample = std::move(split);
  }
  const Candidate* const best = chosen.best();
  const Sample& sample = layout.sample;
  // Names that never repeat may be children, whose root comes further down.
  const bool expected =
      chosen.ranking.has_winner &&
      (best->pairing == Pairing::kParentAndChild ||
       (best->is_named() &&
        (best->fit.overlap > 0 || sample.greatest_width == 2)) ||
       (best->leading && sample.greatest_width == sample.usual_width &&
        (best->fit.overlap > 0 || sample.greatest_width == 2) &&
        (best->fit.lists_cases ||
         !IsRepeatFree(chosen.framing.rows, best->parent))));
  if (!sample.complete && !expected) {
    layout.sample = Enlarged(layout.sample);
    chosen = Try(layout.sample, options);
  }
  layout.framing = std::move(chosen.framing);
  return std::move(chosen.ranking);
}

absl::Status CannotTell(const Layout& layout, const Ranking& ranking) {
  const absl::Span<const Row> body = layout.framing.rows;
  const Row* const header =
      layout.framing.undecided ? &*layout.framing.undecided : layout.header();
  std::string advice = "name them with the columns option";
  if (const auto& pair = ranking.advised) {
    absl::StrAppend(&advice, " (", pair->parent + 1, ",", pair->child + 1,
                    ") if that is right");
  }
  return OfKind(
      ErrorKind::kAmbiguous,
      InvalidAt(
          (header != nullptr ? *header : layout.sample.rows[0]).place.line,
          "cannot tell which columns hold the parent and the child; ", advice,
          ":", ShownColumns(header, body)));
}

absl::Status TakeRequestedEnds(const ReadOptions& options, Layout& layout) {
  const Row* const header = layout.header();
  const size_t width =
      std::max(layout.sample.greatest_width, header ? header->cells.size() : 0);
  FF_ASSIGN_OR_RETURN(layout.parent,
                      RequestedColumn(header, width, options.parent_column,
                                      "the columns option"));
  FF_ASSIGN_OR_RETURN(layout.child,
                      RequestedColumn(header, width, options.child_column,
                                      "the columns option"));
  layout.is_evident = true;
  if (layout.parent != layout.child) return absl::OkStatus();
  return Invalid("the columns option gives ", ColumnLabel(header, layout.child),
                 " as both parent and child");
}

absl::Status TakeWinner(const Ranking& ranking, const ReadOptions& options,
                        Layout& layout) {
  const Sample& sample = layout.sample;
  const Row* const header = layout.header();
  if (sample.split_rows == 0 && header == nullptr) {
    return InvalidAt(
        sample.rows[0].place.line, Quoted(sample.rows[0][0]),
        " is a single column, but an edge needs two; the delimiter "
        "option or the format option says how to read the file");
  }
  // Rows that name only roots have no edge to misread.
  const bool only_roots =
      ranking.candidates.empty() && sample.greatest_width <= 2 &&
      std::ranges::all_of(layout.framing.rows, [](const Row& row) {
        return row[0].empty() || row[1].empty() || IsMissingMark(row[0]) ||
               IsMissingMark(row[1]);
      });
  if (only_roots && header == nullptr) {
    if (sample.greatest_width == 1 || IsMissingMark(sample.rows[0][1]))
      std::swap(layout.parent, layout.child);
    return absl::OkStatus();
  }
  if (!ranking.has_winner) return CannotTell(layout, ranking);
  const Candidate& best = ranking.candidates.front();
  layout.parent = best.parent;
  layout.child = best.child;
  layout.is_evident = best.is_named() || best.fit.overlap > 0;
  if (options.needs_evidence && !layout.is_evident)
    return CannotTell(layout, ranking);
  layout.lists_vertices = best.pairing == Pairing::kParentAndId;
  if (ranking.twin.has_value()) {
    Notify(layout.notices, "the edges could also be in ",
           ColumnLabel(header, ranking.twin->parent), " and ",
           ColumnLabel(header, ranking.twin->child),
           "; the columns option chooses");
  } else if (best.pairing == Pairing::kNone &&
             (header != nullptr || !best.leading || best.child < best.parent)) {
    Notify(layout.notices, ColumnLabel(header, best.parent),
           " was taken for the parent and ", ColumnLabel(header, best.child),
           " for the child; the columns option chooses otherwise");
  }
  return absl::OkStatus();
}

absl::Status ChooseWeight(const ReadOptions& options, Layout& layout) {
  if (!options.weights_file.empty()) return absl::OkStatus();
  const Sample& sample = layout.sample;
  const Row* header = layout.header();
  if (!options.weight_column.empty()) {
    FF_ASSIGN_OR_RETURN(
        layout.weight,
        RequestedColumn(header, sample.greatest_width, options.weight_column,
                        "the weight column option"));
    return absl::OkStatus();
  }
  if (header == nullptr) {
    if (sample.usual_width == 3 && layout.parent + layout.child == 1 &&
        !options.has_edge_column() && options.cost_column.empty() &&
        IsNumber(sample.rows.back()[2])) {
      if (!IsRepeatFree(layout.framing.rows, layout.child)) {
        Notify(layout.notices, "column 3 was not used");
        return absl::OkStatus();
      }
      Notify(layout.notices,
             "column 3 was not used; the weight column option (3) makes it the "
             "child's weight");
    }
    return absl::OkStatus();
  }
  const auto pairs = SuggestedPairs(*header);
  const bool row_is_childs =
      std::any_of(pairs.begin(), pairs.end(), [&](const ColumnPair& pair) {
        return pair.row_is_childs && pair.parent == layout.parent;
      });
  for (size_t column = 0; column < header->cells.size(); ++column) {
    if (!IsWeightStem(Stem((*header)[column])) || column == layout.parent ||
        column == layout.child || column == layout.times ||
        (!options.cost_column.empty() &&
         column == ColumnNamed(*header, options.cost_column))) {
      continue;
    }
    if (row_is_childs && !layout.weight.has_value()) {
      layout.weight = column;
      continue;
    }
    Notify(layout.notices, ColumnLabel(header, column), " was not used",
           row_is_childs ? "" : ", since it may weigh the edge",
           "; the weight column option (", column + 1,
           ") makes it the weight of the vertex in ",
           ColumnLabel(header, layout.child));
    break;
  }
  return absl::OkStatus();
}

// Not where 1.0 stands beside 1.1, as in an outline, nor among text, unless the
// id also appears without its ".0".
bool HasWholeNumberIds(const Layout& layout) {
  const absl::Span<const Row> body = layout.framing.rows;
  bool whole_column = false;
  bool both_spellings = false;
  for (const size_t column : {layout.parent, layout.child}) {
    bool all_whole = true;
    bool any = false;
    for (const Row& row : body) {
      const absl::string_view id = WithoutZeroFraction(row[column]);
      if (id.empty() || IsMissingMark(id) || IsPlaceholder(id)) continue;
      any = true;
      if (id != row[column] && !both_spellings) {
        both_spellings =
            std::any_of(body.begin(), body.end(), [&](auto& other) {
              return other[layout.parent] == id || other[layout.child] == id;
            });
      }
      if (IsDigits(absl::StripPrefix(id, "-")) || IsScientific(id)) continue;
      if (id.find_first_of(".,") != id.npos && IsNumber(id)) return false;
      all_whole = false;
    }
    whole_column = whole_column || (any && all_whole);
  }
  return whole_column || both_spellings;
}

}  // namespace

absl::StatusOr<Layout> FindLayout(absl::string_view text,
                                  const ReadOptions& options) {
  Layout layout;
  layout.line_count = CountLineEnds(text) + 1;
  Ranking ranking = ChooseDialect({text}, options, layout);
  FF_RETURN_IF_ERROR(layout.sample.reader->status());
  FF_ASSIGN_OR_RETURN(layout.counts,
                      FindCounts(layout.sample, layout.line_count, options));
  if (layout.counts.has_value()) {
    layout.counts->lines.Report(
        "read as the counts above a list of edges; the header option (absent) "
        "reads every line as an edge",
        layout.notices);
    ReadOptions below = options;
    below.delimiter = layout.sample.delimiter;
    below.has_header = false;
    ranking = ChooseDialect(layout.counts->edges, below, layout);
  }
  if (layout.sample.rows.empty()) {
    return Invalid("the file is empty but for comments and delimiters");
  }
  layout.framing.titles.Report("left out as a title above the table",
                               layout.notices);
  if (options.format != Format::kTable)
    FF_RETURN_IF_ERROR(RefuseSections(layout.sample, layout.framing));
  if (!options.parent_column.empty()) {
    FF_RETURN_IF_ERROR(TakeRequestedEnds(options, layout));
  } else {
    if (options.format != Format::kTable) {
      const Candidate* const best =
          ranking.candidates.empty() ? nullptr : ranking.candidates.data();
      FF_RETURN_IF_ERROR(RefuseLookalike(layout.sample, layout.framing, best));
      FF_ASSIGN_OR_RETURN(
          layout.is_adjacency_list,
          IsAdjacencyList(layout.sample, layout.framing, best, options));
      if (layout.is_adjacency_list) return layout;
    }
    FF_RETURN_IF_ERROR(TakeWinner(ranking, options, layout));
  }
  if (options.has_edge_column()) {
    FF_ASSIGN_OR_RETURN(
        layout.times,
        RequestedColumn(layout.header(), layout.sample.greatest_width,
                        options.edge_column().name,
                        options.edge_column().option()));
  }
  FF_RETURN_IF_ERROR(ChooseWeight(options, layout));
  for (const size_t end : {layout.parent, layout.child}) {
    // A vertex may weigh as much as its number says, but only if asked to.
    if (end == layout.times ||
        (end == layout.weight && options.parent_column.empty())) {
      return Invalid(
          ColumnLabel(layout.header(), end), " holds vertices, so it holds no ",
          end == layout.times ? options.edge_column().noun : "weight", "s",
          "; the columns option names the columns of the edges");
    }
  }
  if (options.may_use_times()) NoticeTimes(options, layout);
  layout.whole_number_ids = HasWholeNumberIds(layout);
  return layout;
}

}  // namespace firefighter::io
