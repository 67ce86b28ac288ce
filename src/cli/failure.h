// How the program ends.
#ifndef FIREFIGHTER_SRC_CLI_FAILURE_H_
#define FIREFIGHTER_SRC_CLI_FAILURE_H_

#include <stdexcept>
#include <string>

namespace firefighter::cli {

enum class Exit {
  kSuccess = 0,
  kRejected = 1,  // Infeasible, or a plan that fails its check.
  kError = 2,
  kInterrupted = 130,
};

// Ends the command with a message on standard error.
class Failure : public std::runtime_error {
 public:
  explicit Failure(const std::string& message, Exit exit = Exit::kError)
      : std::runtime_error(message), exit_(exit) {}

  Exit exit() const { return exit_; }

 private:
  Exit exit_;
};

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_FAILURE_H_
