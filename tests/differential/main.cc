// Hunts for false claims of the library. See docs/development.md.
#include <cinttypes>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "tests/differential/families.h"

int main(int argc, char** argv) {
  using differential::Family;
  // Each family as often as its share says.
  std::vector<const Family*> lots;
  for (const Family& family : differential::Families()) {
    if (argc == 3 || (argc == 4 && std::strcmp(family.name, argv[3]) == 0))
      lots.insert(lots.end(), family.cases, &family);
  }
  if (lots.empty()) {
    std::fprintf(stderr, "usage: differential SEED COUNT [FAMILY]\nfamilies:");
    for (const Family& family : differential::Families())
      std::fprintf(stderr, " %s", family.name);
    std::fprintf(stderr, "\n");
    return 2;
  }
  const uint64_t first = std::strtoull(argv[1], nullptr, 10);
  const uint64_t count = std::strtoull(argv[2], nullptr, 10);
  differential::Referee referee;
  for (uint64_t seed = first; seed - first < count; ++seed) {
    RunCase(*lots[differential::Dice(~seed).Below(lots.size())], seed, referee);
  }
  for (const auto& [what, times] : referee.counts())
    std::printf("%10" PRId64 "  %s\n", times, what.c_str());
  std::printf("%10" PRId64 "  false claims\n", referee.false_claims());
  return referee.false_claims() == 0 ? 0 : 1;
}
