#include "tests/io/client.h"

#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdlib>
#include <map>
#include <new>
#include <optional>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"

namespace {

int allocations_left = -1;

}  // namespace

// Not inlined, or GCC takes the pairs with malloc and free for a mistake.
[[gnu::noinline]] void* operator new(size_t size) {
  const bool fails = allocations_left == 0;
  if (allocations_left >= 0) --allocations_left;
  void* block = fails ? nullptr : std::malloc(size);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}
void* operator new(size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return std::malloc(size);
}
[[gnu::noinline]] void operator delete(void* block) noexcept {
  std::free(block);
}
[[gnu::noinline]] void operator delete(void* block, size_t /*size*/) noexcept {
  std::free(block);
}

namespace firefighter::test {
namespace {

ff_status Apply(const std::string& flag, const std::string& value,
                ff_read_options* options) {
  if (flag == "columns") {
    const size_t comma = value.find(',');
    return ff_read_options_set_columns(options, value.substr(0, comma).c_str(),
                                       value.substr(comma + 1).c_str());
  }
  if (flag == "header") {
    return ff_read_options_set_header(
        options, value == "yes" ? FF_HEADER_PRESENT : FF_HEADER_ABSENT);
  }
  if (flag == "order") {
    return ff_read_options_set_date_order(
        options,
        value == "day" ? FF_DATE_ORDER_DAY_FIRST : FF_DATE_ORDER_MONTH_FIRST);
  }
  if (flag == "undirected" || flag == "directed") {
    return ff_read_options_set_direction(
        options,
        flag == "directed" ? FF_DIRECTION_DIRECTED : FF_DIRECTION_UNDIRECTED);
  }
  if (flag == "format") {
    const std::map<std::string, ff_format> formats = {
        {"table", FF_FORMAT_TABLE},
        {"newick", FF_FORMAT_NEWICK},
        {"graphml", FF_FORMAT_GRAPHML},
        {"gml", FF_FORMAT_GML},
        {"adjacency", FF_FORMAT_ADJACENCY_LIST},
        {"json", FF_FORMAT_NODE_LINK}};
    return ff_read_options_set_format(options, formats.at(value));
  }
  const std::map<std::string, ff_status (*)(ff_read_options*, const char*)>
      setters = {{"source", ff_read_options_add_source},
                 {"no-parent", ff_read_options_add_no_parent},
                 {"delay", ff_read_options_set_delay},
                 {"time", ff_read_options_set_time},
                 {"step-length", ff_read_options_set_step_length},
                 {"start", ff_read_options_set_start},
                 {"horizon", ff_read_options_set_horizon},
                 {"sheet", ff_read_options_set_sheet},
                 {"weight", ff_read_options_set_weight_column},
                 {"weights", ff_read_options_set_weights_file},
                 {"delimiter", ff_read_options_set_delimiter},
                 {"decimal", ff_read_options_set_decimal_mark},
                 {"encoding", ff_read_options_set_encoding}};
  return setters.at(flag)(options, value.c_str());
}

std::string Steps(const ff_instance* instance) {
  std::vector<int32_t> steps(ff_instance_vertex_count(instance));
  ff_instance_get_spread(instance, steps.size(), nullptr, steps.data());
  std::map<std::string, int32_t> by_name;
  for (int32_t v = 0; v < std::ssize(steps); ++v) {
    if (steps[v] >= 0) by_name[ff_instance_vertex_name(instance, v)] = steps[v];
  }
  std::string text;
  for (const auto& [name, step] : by_name)
    absl::StrAppend(&text, text.empty() ? "" : " ", name, step);
  return text;
}

}  // namespace

File::File(std::string_view content)
    : path_(testing::TempDir() + "firefighter-XXXXXX") {
  const int file = mkstemp(path_.data());
  EXPECT_EQ(write(file, content.data(), content.size()), std::ssize(content));
  close(file);
}

File::~File() { unlink(path()); }

Result Read(std::string_view content, const Flags& flags) {
  ff_read_options* options = nullptr;
  ff_status status = ff_read_options_create(&options);
  std::optional<File> weights;
  for (const auto& [flag, value] : flags) {
    if (status != FF_OK) break;
    status =
        Apply(flag, flag == "weights" ? weights.emplace(value).path() : value,
              options);
  }
  ff_instance* instance = nullptr;
  if (status == FF_OK) {
    status = ff_instance_read_buffer(content.data(), content.size(), options,
                                     &instance);
  }
  std::string message =
      status == FF_OK ? ff_instance_notices(instance) : ff_last_error();
  ff_read_options_destroy(options);
  // Only the program has flags.
  EXPECT_FALSE(absl::StrContains(message, " --")) << message;
  return {status, {instance, ff_instance_destroy}, std::move(message)};
}

std::string Shape(const ff_instance* instance) {
  const size_t count = ff_instance_vertex_count(instance);
  std::vector<int32_t> parents(count);
  std::vector<int32_t> steps(count);
  std::vector<double> weights(count);
  EXPECT_EQ(
      ff_instance_get_spread(instance, count, parents.data(), steps.data()),
      FF_OK);
  EXPECT_EQ(ff_instance_get_weights(instance, count, weights.data()), FF_OK);
  std::multimap<std::string, std::string> parts;
  for (int32_t vertex = 0; vertex < std::ssize(parents); ++vertex) {
    const std::string name = ff_instance_vertex_name(instance, vertex);
    std::string part = steps[vertex] < 0 ? name + "?" : name;
    if (steps[vertex] > 0) {
      part = absl::StrCat(ff_instance_vertex_name(instance, parents[vertex]),
                          ">", name);
      if (weights[vertex] != 1) absl::StrAppend(&part, ":", weights[vertex]);
    }
    parts.emplace(name, part);
  }
  std::string shape;
  for (const auto& [name, part] : parts) {
    absl::StrAppend(&shape, shape.empty() ? "" : " ", part);
  }
  return shape;
}

double Optimum(const ff_instance* instance) {
  ff_solution* solution = nullptr;
  EXPECT_EQ(ff_solve_ptas(instance, 0, nullptr, &solution), FF_OK);
  const double optimum = ff_solution_objective(solution);
  ff_solution_destroy(solution);
  return optimum;
}

void Expect(const Accepted& accepted) {
  SCOPED_TRACE(accepted.content.substr(0, 400));
  const Result result = Read(accepted.content, accepted.flags);
  ASSERT_EQ(result.status, FF_OK) << result.message;
  EXPECT_EQ(Shape(result.instance.get()), accepted.shape);
  if (accepted.notice.empty()) {
    EXPECT_EQ(result.message, "");
  } else {
    EXPECT_PRED_FORMAT2(testing::IsSubstring, accepted.notice, result.message);
  }
}

void ExpectSteps(const Accepted& accepted) {
  SCOPED_TRACE(accepted.content);
  const Result result = Read(accepted.content, accepted.flags);
  ASSERT_EQ(result.status, FF_OK) << result.message;
  EXPECT_EQ(Steps(result.instance.get()), accepted.shape);
  EXPECT_EQ(result.message.empty(), accepted.notice.empty()) << result.message;
  EXPECT_PRED_FORMAT2(testing::IsSubstring, accepted.notice, result.message);
}

void Expect(const Refused& refused) {
  SCOPED_TRACE(refused.content.substr(0, 400));
  const Result result = Read(refused.content, refused.flags);
  EXPECT_EQ(result.status, refused.status);
  EXPECT_EQ(result.instance, nullptr);
  EXPECT_PRED_FORMAT2(testing::IsSubstring, refused.message, result.message);
}

void FailAllocationAfter(int count) { allocations_left = count; }

std::string Repeated(std::string_view text, size_t times) {
  std::string repeated;
  while (times-- > 0) repeated += text;
  return repeated;
}

}  // namespace firefighter::test
