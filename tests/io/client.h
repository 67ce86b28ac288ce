// Reads files through the C API, and puts the result in a form to compare.
#ifndef FIREFIGHTER_TESTS_IO_CLIENT_H_
#define FIREFIGHTER_TESTS_IO_CLIENT_H_

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"

namespace firefighter::test {

// A temporary file.
class File {
 public:
  explicit File(std::string_view content);
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File();

  const char* path() const { return path_.c_str(); }

 private:
  std::string path_;
};

// Pairs of a flag of the program, without its dashes, and its value. The value
// of "weights" is the content of the file, and that of "header" is yes or no.
using Flags = std::vector<std::pair<std::string, std::string>>;

struct Result {
  ff_status status;
  std::shared_ptr<ff_instance> instance;
  std::string message;  // The error, or else the notices.
};

Result Read(std::string_view content, const Flags& flags = {});

// The vertices in order of name: "a" for a source, "a?" for one that the fire
// cannot reach, and "a>b" or "a>b:2" for b under a, with weight 1 or 2.
std::string Shape(const ff_instance* instance);

double Optimum(const ff_instance* instance);

// Fails the test unless the content is read to that Shape, with a notice that
// holds `notice`, or with none if that is empty.
struct Accepted {
  std::string content;
  std::string shape;
  std::string notice = {};
  Flags flags = {};
};
void Expect(const Accepted& accepted);

// The same with the step of each vertex that the fire reaches, in order of
// name, such as "a0 b2", in place of the Shape.
void ExpectSteps(const Accepted& accepted);

// Fails the test unless the error has that status and holds `message`.
struct Refused {
  std::string content;
  std::string message;
  Flags flags = {};
  ff_status status = FF_INVALID_ARGUMENT;
};
void Expect(const Refused& refused);

// Lets `count` more allocations succeed and fails the next; -1 fails none.
void FailAllocationAfter(int count);

std::string Repeated(std::string_view text, size_t times);

}  // namespace firefighter::test

#endif  // FIREFIGHTER_TESTS_IO_CLIENT_H_
