// The entry points of the file readers.
#ifndef FIREFIGHTER_SRC_IO_READ_H_
#define FIREFIGHTER_SRC_IO_READ_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "src/model/instance.h"
#include "src/model/plan.h"

namespace firefighter::io {

// The values of ff_format.
enum class Format { kAuto, kTable, kNewick, kGraphMl, kGml, kNodeLink };

// See ff_read_options. An empty or unset field is recognised from the content.
struct ReadOptions {
  Format format = Format::kAuto;
  std::vector<std::string> sources;
  std::string parent_column;
  std::string child_column;
  std::string weight_column;
  std::string weights_file;
  std::optional<bool> has_header;
  std::optional<char> delimiter;
  std::optional<char> decimal_mark;
  std::string encoding;
  int32_t threads = 1;
};

struct Reading {
  Instance instance;
  std::string description;  // See ff_instance_description.
  std::string notices;      // See ff_instance_notices.
};

absl::StatusOr<Reading> ReadInstanceFile(const std::string& path,
                                         const ReadOptions& options);
absl::StatusOr<Reading> ReadInstance(absl::string_view bytes,
                                     const ReadOptions& options);

absl::StatusOr<std::vector<int32_t>> ReadTargetsFile(const Instance& instance,
                                                     const std::string& path);

absl::StatusOr<StoredPlan> ReadPlanFile(const Instance& instance,
                                        const std::string& path);

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_READ_H_
