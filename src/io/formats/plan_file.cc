// Reads a plan: the program's JSON, or a table of steps and vertices.
#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/strip.h"
#include "absl/time/time.h"
#include "src/io/formats/json.h"
#include "src/io/table/first_rows.h"
#include "src/io/table/headers.h"
#include "src/io/table/lists.h"
#include "src/io/text/dates.h"
#include "src/io/text/numbers.h"
#include "src/io/text/text.h"
#include "src/io/write/write.h"

namespace firefighter::io {
namespace {

constexpr int kNewestFormat = 3;

std::optional<int32_t> WholeNumber(absl::string_view text) {
  const std::string digits = IsScientific(text)
                                 ? ExactDigits(text).value_or("")
                                 : std::string(WithoutZeroFraction(text));
  int32_t number = 0;
  if (!absl::SimpleAtoi(digits, &number)) return std::nullopt;
  return number;
}

// Seconds from 1970. A plan has ISO 8601, with a year of any length and sign.
std::optional<double> StoredDate(absl::string_view text) {
  absl::Time time;
  if (absl::ParseTime("%Y-%m-%d", text, &time, nullptr) ||
      absl::ParseTime(absl::RFC3339_full, text, &time, nullptr)) {
    return absl::ToDoubleSeconds(time - absl::UnixEpoch());
  }
  const std::optional<Date> date = ParseDate(text);
  if (!date.has_value()) return std::nullopt;
  return static_cast<double>(date->day_first.value_or(0)) / 1e6;
}

absl::Status OtherTime(int64_t line, absl::string_view what) {
  return InvalidAt(line, "the plan was made with ", what,
                   "; give the delay option or the time option, and the step "
                   "length, start and horizon, as for the solve");
}

absl::Status CheckDigest(absl::string_view stored, absl::string_view own,
                         int64_t line) {
  if (stored == own) return absl::OkStatus();
  return InvalidAt(line, "the plan was made under ",
                   stored.empty() ? "no" : "other",
                   " rules of protection; give the same lists, holds and times "
                   "of releases as for the solve");
}

absl::Status OtherKind(int64_t line, bool has_many_fires) {
  return InvalidAt(
      line,
      has_many_fires
          ? "the plan has steps, so it is for one spread and not for many fires"
          : "the plan is for many fires; give several files, the fires option, "
            "the "
            "scenario option or the chance option");
}

// The moves of a file, with their lines.
class MoveList {
 public:
  MoveList(const Instance& instance, Occurrences& unreached)
      : instance_(instance), unreached_(unreached) {}

  // Under releases, `when` may be the time of one in place of a step. A move on
  // a vertex has no `tail`.
  absl::Status Add(absl::string_view when, bool is_time,
                   std::optional<absl::string_view> tail,
                   absl::string_view head,
                   absl::FunctionRef<int32_t(absl::string_view)> find,
                   int64_t line) {
    const std::vector<double>& releases = instance_.graph.calendar.releases;
    std::optional<int32_t> step = WholeNumber(when);
    if (is_time && !releases.empty()) {
      const std::optional<Date> date = ParseDate(when);
      const double time =
          date ? static_cast<double>(date->day_first.value_or(0)) / 1e6
               : ParseNumber(when, '.').value_or(kNan);
      const auto release = std::ranges::find(releases, time);
      if (release == releases.end())
        return InvalidAt(line, "no firefighter comes at ", Quoted(when));
      step = release - releases.begin() + 1;
    }
    if (!step.has_value()) {
      return InvalidAt(line, "the step ", Quoted(when), " of vertex ",
                       Quoted(head), " is not a whole number below 2^31");
    }
    const Move move = {*step, find(head), tail ? find(*tail) : kNoVertex};
    if (IsUnreached(instance_, move.site(), tail.has_value())) {
      unreached_.Add(line);
      return absl::OkStatus();
    }
    if (move.vertex == kNoVertex || (tail && move.tail == kNoVertex)) {
      return OfKind(ErrorKind::kUnknownVertex,
                    InvalidAt(line, "unknown vertex ",
                              Quoted(move.vertex == kNoVertex ? head : *tail),
                              ": the graph has none of that name"));
    }
    if (tail.has_value() != instance_.closes_edges())
      return AtLine(line, CheckSitesOf(instance_, {move}));
    moves_.push_back(move);
    sites_.push_back(move.site());
    lines_.push_back(line);
    return absl::OkStatus();
  }

