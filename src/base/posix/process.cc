#include "src/base/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <fstream>

#include "src/base/posix/descriptors.h"

#ifdef __GLIBC__
#include <malloc.h>
#else
extern char** environ;
#endif

namespace firefighter {
namespace {

// Backs the next 28 MiB of the heap with huge pages, where the system has them.
// On 20,000 vertices, page faults otherwise take longer than the solve.
void PrepareHeap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && \
    !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
  constexpr int kHugePage = 2 << 20;
  constexpr int kSize = 16 * kHugePage;
  mallopt(M_MMAP_THRESHOLD, 2 * kHugePage);
  mallopt(M_TRIM_THRESHOLD, 2 * kSize);
  mallopt(M_TOP_PAD, kSize);
  mallopt(M_ARENA_MAX, 1);
  // Grows the heap. A huge page can only go where nothing has been touched, so
  // the blocks up to there stay in use.
  constexpr size_t kFirst = 1 << 20;
  static void* const first = malloc(kFirst);
  if (first == nullptr) return;
  char* const end = static_cast<char*>(first) + kFirst + 64;
  const size_t gap = kHugePage - reinterpret_cast<uintptr_t>(end) % kHugePage;
  madvise(end + gap, kSize - 2 * kHugePage, MADV_HUGEPAGE);
  [[maybe_unused]] static void* const volatile second = malloc(gap);
#endif
}

class Pipe {
 public:
  enum End { kRead, kWrite };

  Pipe() {
    if (pipe(ends_.data()) != 0) throw std::system_error(LastError());
    for (const int end : ends_) fcntl(end, F_SETFD, FD_CLOEXEC);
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

}  // namespace

std::vector<std::string> StartProgram(int argc, char** argv) {
  PrepareHeap();
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  return {argv, argv + argc};
}

void AllowHeaps([[maybe_unused]] int count) {
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, count);
#endif
}

// getrusage would count the launching process too.
double PeakMemory() {
  std::ifstream status("/proc/self/status");
  double kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kilobytes;
  }
  return 1024 * kilobytes;
}

std::optional<TerminalSize> TerminalOf(Stream stream) {
  winsize size{};
  if (ioctl(static_cast<int>(stream), TIOCGWINSZ, &size) != 0)
    return std::nullopt;
  return TerminalSize{size.ws_row > 0 ? size.ws_row : 24U,
                      size.ws_col > 0 ? size.ws_col : 80U};
}

void OnInterrupt(void (*handler)()) {
  static constinit std::atomic<void (*)()> current = nullptr;
  struct sigaction action {};
  // A shell has its background jobs ignore Ctrl-C.
  sigaction(SIGINT, nullptr, &action);
  if (action.sa_handler == SIG_IGN) return;
  action.sa_flags = SA_RESTART;
  action.sa_handler = SIG_DFL;
  if (handler != nullptr) {
    current = handler;
    action.sa_handler = [](int /*signal*/) { current.load()(); };
  }
  sigaction(SIGINT, &action, nullptr);
}

void WithoutSignals(const std::function<void()>& work) {
  sigset_t fatal;
  sigset_t before;
  sigemptyset(&fatal);
  for (const int number : {SIGHUP, SIGINT, SIGTERM}) sigaddset(&fatal, number);
  pthread_sigmask(SIG_BLOCK, &fatal, &before);
  work();
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
}

std::error_code RunFilter(std::vector<std::string> command,
                          std::string_view input, std::string& output) {
  std::vector<char*> argv(command.size() + 1);
  for (size_t i = 0; i < command.size(); ++i) argv[i] = command[i].data();
  Pipe to;
  Pipe from;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, to[Pipe::kRead], STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, from[Pipe::kWrite], STDOUT_FILENO);
  pid_t child = 0;
  const int refused =
      posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (refused != 0) return {refused, std::generic_category()};
  to.Close(Pipe::kRead);
  from.Close(Pipe::kWrite);
  const std::error_code unwritten = WriteAll(to[Pipe::kWrite], input);
  to.Close(Pipe::kWrite);
  std::array<char, 4096> chunk{};
  for (ssize_t size;
       (size = ReadSome(from[Pipe::kRead], chunk.data(), chunk.size())) > 0;) {
    output.append(chunk.data(), static_cast<size_t>(size));
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return unwritten || status != 0 ? std::make_error_code(std::errc::io_error)
                                  : std::error_code();
}

}  // namespace firefighter
