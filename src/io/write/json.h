// The JSON of all results: an object with one member a line.
#ifndef FIREFIGHTER_SRC_IO_WRITE_JSON_H_
#define FIREFIGHTER_SRC_IO_WRITE_JSON_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "absl/functional/function_ref.h"
#include "src/base/format.h"
#include "src/model/answers.h"
#include "src/model/instance.h"

namespace firefighter::io {

// null for NaN and infinity.
std::string JsonNumber(double value);

inline const char* JsonTruth(bool value) { return value ? "true" : "false"; }

class JsonResult {
 public:
  // Starts with the format, the problem, and any rules and real time.
  JsonResult(const Instance& instance, std::optional<Problem> problem);

  // Its value is the JSON text in `parts`.
  template <typename... Parts>
  void Member(std::string_view key, const Parts&... parts) {
    Append(text_, ",\n  \"", key, "\": ", parts...);
  }
  // A list with one item a line.
  void List(std::string_view key, size_t count,
            absl::FunctionRef<std::string(size_t)> item);
  // The members "vertices" and "budgets".
  void InstanceMembers();
  // Whichever the plan has: "algorithm" and "status"; "objective" and "bound".
  void Ending(const StoredPlan& plan);
  void Claims(const StoredPlan& plan);

  // For items: a name, the members "vertex" and "label", those of a site, a
  // move, and a further member "time" if there is real time.
  std::string Name(int32_t vertex) const;
  std::string Vertex(int32_t vertex) const;
  std::string SiteAt(Site site) const;
  std::string MoveAt(const Move& move, double time) const;
  std::string TimeMember(double time) const;

  std::string Finish() && { return std::move(text_) + "\n}\n"; }

 private:
  std::string RulesObject() const;
  std::string Time(double time) const;

  const Instance& instance_;
  std::string text_;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_WRITE_JSON_H_
