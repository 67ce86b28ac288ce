// What the parts of the fuzz target for the C API share.
#ifndef FIREFIGHTER_TESTS_FUZZ_API_H_
#define FIREFIGHTER_TESTS_FUZZ_API_H_

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "include/firefighter.h"
#include "tests/fuzz/targets.h"

namespace firefighter::fuzz {

template <typename Handle>
using Owned = std::unique_ptr<Handle, void (*)(Handle*)>;

// Whether a call succeeded. No arguments may cause an internal error.
inline bool Succeeded(ff_status status) {
  if (status == FF_OK) return true;
  if (status == FF_INTERNAL_ERROR)
    std::fprintf(stderr, "%s\n", ff_last_error());
  FF_FUZZ_CHECK(status != FF_INTERNAL_ERROR && *ff_last_error() != '\0');
  FF_FUZZ_CHECK(ff_last_error_kind() >= FF_ERROR_KIND_OTHER &&
                ff_last_error_option() != nullptr &&
                ff_last_error_value() != nullptr);
  return false;
}

// Runs `create`, and gives `owner` the handle if there is one.
template <typename Handle, typename Create>
bool Take(Owned<Handle>& owner, const Create& create) {
  Handle* handle = nullptr;
  const bool created = Succeeded(create(&handle));
  FF_FUZZ_CHECK(created == (handle != nullptr));
  if (created) owner.reset(handle);
  return created;
}

// Takes arguments from the front of the bytes, and zeros once they are spent.
class Input {
 public:
  explicit Input(std::string_view bytes) : bytes_(bytes) {}

  bool empty() const { return bytes_.empty(); }

  int Byte() {
    if (bytes_.empty()) return 0;
    const auto byte = static_cast<uint8_t>(bytes_.front());
    bytes_.remove_prefix(1);
    return byte;
  }

  // Below `limit`, but for a few bytes.
  int32_t Integer(size_t limit) {
    constexpr int32_t kOdd[] = {-1, -2, 1000, INT32_MAX, INT32_MIN};
    const size_t byte = Byte();
    if (byte > 250) return kOdd[byte - 251];
    return static_cast<int32_t>(byte % std::max<size_t>(limit, 1));
  }

  double Real(double unit) {
    constexpr double kOdd[] = {-1,    NAN,  INFINITY, 1e300, 1e-300, 5e-324,
                               1e307, 1e12, 0x1p53,   0.1,   1e-9};
    const int byte = Byte();
    return byte > 244 ? kOdd[byte - 245] : byte * unit;
  }

  std::vector<int32_t> Integers(size_t count, size_t limit) {
    std::vector<int32_t> values(count);
    for (int32_t& value : values) value = Integer(limit);
    return values;
  }

  std::vector<double> Reals(size_t count) {
    std::vector<double> values(count);
    for (double& value : values) value = Real(1);
    return values;
  }

  // Of fewer than `limit` bytes.
  std::string Text(size_t limit) {
    const size_t size = Byte() % limit;
    std::string text(bytes_.substr(0, size));
    bytes_.remove_prefix(text.size());
    return text;
  }

 private:
  std::string_view bytes_;
};

// A file that is gone with this object.
class ScratchFile {
 public:
  explicit ScratchFile(std::string_view content);
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();

  const char* path() const { return path_.c_str(); }

 private:
  std::string path_;
};

// Each makes one kind of call, with handles that may be null.
void ChangeRules(Input& input, ff_instance* instance);
void UseFires(Input& input, Owned<ff_instance>& instance, ff_options* options);
void UseResults(Input& input, const ff_instance* instance,
                const ff_options* options, const ff_solution* solution);

}  // namespace firefighter::fuzz

#endif  // FIREFIGHTER_TESTS_FUZZ_API_H_
