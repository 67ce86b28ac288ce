// Numbers the vertices of a file as their names first appear.
#ifndef FIREFIGHTER_SRC_IO_VERTEX_TABLE_H_
#define FIREFIGHTER_SRC_IO_VERTEX_TABLE_H_

#include <cstdint>
#include <memory>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "src/base/array.h"
#include "src/io/text/eight_bytes.h"
#include "src/model/names.h"

namespace firefighter::io {

// A name that is a small whole number indexes an array; others are hashed.
// Names are not empty and hold no NUL.
class VertexTable {
 public:
  // A name with the work that needs no memory access already done.
  struct Key {
    absl::string_view name;
    int32_t number;  // The index into the array, or -1 if `name` is hashed.
    uint32_t hash;
  };

  // The sizes are estimates, which only affect speed and memory.
  explicit VertexTable(size_t vertex_count = 0, size_t name_bytes = 0);

  int32_t size() const { return names_->size(); }
  absl::string_view operator[](int32_t vertex) const {
    return (*names_)[vertex];
  }

  // Reads nothing that changes, so one thread may make keys while another
  // interns. Writes in place, since copying a key just written stalls the
  // processor.
  void MakeKey(absl::string_view name, Key& key) const {
    const auto number = static_cast<uint32_t>(SmallNumber(name));
    key.name = name;
    key.number = number < number_limit_ ? static_cast<int32_t>(number) : -1;
    key.hash = number < number_limit_ ? 0 : Hash(name);
  }

  // The vertex of that name, which is added if it is new.
  int32_t Intern(absl::string_view name);
  // The same for many keys, whose cache misses then overlap.
  void Intern(absl::Span<const Key> keys, int32_t* vertices);

  // kNoVertex if there is none. `name` may be empty.
  int32_t Find(absl::string_view name) const;

  // Ends the table's use, and frees all but the names.
  std::shared_ptr<const Names> TakeNames();

 private:
  struct Slot {
    uint32_t hash;
    int32_t vertex;
  };

  static uint32_t Hash(absl::string_view name);
  void Prefetch(const Key& key) const;
  // The first vertex with that hash, or else vertex 0.
  int32_t LikelyVertex(uint32_t hash) const;
  int32_t Intern(const Key& key);
  int32_t InternHashed(const Key& key);
  // The slot that holds the key, or the free one where it belongs.
  size_t SlotOf(const Key& key) const;
  // The high bits choose, so that growing keeps the order of the slots.
  size_t HomeOf(uint32_t hash) const {
    return uint64_t{hash} * slots_.size() >> 32;
  }
  size_t NextSlot(size_t at) const {
    return at + 1 < slots_.size() ? at + 1 : 0;
  }
  void GrowSlots();

  std::shared_ptr<Names> names_;
  size_t expected_count_;
  size_t number_limit_;
  Array<int32_t> by_number_;
  Array<Slot> slots_;
  size_t hashed_count_ = 0;
};

}  // namespace firefighter::io

#endif  // FIREFIGHTER_SRC_IO_VERTEX_TABLE_H_
