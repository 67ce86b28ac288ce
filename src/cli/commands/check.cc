// The command `check`.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "firefighter.h"
#include "src/base/format.h"
#include "src/cli/commands/commands.h"
#include "src/cli/handles.h"
#include "src/cli/report.h"
#include "src/cli/results.h"

namespace firefighter::cli {
namespace {

std::string ClaimFields(const ff_check* check, const ff_plan* plan) {
  const double bound = ff_check_bound(check);
  if (std::isnan(bound))
    return Field("Bound", "none: the plan has no prices for this problem");
  if (IsRmfc(plan) && std::isinf(bound))
    return Field("Bound", "no B saves every target");
  std::string fields = Field(
      "Bound",
      Join("the prices prove that ",
           IsRmfc(plan) ? "B is at least " : "no plan saves over ",
           GroupedNumber(bound),
           ff_check_proved_optimal(check) != 0 ? ", so the plan is optimal"
                                               : ""));
  if (std::isnan(ff_plan_bound(plan)) || ff_check_failure_count(check) > 0)
    return fields;
  return fields +
         Field("Claim", Join("the bound ", GroupedNumber(ff_plan_bound(plan)),
                             ff_check_bound_verified(check) != 0
                                 ? " is verified"
                                 : " is not verified: a search can prove more "
                                   "than prices, and check runs none"));
}

using ByStep = std::map<int32_t, std::vector<int32_t>>;

std::string BurntTable(const ff_instance* instance, const ByStep& burnt) {
  constexpr size_t kMostRows = 20;
  if (burnt.empty()) return "";
  std::vector<int32_t> steps;
  std::vector<std::string> names;
  size_t more = 0;
  for (const auto& [step, vertices] : burnt) {
    if (steps.size() == kMostRows) {
      more += vertices.size();
    } else {
      steps.push_back(step);
      names.push_back(ShownList(instance, vertices.data(), vertices.size()));
    }
  }
  return StepTable(instance, "from", "burns", steps, names) +
         (more == 0
              ? ""
              : Join("      and ", Count(more, "more", "more"), " up to step ",
                     burnt.rbegin()->first, "; --fates lists all\n"));
}

std::string ReplayText(const ff_instance* instance, const Arguments& args,
                       const ff_check* check, const ff_plan* plan,
                       const ff_replay* replay) {
  const Fates fates = GetFates(instance, replay);
  const std::vector<int32_t> parents = GetSpread(instance).parents;
  ByStep burnt;
  size_t count = 0;
  for (int32_t v = 0; v < std::ssize(parents); ++v) {
    if (fates.fates[v] != FF_FATE_BURNT || parents[v] < 0) continue;
    burnt[fates.steps[v]].push_back(v);
    ++count;
  }
  std::string text =
      OutcomeFields(instance, args, plan, replay) +
      Field("Burnt", Join(Count(count, "vertex", "vertices"), " of weight ",
                          GroupedNumber(ff_replay_burnt_weight(replay))));
  if (!IsRmfc(plan) && !args.targets_file.empty()) {
    std::vector<int32_t> lost = GetTargets(instance);
    std::erase_if(lost,
                  [&](int32_t v) { return fates.fates[v] != FF_FATE_BURNT; });
    text += Field("Targets", lost.empty()
                                 ? "all saved"
                                 : "burnt: " + ShownList(instance, lost.data(),
                                                         lost.size()));
  }
  return text + ClaimFields(check, plan) + BurntTable(instance, burnt);
}

}  // namespace

Exit RunCheck(const Arguments& args) {
  Stats stats(args.stats);
  const Handle<ff_instance> instance = ReadInstance(args);
  const auto stored = Create<ff_plan>(ff_plan_read_file, instance.get(),
                                      args.plan_file.c_str());
  stats.EndPhase("read");
  const Handle<ff_check> check = Check(instance.get(), stored.get(), args);
  stats.EndPhase("check");
  PrintNotices(WithFlags(ff_check_notices(check.get())));

  const auto plan = Create<ff_plan>(ff_check_plan, check.get());
  ff_replay* played = nullptr;
  const ff_status status = ff_plan_replay(instance.get(), plan.get(), &played);
  const Handle<ff_replay> replay(played);
  if (status != FF_ILLEGAL_PLAN) Require(status);
  const size_t failures = ff_check_failure_count(check.get());
  const auto summary = [&] {
    return Description(instance.get()) +
           Field("Check", failures == 0 ? "passed" : "failed") +
           (replay ? ReplayText(instance.get(), args, check.get(), plan.get(),
                                replay.get())
                   : "");
  };
  Texts files;
  std::vector<Delivery> state;
  if (replay) files = std::bind_front(ff_plan_text, instance.get(), plan.get());
  if (replay && !args.state_time.empty()) {
    if (args.burning_output.empty() && args.protected_output.empty())
      throw Failure("--at needs --output-sources or --output-protected");
    const double time = ParseTime(instance.get(), "--at", args.state_time);
    for (const auto& [list, path] :
         {std::pair(FF_LIST_SOURCES, args.burning_output),
          std::pair(FF_LIST_PROTECTED, args.protected_output)}) {
      state.push_back(
          {path, [text = GetText(ff_plan_state_text, instance.get(), plan.get(),
                                 time, list)] { return text; }});
    }
  }
  Present(args, stats, summary, std::bind_front(ff_check_text, check.get()),
          files, std::move(state));
  for (size_t i = 0; i < failures; ++i)
    PrintError(WithFlags(ff_check_failure(check.get(), i)));
  return failures == 0 ? Exit::kSuccess : Exit::kRejected;
}

}  // namespace firefighter::cli
