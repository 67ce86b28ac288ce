// The command `rank`.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/cli/arguments.h"
#include "src/cli/commands/commands.h"
#include "src/draw/canvas.h"
#include "src/draw/plot.h"
#include "src/cli/failure.h"
#include "src/cli/handles.h"
#include "src/base/heap.h"
#include "src/cli/output.h"
#include "src/cli/report.h"
#include "src/cli/solver.h"
#include "src/cli/stats.h"
#include "src/base/format.h"

namespace firefighter::cli {
namespace {

constexpr size_t kWorstShown = 10;

// See ff_ranking_get_rows.
struct Rows {
  explicit Rows(const ff_ranking* ranking)
      : vertices(ff_ranking_row_count(ranking)),
        at_risk(vertices.size()),
        objectives(vertices.size()),
        bounds(vertices.size()),
        terminations(vertices.size()) {
    Require(ff_ranking_get_rows(ranking, vertices.size(), vertices.data(),
                                at_risk.data(), objectives.data(),
                                bounds.data(), terminations.data()));
    finished = std::ranges::count_if(
        objectives, [](double saved) { return !std::isnan(saved); });
  }

  size_t missing() const { return vertices.size() - finished; }
  double Loss(size_t row) const { return at_risk[row] - objectives[row]; }
  double LeastLoss(size_t row) const { return at_risk[row] - bounds[row]; }
  std::string_view Status(size_t row) const {
    return StatusName(static_cast<ff_termination>(terminations[row]));
  }

  std::vector<int32_t> vertices;
  std::vector<double> at_risk;
  std::vector<double> objectives;
  std::vector<double> bounds;
  std::vector<int32_t> terminations;
  size_t finished;
};

struct RankResult {
  const Arguments& args;
  const ff_instance* instance;
  const ff_ranking* ranking;
  Rows rows;