  absl::StatusOr<Plan> Finish() && {
    FF_RETURN_IF_ERROR(CheckEdges(instance_, sites_, lines_));
    return std::move(moves_);
  }

 private:
  const Instance& instance_;
  Occurrences& unreached_;
  Plan moves_;
  std::vector<Site> sites_;
  std::vector<int64_t> lines_;
};

class JsonPlanReader {
 public:
  JsonPlanReader(const Instance& instance, Occurrences& unreached)
      : instance_(instance), moves_(instance, unreached) {}

  absl::StatusOr<StoredPlan> Read(absl::string_view text);

 private:
  absl::Status ReadFormat(const JsonEvent& event);
  absl::Status Visit(const JsonEvent& event);
  absl::Status VisitClaim(const JsonEvent& event);
  absl::Status VisitMove(const JsonEvent& event);
  absl::Status CheckCalendar(const JsonEvent& event) const;

  const Instance& instance_;
  StoredPlan plan_;
  const bool for_many_fires_ = instance_.graph.fires != nullptr;
  bool has_moves_ = false;
  int32_t format_ = 0;  // None in a typed plan.
  int64_t format_line_ = 0;
  std::string digest_;
  absl::Status other_kind_;
  MoveList moves_;
  std::map<std::string, std::string> members_;  // Of the open move.
};

absl::Status Needs(const JsonEvent& event, absl::string_view what) {
  return InvalidAt(event.line, Quoted(event.path[0]), " must be ", what);
}

absl::Status JsonPlanReader::ReadFormat(const JsonEvent& event) {
  if (event.path.size() == 2 && event.path[0] == "rules" &&
      event.path[1] == "digest")
    digest_ = std::string(event.text);
  if (event.path.size() == 1 && event.path[0] == "problem" &&
      event.kind == JsonEvent::kString &&
      (event.text == "prevent") != for_many_fires_)
    other_kind_ = OtherKind(event.line, for_many_fires_);
  if (event.path.size() != 1 || event.path[0] != "format") {
    return absl::OkStatus();
  }
  const int32_t format = WholeNumber(event.text).value_or(0);
  if (format < 1) return Needs(event, "a whole number from 1");
  format_ = format;
  format_line_ = event.line;
  if (format <= kNewestFormat) return absl::OkStatus();
  return InvalidAt(event.line, "the plan has format ", format,
                   ", which is newer than this version reads (", kNewestFormat,
                   "); upgrade the library");
}

absl::Status JsonPlanReader::VisitMove(const JsonEvent& event) {
  if (event.path.size() == 2) {
    if (event.kind == JsonEvent::kObject) {
      members_.clear();
      return absl::OkStatus();
    }
    if (for_many_fires_ && members_.contains("step"))
      return OtherKind(event.line, true);
    if (for_many_fires_) members_["step"].push_back('0');
    const bool by_time = !members_.contains("step") &&
                         members_.contains("time") &&
                         !instance_.graph.calendar.releases.empty();
    const bool is_edge = members_.contains("from") && members_.contains("to") &&
                         !members_.contains("vertex");
    if (!(by_time || members_.contains("step")) ||
        !(is_edge || members_.contains("vertex")) ||
        event.kind != JsonEvent::kEnd) {
      return Needs(event, absl::StrCat("a list of objects with ",
                                       for_many_fires_ ? "" : "\"step\" and ",
                                       "\"vertex\", or \"from\" and \"to\""));
    }
    return moves_.Add(
        members_[by_time ? "time" : "step"], by_time,
        is_edge ? std::optional<absl::string_view>(members_["from"])
                : std::nullopt,
        members_[is_edge ? "to" : "vertex"],
        [&](absl::string_view name) { return FindVertex(instance_, name); },
        event.line);
  }
  if (event.path.size() == 3 &&
      (event.kind == JsonEvent::kNumber || event.kind == JsonEvent::kString)) {
    members_[event.path[2]] = std::string(event.text);
  }
  return absl::OkStatus();
}

absl::Status JsonPlanReader::VisitClaim(const JsonEvent& event) {
  const std::string& key = event.path[0];
  const double number = event.kind == JsonEvent::kNumber
                            ? ParseNumber(event.text, '.').value_or(NAN)
                            : NAN;
  if (for_many_fires_ && event.path.size() > 1) return absl::OkStatus();
  if (key == "problem" && for_many_fires_) {
    plan_.problem = Problem::kPrevention;
  } else if (key == "budget" && for_many_fires_) {
    if (!(number >= 0)) return Needs(event, "a number from 0");
    plan_.total_budget = number;
  } else if (key == "has_costs") {
    plan_.has_costs = event.text == "true";
  } else if (key == "problem") {
    if (!IsOneOf(event.text, {"firefighter", "rmfc"})) {
      return Needs(event, "\"firefighter\" or \"rmfc\"");
    }
    plan_.problem =
        event.text == "rmfc" ? Problem::kRmfc : Problem::kFirefighter;
  } else if (key == "objective" || key == "bound") {
    if (!std::isfinite(number)) return Needs(event, "a number or null");
    (key == "bound" ? plan_.bound : plan_.objective) = number;
  } else if (key == "prices") {
    if (!std::isfinite(number) || number < 0) {
      return Needs(event, "a list of numbers that are not negative");
    }
    plan_.prices.push_back(number);
  } else if (key == "budgets") {
    const int32_t budget = WholeNumber(event.text).value_or(-1);
    if (budget < 0) return Needs(event, "a list of whole numbers from 0");
    plan_.budgets.push_back(budget);
  }
  return absl::OkStatus();
}

// Under another calendar, the steps would stand for other times.
absl::Status JsonPlanReader::CheckCalendar(const JsonEvent& event) const {
  const Calendar& calendar = instance_.graph.calendar;
  if (calendar.unit == Calendar::Unit::kSteps)
    return OtherTime(event.line, "real time");
  const std::string& key = event.path[1];
  if (!IsOneOf(key, {"start", "step_length", "horizon"}))
    return absl::OkStatus();
  const double own = key == "start"     ? calendar.start
                     : key == "horizon" ? calendar.horizon
                                        : calendar.step_length;
  const std::optional<double> date = StoredDate(event.text);
  const double stored =
      date ? *date : ParseNumber(event.text, '.').value_or(kNoHorizon);
  const double leeway =
      (date ? 1e-5 : 0) + 1e-14 * std::min(std::abs(own), std::abs(stored));
  if (stored == own || std::abs(stored - own) <= leeway)
    return absl::OkStatus();
  return OtherTime(event.line, absl::StrCat("another ", Quoted(key)));
}

absl::Status JsonPlanReader::Visit(const JsonEvent& event) {
  if (event.path.empty()) return absl::OkStatus();
  const std::string& key = event.path[0];
  if (format_ > 1 && key == "time" && event.path.size() == 2)
    return CheckCalendar(event);
  if (event.path.size() > 1) {
    return key == "plan" ? VisitMove(event) : VisitClaim(event);
  }
  has_moves_ = has_moves_ || key == "plan";
  if (event.kind == JsonEvent::kNull || event.kind == JsonEvent::kEnd) {
    return absl::OkStatus();
  }
  if (!IsOneOf(key, {"plan", "prices", "budgets"})) return VisitClaim(event);
  return event.kind == JsonEvent::kArray ? absl::OkStatus()
                                         : Needs(event, "a list");
}

absl::StatusOr<StoredPlan> JsonPlanReader::Read(absl::string_view text) {
  // The format comes first, wherever it stands: it explains any other error.
  FF_RETURN_IF_ERROR(WalkJson(
      text, [this](const JsonEvent& event) { return ReadFormat(event); }));
  FF_RETURN_IF_ERROR(other_kind_);
  // A plan for many fires may be judged under any rules.
  if (format_ > 0 && !for_many_fires_) {
    FF_RETURN_IF_ERROR(CheckDigest(format_ > 2 ? digest_ : "",
                                   RulesDigest(instance_), format_line_));
  }
  FF_RETURN_IF_ERROR(
      WalkJson(text, [this](const JsonEvent& event) { return Visit(event); }));
  FF_ASSIGN_OR_RETURN(plan_.moves, std::move(moves_).Finish());
  if (!has_moves_) return Invalid("the JSON has no list \"plan\"");
  return std::move(plan_);
}

struct PlanColumns {
  size_t step = 0;
  size_t vertex = 1;
  // In a table of every vertex's fate, only the protected ones are moves.
  std::optional<size_t> fate = {};
  std::optional<size_t> tail = {};
  std::optional<size_t> digest = {};
  bool by_time =
      false;  // Whether the steps are under another header than "step".
};

std::optional<PlanColumns> ColumnsOf(const Row& header) {
  std::optional<size_t> step;
  std::optional<size_t> vertex;
  std::optional<size_t> head;
  PlanColumns columns;
  for (size_t column = header.cells.size(); column-- > 0;) {
    if (header[column] == kRulesMark) columns.digest = column;
    if (header[column] == kTimedMark || column == columns.digest) continue;
    const std::string stem = Stem(header[column]);
    if (IsOneOf(stem,
                {"step", "time", "timestep", "t", "round", "turn", "day"})) {
      if (!step.has_value() || Stem(header[*step]) != "step") step = column;
    } else if (IsVertexStem(stem) ||
               IsOneOf(stem, {"protect", "protected", "v"})) {
      if (!vertex.has_value() || Compact(header[*vertex]) != "vertex") {
        vertex = column;
      }
    } else if (stem == "fate") {
      columns.fate = column;
    } else if (stem == "from" || stem == "to") {
      (stem == "to" ? head : columns.tail) = column;
    }
  }
  if (vertex.has_value() || !head.has_value()) columns.tail.reset();
  if (columns.tail.has_value()) vertex = head;
  if (!step.has_value() || !vertex.has_value()) return std::nullopt;
  columns.step = *step;
  columns.by_time = Stem(header[*step]) != "step";
  columns.vertex = *vertex;
  return columns;
}

absl::StatusOr<StoredPlan> ReadPlanTable(absl::string_view text,
                                         const Instance& instance,
                                         Occurrences& unreached) {
  FF_ASSIGN_OR_RETURN(const Sample sample,
                      TakeSample(text, std::nullopt, [](const Row& row) {
                        return ColumnsOf(row).has_value() || IsDigits(row[0]);
                      }));
  PlanColumns columns;
  Place body = sample.start;
  size_t width = 2;
  // Whatever stands above the first row with a number is a title or a header.
  for (const Row& row : sample.From(0).subspan(0, Sample::kMostTitles)) {
    if (const auto known = ColumnsOf(row)) {
      if (std::ranges::count(row.cells, kTimedMark) > 0 &&
          instance.graph.calendar.unit == Calendar::Unit::kSteps) {
        return OtherTime(row.place.line, "real time");
      }
      if (known->fate && (instance.closes_edges() || instance.holds())) {
        return InvalidAt(row.place.line,
                         "fates do not show closed edges or held vertices; "
                         "give the plan itself");
      }
      columns = *known;
      width = row.cells.size();
      body = sample.After(row);
      break;
    }
    if (std::any_of(row.cells.begin(), row.cells.end(), IsNumber)) {
      if (!IsNumber(row[0]) && row.cells.size() == 2) columns = {1, 0, {}};
      break;
    }
    const bool names_vertex = FindCell(instance, row[0]) != kNoVertex ||
                              FindCell(instance, row[1]) != kNoVertex;
    const bool has_step = !row[0].empty() && IsDigits(row[0].substr(0, 1));
    if (names_vertex || has_step || &row == &sample.rows.back()) break;
    body = sample.After(row);
  }
  MoveList moves(instance, unreached);
  const std::string digest = RulesDigest(instance);
  RowReader reader(body, sample.delimiter, /*keep_blanks=*/true);
  for (Row row; reader.Next(row);) {
    const absl::string_view step = Trimmed(row[columns.step]);
    const absl::string_view name = row[columns.vertex];
    const int32_t vertex = FindCell(instance, name);
    // A step such as "#REF!" is a spreadsheet's error, not a comment.
    const bool is_move = vertex != kNoVertex &&
                         (columns.vertex == 0 ? WholeNumber(step).has_value()
                                              : absl::EndsWith(step, "!") ||
                                                    IsMissingMark(step));
    if ((row.marked && !is_move) || (step.empty() && Trimmed(name).empty()) ||
        (columns.fate && Compact(row[*columns.fate]) != "protected")) {
      continue;
    }
    if (columns.digest && !Trimmed(row[*columns.digest]).empty()) {
      FF_RETURN_IF_ERROR(CheckDigest(
          absl::StripPrefix(Trimmed(row[*columns.digest]), "rules "), digest,
          row.place.line));
    }
    if (columns.fate && vertex != kNoVertex && IsInPlace(instance, {vertex}))
      continue;
    if (width == 2 && !Trimmed(row[2]).empty()) {
      return InvalidAt(row.place.line,
                       "the row has more than a step and a vertex; put quotes "
                       "around a name that holds the delimiter");
    }
    FF_RETURN_IF_ERROR(moves.Add(
        step, columns.by_time,
        columns.tail ? std::optional(row[*columns.tail]) : std::nullopt, name,
        [&](absl::string_view cell) { return FindCell(instance, cell); },
        row.place.line));
  }
  FF_RETURN_IF_ERROR(reader.status());
  StoredPlan plan;
  FF_ASSIGN_OR_RETURN(plan.moves, std::move(moves).Finish());
  return plan;
}

// A plan for many fires is a list of what to protect.
absl::StatusOr<StoredPlan> ReadPlanList(absl::string_view text,
                                        const Instance& instance,
                                        Occurrences& unreached) {
  StoredPlan plan = {.moves = {}, .problem = Problem::kPrevention};
  const std::vector<Sample> splits = Splits(text, std::nullopt);
  if (splits[0].rows.empty()) return plan;
  if (const Row& first = splits[0].rows[0]; ColumnsOf(first).has_value())
    return OtherKind(first.place.line, true);
  FF_ASSIGN_OR_RETURN(const std::vector<Site> sites,
                      ReadList(text, instance, List::kProtectable, unreached));
  for (const Site site : sites)
    plan.moves.push_back({0, site.vertex, site.tail});
  return plan;
}

}  // namespace

absl::StatusOr<StoredPlan> ReadPlan(absl::string_view text,
                                    const Instance& instance,
                                    Occurrences& unreached) {
  if (absl::StartsWith(Trimmed(text), "{") ||
      absl::StartsWith(Trimmed(text), "[{")) {
    return JsonPlanReader(instance, unreached).Read(text);
  }
  return (instance.graph.fires == nullptr ? ReadPlanTable : ReadPlanList)(
      text, instance, unreached);
}

}  // namespace firefighter::io
