#include "src/cli/stats.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>

#include "firefighter.h"
#include "src/base/format.h"
#include "src/base/process.h"

namespace firefighter::cli {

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

std::string Stats::Text() const {
  if (!enabled_) return "";
  size_t width = 0;
  for (const auto& [name, value] : figures_) {
    width = std::max(width, name.size());
  }
  std::string text = "\n";
  for (const auto& [name, value] : figures_) {
    Append(
        text, name, std::string(width + 2 - name.size(), ' '),
        value == std::trunc(value) ? ExactNumber(value) : FixedNumber(value, 6),
        "\n");
  }
  return text;
}

std::string Stats::InJson(std::string json) const {
  if (!enabled_) return json;
  json.resize(json.rfind("\n}"));
  for (const char* before = ",\n  \"stats\": {";
       const auto& [name, value] : figures_)
    Append(json, std::exchange(before, ", "), JsonString(name), ": ", value);
  return json + "}\n}\n";
}

double& Stats::Figure(const std::string& name) {
  for (auto& [known, value] : figures_) {
    if (known == name) return value;
  }
  return figures_.emplace_back(name, 0).second;
}

}  // namespace firefighter::cli