  // Sources that the user chose are no sample of anything.
  bool is_sample() const {
    return args.sources_file.empty() && rows.finished > 1 &&
           rows.finished < ff_instance_vertex_count(instance);
  }
  std::array<double, 2> Interval() const {
    const double rate = ff_ranking_surviving_rate(ranking);
    const double margin = ff_ranking_rate_margin(ranking);
    return {std::max(rate - margin, 0.0), std::min(rate + margin, 1.0)};
  }
};

// Nothing for all vertices.
std::optional<std::vector<int32_t>> ChooseSources(const ff_instance* instance,
                                                  const Arguments& args) {
  if (!args.sources_file.empty()) {
    const auto copy = Create<ff_instance>(ff_instance_copy, instance);
    Require(ff_instance_read_targets(copy.get(), args.sources_file.c_str()));
    if (ff_instance_target_count(copy.get()) > 0) return GetTargets(copy.get());
    throw Failure(Join(args.sources_file, ": the file names no source"));
  }
  if (!args.sample || std::cmp_greater_equal(
                          *args.sample, ff_instance_vertex_count(instance))) {
    return std::nullopt;
  }
  std::vector<int32_t> sample(*args.sample);
  Require(
      ff_instance_sample(instance, sample.size(), args.seed, sample.data()));
  return sample;
}

std::string Percent(double share) { return FixedNumber(100 * share, 3) + "%"; }

void WriteRankText(Output& out, const RankResult& result) {
  const Rows& rows = result.rows;
  WriteDescription(out, result.instance);
  WriteField(out, "Budget", BudgetText(GetBudgets(result.instance), 1));
  const auto optimal =
      std::ranges::count(rows.terminations, FF_TERMINATION_OPTIMAL);
  WriteField(
      out, "Ranked",
      Join(Count(rows.finished, "source", "sources"), ", ",
           GroupedNumber(static_cast<double>(optimal)), " of them optimally"));
  if (rows.missing() > 0) {
    WriteField(out, "Missing",
               Join(Count(rows.missing(), "source", "sources"), " (",
                    rows.Status(rows.finished), "): ",
                    NameList(result.instance, &rows.vertices[rows.finished],
                             rows.missing())));
  }
  if (rows.finished == 0) return;
  WriteField(
      out, "Survives",
      Join(Percent(ff_ranking_surviving_rate(result.ranking)),
           " of the weight on average; under no plans more than ",
           Percent(
               std::ceil(ff_ranking_rate_bound(result.ranking) * 1e5 - 1e-9) /
               1e5)));
  if (result.is_sample()) {
    const auto [low, high] = result.Interval();
    WriteField(out, "Sample",
               Join("over all sources, ", Percent(low), " to ", Percent(high),
                    " with 95% confidence"));
  }
  std::vector<std::vector<std::string>> table = {
      {"loss", "at least", "at risk", "source"}};
  for (size_t row = 0; row < std::min(rows.finished, kWorstShown); ++row) {
    table.push_back(
        {GroupedNumber(rows.Loss(row)), GroupedNumber(rows.LeastLoss(row)),
         GroupedNumber(rows.at_risk[row]),
         Printable(ShownName(result.instance, rows.vertices[row]))});
  }
  WriteTable(out, table);
  if (rows.finished > kWorstShown) {
    out.Write("and ", Count(rows.finished - kWorstShown, "more", "more"),
              "; --output lists all\n");
  }
}

void WriteRankCsv(Output& out, const RankResult& result) {
  const Rows& rows = result.rows;
  out.Write("vertex,at_risk,objective,bound,status\n");
  for (size_t row = 0; row < rows.vertices.size(); ++row) {
    out.Write(CsvField(GuardFormula(Name(result.instance, rows.vertices[row]))),
              ",");
    if (row < rows.finished) {
      out.Write(rows.at_risk[row], ",", rows.objectives[row], ",",
                rows.bounds[row], ",", rows.Status(row), "\n");
    } else {
      out.Write(",,,missing\n");
    }
  }
}

void WriteRankJson(Output& out, const RankResult& result, const Stats& stats) {
  const Rows& rows = result.rows;
  BeginJson(out, result.instance, FF_PROBLEM_FIREFIGHTER);
  WriteMember(out, "algorithm",
              JsonString(AlgorithmName(result.args.algorithm)));
  WriteInstanceMembers(out, result.instance);
  WriteMember(out, "surviving_rate",
              JsonNumber(ff_ranking_surviving_rate(result.ranking)));
  WriteMember(out, "surviving_rate_bound",
              JsonNumber(ff_ranking_rate_bound(result.ranking)));
  if (result.is_sample()) {
    const auto [low, high] = result.Interval();
    WriteMember(out, "confidence_interval", "[", low, ", ", high, "]");
  }
  WriteListMember(out, "ranking", rows.finished, [&](size_t row) {
    out.Write("{", VertexMembers(result.instance, rows.vertices[row]),
              ", \"at_risk\": ", rows.at_risk[row],
              ", \"objective\": ", rows.objectives[row],
              ", \"bound\": ", rows.bounds[row], ", \"status\": \"",
              rows.Status(row), "\"}");
  });
  WriteListMember(out, "missing", rows.missing(), [&](size_t i) {
    out.Write(
        JsonString(Name(result.instance, rows.vertices[rows.finished + i])));
  });
  stats.WriteJson(out);
  EndJson(out);
}

Canvas PlotRanking(const RankResult& result) {
  const Rows& rows = result.rows;
  std::vector<SourceLoss> losses;
  losses.reserve(rows.finished);
  for (size_t row = 0; row < rows.finished; ++row) {
    losses.push_back(
        {row < kMostBars ? ShownName(result.instance, rows.vertices[row]) : "",
         rows.Loss(row), rows.LeastLoss(row)});
  }
  return PlotLosses(losses, BudgetText(GetBudgets(result.instance), 1));
}

}  // namespace

Exit RunRank(const Arguments& args) {
  AllowHeaps(args.threads);
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  const auto sources = ChooseSources(instance.get(), args);
  stats.EndPhase("read");
  const Handle<ff_ranking> ranking =
      Solver(args).Rank(instance.get(), sources, args.time_limit, args.threads);
  stats.EndPhase("solve");
  const RankResult result = {args, instance.get(), ranking.get(),
                             Rows(ranking.get())};

  const auto write_summary = [&](Output& out) {
    if (args.json) return WriteRankJson(out, result, stats);
    WriteRankText(out, result);
    stats.WriteText(out);
  };
  const auto write_table = [&](Output& out) {
    WantsJson(args.output_file, args) ? WriteRankJson(out, result, stats)
                                      : WriteRankCsv(out, result);
  };
  const auto write_plot = [&](Output& out) {
    out.Write(PlotRanking(result).Content(Extension(args.drawing_file)));
  };
  Deliver(write_summary,
          {{args.output_file, write_table}, {args.drawing_file, write_plot}});
  return Interrupted() ? Exit::kInterrupted : Exit::kSuccess;
}

}  // namespace firefighter::cli
