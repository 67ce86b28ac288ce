#include "src/solve/rank.h"

#include <algorithm>
#include <atomic>
#include <numeric>
#include <optional>
#include <utility>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "src/base/array.h"
#include "src/base/parallel.h"
#include "src/base/random.h"
#include "src/base/scratch.h"
#include "src/base/status.h"
#include "src/model/fires.h"
#include "src/model/network.h"
#include "src/model/propagate.h"
#include "src/model/rules.h"
#include "src/model/spread.h"
#include "src/model/timing.h"
#include "src/model/tree.h"
#include "src/solve/region.h"
#include "src/solve/solve.h"
#include "src/tree/save/solve.h"

namespace firefighter {
namespace {

// Of what `auto` spends on one solve.
constexpr double kEffortPerSource = 0.02;

// What an unhindered fire burns besides its source.
class Risks {
 public:
  explicit Risks(const Instance& whole)
      : whole_(whole), arrival_(whole.tree->vertex_count(), kNever) {}

  // Leaves what burns in `reached()`.
  double From(int32_t source) {
    const Clock& clock = whole_.clock();
    for (const int32_t vertex : reached_) arrival_[vertex] = kNever;
    reached_.assign(1, source);
    arrival_[source] =
        whole_.timing == nullptr ? 0 : whole_.timing->first_ignition;
    queue_.Push(arrival_[source], source);
    double risk = 0;
    Propagate(
        whole_.ways().arcs, clock.horizon, queue_,
        [&](TimeQueue::Entry next) {
          if (next.time > arrival_[next.vertex]) return kNever;
          return next.time;
        },
        [&](int32_t head, Time time, int32_t /*tail*/) {
          // Without a horizon, no way is better for being quicker.
          if (time >= arrival_[head] ||
              (arrival_[head] != kNever && clock.horizon == kNever))
            return false;
          if (std::exchange(arrival_[head], time) == kNever) {
            reached_.push_back(head);
            risk += whole_.weight(head);
          }
          return true;
        });
    return risk;
  }

  const std::vector<int32_t>& reached() const { return reached_; }

 private:
  const Instance& whole_;
  Array<Time> arrival_;
  std::vector<int32_t> reached_;
  TimeQueue queue_;
};

// By vertex, if all that are connected burn the same; otherwise empty. The sums
// before and after each are kept apart, as a difference could lose all digits.
Array<double> SharedRisks(const Instance& whole) {
  if (whole.ways().directed || whole.clock().horizon != kNever) return {};
  Array<double> risks(whole.tree->vertex_count(), -1);
  Risks search(whole);
  for (int32_t first = 0; first < Size(risks); ++first) {
    if (risks[first] >= 0) continue;
    search.From(first);
    const std::vector<int32_t>& members = search.reached();
    double before = 0;
    double after = 0;
    for (const int32_t vertex : members) {
      risks[vertex] = std::exchange(before, before + whole.weight(vertex));
    }
    for (auto vertex = members.rbegin(); vertex != members.rend(); ++vertex) {
      risks[*vertex] += std::exchange(after, after + whole.weight(*vertex));
    }
  }
  return risks;
}

// Holds the memory of one thread.
class SourceSolver {
 public:
  SourceSolver(const Instance& whole, const Array<double>& shared_risks,
               Algorithm algorithm, double epsilon, Control& control)
      : whole_(whole),
        shared_risks_(shared_risks),
        algorithm_(algorithm),
        epsilon_(epsilon),
        control_(control),
        region_(whole),
        risks_(whole) {}

  // Leaves the row as it is if interrupted.
  absl::Status Fill(RankedSource& row) {
    region_.Reset(row.vertex);
    Instance part;
    Solution solution;
    bool is_most = false;
    for (bool leaks = true; leaks;) {
      // Solving it all is then no dearer than growing on.
      // A region knows no rule that names a site or keeps a hold.
      is_most = whole_.closes_edges() || whole_.restricts() || whole_.holds() ||
                region_.arc_count() > whole_.ways().arcs.arc_count() / 4;
      part = is_most ? WithSources(whole_, {row.vertex}) : region_.AsInstance();
      leaks = false;
      if (!is_most) {
        FF_ASSIGN_OR_RETURN(solution, SolvePart(part, Algorithm::kGreedy));
        leaks = region_.GrowIfLeaking(part, solution.plan);
      }
      if (is_most || (!leaks && algorithm_ != Algorithm::kGreedy &&
                      solution.termination != Termination::kOptimal)) {
        FF_ASSIGN_OR_RETURN(solution, SolvePart(part, algorithm_));
        leaks = !is_most && region_.GrowIfLeaking(part, solution.plan);
      }
      if (control_.Interrupted()) return absl::OkStatus();
    }
    FF_ASSIGN_OR_RETURN(const Outcome outcome, Replay(part, solution.plan, 1));
    row.at_risk = shared_risks_.empty() ? risks_.From(row.vertex)
                                        : shared_risks_[row.vertex];
    const double beyond = is_most ? 0 : WeightBeyond(part, outcome, row);
    const auto in_whole = [&](double saved) {
      return outcome.burnt_weight == 0 ? row.at_risk
                                       : std::min(saved + beyond, row.at_risk);
    };
    row.objective = in_whole(solution.objective);
    row.bound = in_whole(solution.bound);
    row.termination = solution.termination;
    return absl::OkStatus();
  }

