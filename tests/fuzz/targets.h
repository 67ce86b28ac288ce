// The fuzz targets. Each takes any bytes, and aborts if a promise is broken.
#ifndef FIREFIGHTER_TESTS_FUZZ_TARGETS_H_
#define FIREFIGHTER_TESTS_FUZZ_TARGETS_H_

#include <cstdio>
#include <cstdlib>
#include <string_view>

#define FF_FUZZ_CHECK(condition) \
  ::firefighter::fuzz::Check(condition, #condition, __FILE__, __LINE__)

namespace firefighter::fuzz {

inline void Check(bool holds, const char* what, const char* file, int line) {
  if (holds) return;
  std::fprintf(stderr, "%s:%d: %s does not hold\n", file, line, what);
  std::abort();
}

// The last byte chooses the options of these; a line feed chooses none.
void FuzzTable(std::string_view bytes);  // And all formats, by recognition.
void FuzzNewick(std::string_view bytes);
void FuzzGraphMl(std::string_view bytes);
void FuzzGml(std::string_view bytes);
void FuzzJson(std::string_view bytes);
void FuzzAdjacency(std::string_view bytes);
// Zips the bytes up as the parts of a workbook, which form feeds separate.
void FuzzWorkbook(std::string_view bytes);

// Reads the bytes as weights, as targets and as a plan.
void FuzzLists(std::string_view bytes);
// Takes the bytes for a sequence of calls into the C API.
void FuzzApi(std::string_view bytes);

struct Target {
  std::string_view name;  // Of its folder in corpus/.
  void (*run)(std::string_view bytes);
};

inline constexpr Target kTargets[] = {{"table", FuzzTable},
                                      {"newick", FuzzNewick},
                                      {"graphml", FuzzGraphMl},
                                      {"gml", FuzzGml},
                                      {"json", FuzzJson},
                                      {"adjacency", FuzzAdjacency},
                                      {"workbook", FuzzWorkbook},
                                      {"lists", FuzzLists},
                                      {"api", FuzzApi}};

}  // namespace firefighter::fuzz

#endif  // FIREFIGHTER_TESTS_FUZZ_TARGETS_H_
