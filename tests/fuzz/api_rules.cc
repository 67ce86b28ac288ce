// The calls that change the sources and the rules of protection.
#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "tests/fuzz/api.h"

namespace firefighter::fuzz {
namespace {

// Edges are mostly the instance's own.
void SetList(Input& input, ff_instance* instance) {
  const auto list = static_cast<ff_list>(input.Integer(5));
  const size_t count = ff_instance_vertex_count(instance);
  std::vector<int32_t> vertices = input.Integers(input.Byte() % 8, count);
  std::vector<int32_t> tails;
  const int choice = input.Byte() % 8;
  if (choice == 7) tails = input.Integers(vertices.size(), count);
  std::vector<int32_t> from(ff_instance_edge_count(instance));
  std::vector<int32_t> to(from.size());
  if (choice >= 4 && choice < 7 && !from.empty()) {
    ff_instance_get_edges(instance, from.size(), from.data(), to.data());
    for (int32_t& vertex : vertices) {
      const size_t edge = input.Byte() % from.size();
      tails.push_back(from[edge]);
      vertex = to[edge];
    }
  }
  Succeeded(ff_instance_set_list(instance, list, vertices.size(),
                                 tails.empty() ? nullptr : tails.data(),
                                 vertices.data()));
}

void ReadList(Input& input, ff_instance* instance) {
  const auto list = static_cast<ff_list>(input.Integer(5));
  Succeeded(ff_instance_read_list(instance, list,
                                  ScratchFile(input.Text(32)).path()));
}

void SetSources(Input& input, ff_instance* instance) {
  const auto sources =
      input.Integers(input.Byte() % 4, ff_instance_vertex_count(instance));
  Succeeded(ff_instance_set_list(instance, FF_LIST_SOURCES, sources.size(),
                                 nullptr, sources.data()));
}

void SetEdgeDirection(Input& input, ff_instance* instance) {
  const auto direction = static_cast<ff_direction>(input.Integer(4));
  if (Succeeded(ff_instance_set_edge_direction(instance, direction)))
    FF_FUZZ_CHECK(ff_instance_edge_direction(instance) == direction);
}

void SetProtection(Input& input, ff_instance* instance) {
  Succeeded(ff_instance_set_protection(
      instance, static_cast<ff_protection>(input.Integer(2))));
}

void SetHolds(Input& input, ff_instance* instance) {
  Succeeded(ff_instance_set_holds(instance, input.Real(0.25)));
}

void SetReleases(Input& input, ff_instance* instance) {
  std::vector<double> times(input.Byte() % 5);
  for (double& time : times) time = input.Real(0.125);
  const auto counts = input.Integers(times.size(), 4);
  Succeeded(ff_instance_set_releases(instance, times.size(), times.data(),
                                     counts.data()));
  ff_instance_time_of_step(instance, input.Integer(6));
}

void ParseTime(Input& input, ff_instance* instance) {
  const std::string text = input.Text(24);
  double time = 0;
  Succeeded(
      ff_instance_parse_time(instance, text.c_str(), input.Integer(2), &time));
}

}  // namespace

ScratchFile::ScratchFile(std::string_view content)
    : path_(std::filesystem::temp_directory_path() /
            "firefighter-fuzz-XXXXXX") {
  const int file = mkstemp(path_.data());
  FF_FUZZ_CHECK(file >= 0);
  close(file);
  std::ofstream(path_, std::ios::binary) << content;
}

ScratchFile::~ScratchFile() { unlink(path()); }

void ChangeRules(Input& input, ff_instance* instance) {
  constexpr void (*kCalls[])(Input&, ff_instance*) = {
      SetList,       ReadList, SetSources,  SetEdgeDirection,
      SetProtection, SetHolds, SetReleases, ParseTime};
  kCalls[input.Byte() % std::size(kCalls)](input, instance);
}

}  // namespace firefighter::fuzz