 private:
  // What is at risk outside the region, and so is saved.
  double WeightBeyond(const Instance& part, const Outcome& outcome,
                      const RankedSource& row) {
    const double difference =
        row.at_risk - (outcome.saved_weight + outcome.burnt_weight);
    // Below this share, rounding could spoil the ninth digit of the difference.
    constexpr double kLeastShare = 1e-3;
    if (difference >= kLeastShare * row.at_risk) return difference;
    risks_.From(row.vertex);
    double beyond = 0;
    for (const int32_t vertex : risks_.reached()) {
      if (!region_.Burns(part, vertex)) beyond += whole_.weight(vertex);
    }
    return beyond;
  }

  absl::StatusOr<Solution> SolvePart(const Instance& part,
                                     Algorithm algorithm) {
    Control own(
        {.outer = &control_, .effort = kEffortPerSource, .progress = {}});
    return Solve(part, Problem::kFirefighter, algorithm, epsilon_, own);
  }

  const Instance& whole_;
  const Array<double>& shared_risks_;
  const Algorithm algorithm_;
  const double epsilon_;
  Control& control_;
  Region region_;
  Risks risks_;
};

}  // namespace

// The margin is by the normal approximation, for a draw without replacement.
Ranking Summarise(const Instance& instance, Algorithm algorithm,
                  std::vector<RankedSource> rows, bool is_sample) {
  std::ranges::sort(rows, {}, [](const RankedSource& row) {
    return std::pair(row.is_finished() ? row.objective - row.at_risk : 1,
                     row.vertex);
  });
  const int32_t all = Size(PossibleSources(instance));
  double total = 0;
  for (int32_t vertex = 0; vertex < instance.vertex_count(); ++vertex)
    total += instance.weight(vertex);
  const auto share_left = [&](const RankedSource& row, double saved) {
    const double lost = row.at_risk - saved + instance.weight(row.vertex);
    return total > 0 ? std::max(1 - lost / total, 0.0) : 1;
  };
  const auto finished = absl::MakeSpan(rows).first(
      std::ranges::count_if(rows, &RankedSource::is_finished));
  const auto count = static_cast<double>(finished.size());
  double sum = 0;
  double bounds = 0;
  for (const RankedSource& row : finished) {
    sum += share_left(row, row.objective);
    bounds += share_left(row, row.bound);
  }
  const double rate = sum / count;
  double squares = 0;
  for (const RankedSource& row : finished) {
    squares += std::pow(share_left(row, row.objective) - rate, 2);
  }
  constexpr double kFor95Percent = 1.96;
  const double margin =
      count == all ? 0
      : count < 2  ? std::numeric_limits<double>::quiet_NaN()
                   : kFor95Percent * std::sqrt(squares / (count - 1) / count *
                                               (1 - count / all));
  Ranking ranking = {algorithm, std::move(rows), finished.size(),
                     rate,      bounds / count,  margin};
  if (is_sample && count > 1 && count < all) {
    ranking.rate_low = std::max(rate - margin, 0.0);
    ranking.rate_high = std::min(rate + margin, 1.0);
  }
  return ranking;
}

std::vector<int32_t> PossibleSources(const Instance& instance) {
  std::vector<int32_t> vertices(instance.vertex_count());
  std::iota(vertices.begin(), vertices.end(), 0);
  std::erase_if(vertices, [&](int32_t v) { return IsInPlace(instance, {v}); });
  return vertices;
}

std::vector<int32_t> DrawSample(int32_t total, int32_t count, uint64_t seed) {
  std::vector<int32_t> order(total);
  std::iota(order.begin(), order.end(), 0);
  Random random(seed);
  for (int32_t i = 0; i < count; ++i)
    std::swap(order[i], order[i + random.Below(total - i)]);
  order.resize(count);
  return order;
}

absl::StatusOr<std::vector<RankedSource>> Rank(Instance instance,
                                               std::vector<int32_t> sources,
                                               Algorithm algorithm,
                                               double epsilon,
                                               Control& control) {
  FF_RETURN_IF_ERROR(RefuseManyFires(instance));
  FF_RETURN_IF_ERROR(save::CheckRequest(algorithm, epsilon));
  ListEdges(instance);
  for (const int32_t source : sources) {
    if (!IsInPlace(instance, {source})) continue;
    return Invalid(SiteLabel(instance, {source}),
                   " is protected, so it cannot be a source");
  }
  std::vector<RankedSource> rows;
  // In a drawn order, so that the rows before an interruption are a sample.
  for (const int32_t i : DrawSample(Size(sources), Size(sources), 0)) {
    rows.push_back({.vertex = sources[i]});
  }
  const Array<double> shared_risks = SharedRisks(instance);
  std::atomic<int32_t> next = 0;
  std::atomic<int32_t> finished = 0;
  std::vector<absl::Status> errors(ThreadCount());
  const auto report = [&] {
    control.Report(finished, Size(rows));
    return control.Interrupted();
  };
  const auto work = [&](int32_t thread) {
    SourceSolver solver(instance, shared_risks, algorithm, epsilon, control);
    for (int32_t i; !report() && (i = next++) < Size(rows); ++finished) {
      try {
        errors[thread] = solver.Fill(rows[i]);
      } catch (...) {
        next = Size(rows);
        throw;
      }
      if (!errors[thread].ok()) {
        next = Size(rows);
        return;
      }
    }
  };
  InParallel(Size(errors), work, report);
  for (const absl::Status& error : errors) FF_RETURN_IF_ERROR(error);
  for (RankedSource& row : rows) {
    if (!row.is_finished())
      row.termination = CutShort(control, row.termination);
  }
  return rows;
}

}  // namespace firefighter
