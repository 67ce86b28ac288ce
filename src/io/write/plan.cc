#include "src/io/write/plan.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cmath>
#include <filesystem>
#include <system_error>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "rapidjson/writer.h"
#include "src/base/status.h"
#include "src/io/messages.h"
#include "src/io/text/dates.h"
#include "src/model/timing.h"

namespace firefighter::io {
namespace {

// Where RapidJSON writes. Its own buffer would not notice that memory ran out.
struct JsonText {
  using Ch = char;
  void Put(char c) { text += c; }
  void Flush() {}
  std::string text;
};

class PlanJson {
 public:
  explicit PlanJson(const Instance& instance) : instance_(instance) {}

  std::string Of(const StoredPlan& plan) && {
    const Calendar& calendar = instance_.graph.calendar;
    const bool timed = calendar.unit != Calendar::Unit::kSteps;
    writer_.StartObject();
    Member("format", timed ? 2 : 1);
    if (plan.problem)
      Member("problem",
             plan.problem == Problem::kRmfc ? "rmfc" : "firefighter");
    if (timed) {
      writer_.Key("time");
      writer_.StartObject();
      TimeMember("start", calendar.start);
      Member("step_length", calendar.step_length);
      TimeMember("horizon", calendar.horizon);
      writer_.EndObject();
    }
    Member("vertices", instance_.tree->vertex_count());
    List("budgets", instance_.budgets, [&](double budget) { Number(budget); });
    if (plan.objective) Member("objective", *plan.objective);
    if (plan.bound) Member("bound", *plan.bound);
    List("plan", plan.moves, [&](const Move& move) {
      writer_.StartObject();
      Member("step", move.step);
      Member("vertex", VertexName(instance_, move.vertex));
      if (timed) TimeMember("time", calendar.TimeOfStep(move.step));
      writer_.EndObject();
    });
    List("prices", plan.prices, [&](double price) { Number(price); });
    writer_.EndObject();
    return std::move(json_.text) + "\n";
  }

 private:
  void Number(double number) {
    if (!std::isfinite(number)) {
      writer_.Null();
    } else if (number == std::trunc(number) && std::abs(number) < 0x1p53) {
      writer_.Int64(static_cast<int64_t>(number));
    } else {
      writer_.Double(number);
    }
  }
  void Member(const char* key, double number) {
    writer_.Key(key);
    Number(number);
  }
  void Member(const char* key, const std::string& text) {
    writer_.Key(key);
    writer_.String(text.c_str());
  }
  void TimeMember(const char* key, double time) {
    const bool is_date =
        instance_.graph.calendar.unit == Calendar::Unit::kDates &&
        std::isfinite(time);
    is_date ? Member(key, DateText(time)) : Member(key, time);
  }
  template <typename Items, typename WriteItem>
  void List(const char* key, const Items& items, const WriteItem& write_item) {
    writer_.Key(key);
    writer_.StartArray();
    std::ranges::for_each(items, write_item);
    writer_.EndArray();
  }

  const Instance& instance_;
  JsonText json_;
  // The writer's stack, which never outgrows this.
  std::array<char, 1024> room_ = {};
  rapidjson::MemoryPoolAllocator<> stack_{room_.data(), room_.size()};
  rapidjson::Writer<JsonText, rapidjson::UTF8<>, rapidjson::UTF8<>,
                    rapidjson::MemoryPoolAllocator<>>
      writer_{json_, &stack_, 8};
};

// These two return 0, or the errno value of the failure.
int WriteAndClose(int file, absl::string_view bytes) {
  int error = 0;
  while (!bytes.empty() && error == 0) {
    const ssize_t written = write(file, bytes.data(), bytes.size());
    if (written >= 0) bytes.remove_prefix(written);
    if (written < 0 && errno != EINTR) error = errno;
  }
  return close(file) != 0 && error == 0 ? errno : error;
}

int Store(const std::string& path, absl::string_view bytes) {
  struct stat old = {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode))
    return S_ISDIR(old.st_mode) ? EISDIR : ENOTSUP;
  std::error_code failure;
  const std::string target = std::filesystem::weakly_canonical(path, failure);
  if (failure) return failure.value();
  if (exists && access(target.c_str(), W_OK) != 0) return errno;
  const std::string beside = absl::StrCat(target, ".", gettid(), ".part");
  const int file =
      open(beside.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (file < 0) return errno;
  if (exists) fchmod(file, old.st_mode);
  int error = WriteAndClose(file, bytes);
  if (error == 0 && rename(beside.c_str(), target.c_str()) != 0) error = errno;
  if (error != 0) unlink(beside.c_str());
  return error;
}

}  // namespace

absl::Status WritePlanFile(const Instance& instance, const StoredPlan& plan,
                           const std::string& path) {
  if (path == "-" || absl::EndsWithIgnoreCase(path, ".csv")) {
    return Invalid(path,
                   ": the library writes a plan as JSON, and only to a file");
  }
  const int error = Store(path, PlanJson(instance).Of(plan));
  if (error == 0) return absl::OkStatus();
  return InFile(path, absl::UnavailableError(absl::StrCat(
                          "cannot write the file: ",
                          std::generic_category().message(error))));
}

}  // namespace firefighter::io
