// What files and pipes share.
#ifndef FIREFIGHTER_SRC_BASE_POSIX_DESCRIPTORS_H_
#define FIREFIGHTER_SRC_BASE_POSIX_DESCRIPTORS_H_

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <string_view>
#include <system_error>

namespace firefighter {

inline std::error_code LastError() { return {errno, std::generic_category()}; }

// Whether to repeat a call that has failed. The caller's pipe may not block, so
// this waits for `event`.
inline bool ShouldRetry(int descriptor, int16_t event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd ready = {.fd = descriptor, .events = event, .revents = 0};
  poll(&ready, 1, -1);
  return true;
}

inline std::error_code WriteAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) bytes.remove_prefix(static_cast<size_t>(written));
    if (written < 0 && !ShouldRetry(descriptor, POLLOUT)) return LastError();
  }
  return {};
}

// As read(2), without its interruptions.
inline ssize_t ReadSome(int descriptor, char* bytes, size_t most) {
  ssize_t count = 0;
  do {
    count = read(descriptor, bytes, most);
  } while (count < 0 && ShouldRetry(descriptor, POLLIN));
  return count;
}

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_BASE_POSIX_DESCRIPTORS_H_
