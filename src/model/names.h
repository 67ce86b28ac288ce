// Vertex names.
#ifndef FIREFIGHTER_SRC_MODEL_NAMES_H_
#define FIREFIGHTER_SRC_MODEL_NAMES_H_

#include <cstdint>
#include <mutex>
#include <string>

#include "absl/strings/string_view.h"
#include "src/base/array.h"

namespace firefighter {

// The names of vertices 0, 1, ..., packed into one block. Once all are added,
// the const methods may run on many threads.
class Names {
 public:
  // Makes room for `count` names of `bytes` in all.
  void Reserve(size_t count, size_t bytes);
  // `name` holds no NUL byte.
  void Add(absl::string_view name) {
    const size_t begin = begin_.back();
    const size_t end = begin + name.size() + 1;
    if (end > text_.size()) ExtendText(end);
    name.copy(&text_[begin], name.size());
    begin_.push_back(end);
  }

  int32_t size() const { return Size(begin_) - 1; }
  // The view is followed by a NUL byte.
  absl::string_view operator[](int32_t vertex) const {
    return {&text_[begin_[vertex]], begin_[vertex + 1] - begin_[vertex] - 1};
  }

  // Start to fetch a name: first its place and, some time later, its text.
  void PrefetchPlace(int32_t vertex) const {
    __builtin_prefetch(&begin_[vertex]);
  }
  void PrefetchText(int32_t vertex) const {
    __builtin_prefetch(&text_[begin_[vertex]]);
    __builtin_prefetch(&text_[begin_[vertex + 1] - 1]);
  }

  // The first vertex of that name, or kNoVertex. The first call builds an
  // index, in linear time.
  int32_t Find(absl::string_view name) const;

 private:
  // Makes `text_`, which has NULs wherever it has no name, at least this long.
  void ExtendText(size_t size);
  // The slot of the index from which to look for `name`.
  size_t HomeOf(absl::string_view name) const;
  void BuildIndex() const;

  Array<char> text_;
  Array<size_t> begin_ = {0};
  mutable std::mutex index_mutex_;
  mutable Array<int32_t> index_;  // Of vertices plus 1, or 0.
};

// A name in quotes, shortened and without control characters, for a message.
std::string Quoted(absl::string_view name);

bool IsUtf8(absl::string_view text);

}  // namespace firefighter

#endif  // FIREFIGHTER_SRC_MODEL_NAMES_H_
