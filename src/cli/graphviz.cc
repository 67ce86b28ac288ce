#include "src/cli/graphviz.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "src/cli/failure.h"
#include "src/cli/output.h"
#include "src/base/format.h"

namespace firefighter::cli {
namespace {

class Pipe {
 public:
  enum End { kRead, kWrite };

  Pipe() {
    if (pipe2(ends_.data(), O_CLOEXEC) != 0) {
      throw Failure("cannot run Graphviz's dot", errno);
    }
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    Close(kRead);
    Close(kWrite);
  }

  int operator[](End end) const { return ends_[end]; }

  void Close(End end) {
    if (ends_[end] >= 0) close(ends_[end]);
    ends_[end] = -1;
  }

 private:
  std::array<int, 2> ends_{};
};

pid_t StartDot(std::string_view type, int input, int output) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  // Output holds signals back, but Ctrl-C should still end the child.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t none;
  sigemptyset(&none);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);

  std::string program = "dot";
  std::string format = Join("-T", type);
  const std::array<char*, 3> argv = {program.data(), format.data(), nullptr};
  pid_t child = 0;
  const int error = posix_spawnp(&child, program.c_str(), &actions, &attributes,
                                 argv.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error == ENOENT) {
    throw Failure(
        "this picture needs the program dot, which is not on the PATH: install "
        "Graphviz (the package graphviz), or use --draw FILE.dot");
  }
  if (error != 0) throw Failure("cannot run Graphviz's dot", error);
  return child;
}

std::string ReadAll(int descriptor) {
  std::string content;
  std::array<char, 4096> chunk{};
  while (true) {
    const ssize_t size = read(descriptor, chunk.data(), chunk.size());
    if (size > 0) {
      content.append(chunk.data(), static_cast<size_t>(size));
    } else if (size == 0 || errno != EINTR) {
      return content;
    }
  }
}

}  // namespace

std::string Render(std::string_view graph, std::string_view extension) {
  if (extension == ".dot") return std::string(graph);
  const auto [type, ending] = extension == ".png" ? std::pair("png", "IEND")
                              : extension == ".pdf"
                                  ? std::pair("pdf", "%%EOF")
                                  : std::pair("svg", "</svg>");
  Pipe input;
  Pipe output;
  const pid_t child = StartDot(type, input[Pipe::kRead], output[Pipe::kWrite]);
  input.Close(Pipe::kRead);
  output.Close(Pipe::kWrite);
  // dot reads the whole graph before it writes, so this cannot deadlock.
  const int write_error = WriteAll(input[Pipe::kWrite], graph);
  input.Close(Pipe::kWrite);
  std::string picture = ReadAll(output[Pipe::kRead]);
  output.Close(Pipe::kRead);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (write_error != 0 || status != 0 ||
      picture.rfind(ending) == std::string::npos) {
    throw Failure(
        "Graphviz's dot failed to draw the picture; --draw FILE.dot does not "
        "need it");
  }
  return picture;
}

}  // namespace firefighter::cli
