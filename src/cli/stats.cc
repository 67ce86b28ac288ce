#include "src/cli/stats.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <fstream>
#include <string>

#include "firefighter.h"
#include "src/cli/output.h"
#include "src/base/format.h"

namespace firefighter::cli {

namespace {

// In bytes, or 0 if unknown. getrusage would count the launching process too.
double PeakMemory() {
  std::ifstream status("/proc/self/status");
  double kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kilobytes;
  }
  return 1024 * kilobytes;
}

}  // namespace

void Stats::EndPhase(const std::string& name) {
  if (!enabled_) return;
  Figure("peak_memory_bytes") = PeakMemory();
  Figure(name + "_seconds") = std::round(phase_.Seconds() * 1e6) / 1e6;
  phase_ = Stopwatch();
}

void Stats::AddCounters(const ff_solution* solution) {
  if (!enabled_) return;
  for (size_t i = 0; i < ff_solution_counter_count(solution); ++i) {
    Figure(ff_solution_counter_name(solution, i)) +=
        static_cast<double>(ff_solution_counter_value(solution, i));
  }
}

void Stats::WriteText(Output& out) const {
  if (!enabled_) return;
  size_t width = 0;
  for (const auto& [name, value] : figures_) {
    width = std::max(width, name.size());
  }
  out.Write("\n");
  for (const auto& [name, value] : figures_) {
    out.Write(
        name, std::string(width + 2 - name.size(), ' '),
        value == std::trunc(value) ? ExactNumber(value) : FixedNumber(value, 6),
        "\n");
  }
}

void Stats::WriteJson(Output& out) const {
  if (!enabled_) return;
  out.Write(",\n  \"stats\": {");
  for (size_t i = 0; i < figures_.size(); ++i) {
    out.Write(i == 0 ? "" : ", ", JsonString(figures_[i].first), ": ",
              figures_[i].second);
  }
  out.Write("}");
}

double& Stats::Figure(const std::string& name) {
  for (auto& [known, value] : figures_) {
    if (known == name) return value;
  }
  return figures_.emplace_back(name, 0).second;
}

}  // namespace firefighter::cli
