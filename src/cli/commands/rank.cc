// The command `rank`.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "firefighter.h"
#include "src/base/format.h"
#include "src/base/phrases.h"
#include "src/base/process.h"
#include "src/cli/commands/commands.h"
#include "src/cli/handles.h"
#include "src/cli/report.h"
#include "src/cli/results.h"
#include "src/cli/solver.h"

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

  std::vector<int32_t> vertices;
  std::vector<double> at_risk;
  std::vector<double> objectives;
  std::vector<double> bounds;
  std::vector<int32_t> terminations;
  size_t finished;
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

std::string RankSummary(const ff_instance* instance, const Arguments& args,
                        const ff_ranking* ranking, const Rows& rows) {
  const auto optimal =
      std::ranges::count(rows.terminations, FF_TERMINATION_OPTIMAL);
  std::string text =
      Description(instance) +
      RuleFields(instance, args, GetBudgets(instance), 1) +
      Field("Ranked", Join(Count(rows.finished, "source", "sources"), ", ",
                           GroupedNumber(static_cast<double>(optimal)),
                           " of them optimally"));
  if (rows.missing() > 0) {
    text += Field("Missing",
                  Join(Count(rows.missing(), "source", "sources"), " (",
                       StatusName(rows.terminations[rows.finished]), "): ",
                       ShownList(instance, &rows.vertices[rows.finished],
                                 rows.missing())));
  }
  if (rows.finished == 0) return text;
  const double most =
      std::ceil(ff_ranking_rate_bound(ranking) * 1e5 - 1e-9) / 1e5;
  text += Field("Survives",
                Join(Percent(ff_ranking_surviving_rate(ranking)),
                     " of the weight on average; under no plans more than ",
                     Percent(most)));
  if (!std::isnan(ff_ranking_rate_low(ranking))) {
    text += Field("Sample", Join("over all sources, ",
                                 Percent(ff_ranking_rate_low(ranking)), " to ",
                                 Percent(ff_ranking_rate_high(ranking)),
                                 " with 95% confidence"));
  }
  Table table = {{"loss", "at least", "at risk", "source"}};
  for (size_t row = 0; row < std::min(rows.finished, kWorstShown); ++row) {
    table.push_back({GroupedNumber(rows.Loss(row)),
                     GroupedNumber(rows.LeastLoss(row)),
                     GroupedNumber(rows.at_risk[row]),
                     Shown(instance, rows.vertices[row])});
  }
  text += TableText(table);
  if (rows.finished <= kWorstShown) return text;
  return Join(text, "and ", Count(rows.finished - kWorstShown, "more", "more"),
              "; --output lists all\n");
}

}  // namespace

Exit RunRank(const Arguments& args) {
  AllowHeaps(args.threads);
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  const auto sources = ChooseSources(instance.get(), args);
  stats.EndPhase("read");
  auto ranking = Solver(args).Run<ff_ranking>(
      ff_rank, instance.get(), sources ? sources->size() : 0,
      sources ? sources->data() : nullptr, args.epsilon);
  stats.EndPhase("solve");
  const Rows rows(ranking.get());
  if (args.sample) {
    ranking = Create<ff_ranking>(
        ff_ranking_create, instance.get(), args.algorithm, /*is_sample=*/1,
        rows.vertices.size(), rows.vertices.data(), rows.at_risk.data(),
        rows.objectives.data(), rows.bounds.data(), rows.terminations.data());
  }
  const Texts texts = std::bind_front(ff_ranking_text, ranking.get());
  Present(
      args, stats,
      [&] { return RankSummary(instance.get(), args, ranking.get(), rows); },
      texts, texts);
  return Interrupted() ? Exit::kInterrupted : Exit::kSuccess;
}

}  // namespace firefighter::cli
