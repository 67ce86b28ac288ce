// Runs each fuzz target on the files in its folder of the given corpus.
#include <filesystem>
#include <fstream>
#include <sstream>

#include "tests/fuzz/targets.h"

int main(int argc, char** argv) {
  FF_FUZZ_CHECK(argc == 2);
  for (const auto& [name, run] : firefighter::fuzz::kTargets) {
    const auto folder = std::filesystem::path(argv[1]) / name;
    FF_FUZZ_CHECK(!std::filesystem::is_empty(folder));
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
      std::fprintf(stderr, "%s\n", file.path().c_str());
      std::ostringstream bytes;
      bytes << std::ifstream(file.path(), std::ios::binary).rdbuf();
      run(bytes.view());
    }
  }
}
