#include "src/io/vertex_table.h"

#include <algorithm>
#include <utility>

#include "src/model/tree.h"

namespace firefighter::io {
namespace {

constexpr size_t kFirstSlots = 64;
// The array may have this many entries for each expected vertex.
constexpr size_t kMostSpread = 4;

uint64_t Mix(uint64_t word) {
  const __uint128_t product = __uint128_t{word} * 0x9E3779B97F4A7C15;
  return static_cast<uint64_t>(product) ^ static_cast<uint64_t>(product >> 64);
}

}  // namespace

// Seeded by an address, so that no file collides by design. The numbers of the
// vertices do not depend on it.
uint32_t VertexTable::Hash(absl::string_view name) {
  uint64_t state = Mix(reinterpret_cast<uintptr_t>(&kFirstSlots) + name.size());
  for (; name.size() > 8; name.remove_prefix(8)) {
    state = Mix(state ^ LoadWord(name.data()));
  }
  return static_cast<uint32_t>(Mix(Mix(state ^ LoadShort(name))));
}

VertexTable::VertexTable(size_t vertex_count, size_t name_bytes)
    : names_(std::make_shared<Names>()),
      expected_count_(std::min<size_t>(vertex_count, kMaxVertices)),
      number_limit_(kMostSpread * expected_count_),
      slots_(kFirstSlots, {0, kNoVertex}) {
  names_->Reserve(expected_count_, name_bytes);
}

inline void VertexTable::Prefetch(const Key& key) const {
  if (key.number < 0) {
    const size_t home = HomeOf(key.hash);
    __builtin_prefetch(&slots_[home]);
    __builtin_prefetch(&slots_[std::min(home + 3, slots_.size() - 1)]);
  } else if (key.number < Size(by_number_)) {
    __builtin_prefetch(&by_number_[key.number]);
  }
}

int32_t VertexTable::LikelyVertex(uint32_t hash) const {
  size_t at = HomeOf(hash);
  while (slots_[at].hash != hash && slots_[at].vertex != kNoVertex)
    at = NextSlot(at);
  return std::max(slots_[at].vertex, 0);
}

size_t VertexTable::SlotOf(const Key& key) const {
  for (size_t at = HomeOf(key.hash);; at = NextSlot(at)) {
    const Slot slot = slots_[at];
    if (slot.vertex == kNoVertex ||
        (slot.hash == key.hash && (*names_)[slot.vertex] == key.name)) {
      return at;
    }
  }
}

void VertexTable::GrowSlots() {
  // Once many names are hashed, most will be: go to the final size at once.
  const size_t expected = 2 * expected_count_;
  const size_t size =
      std::max(2 * slots_.size(), 32 * slots_.size() > expected ? expected : 0);
  const Array<Slot> old =
      std::exchange(slots_, Array<Slot>(size, {0, kNoVertex}));
  for (const Slot slot : old) {
    if (slot.vertex == kNoVertex) continue;
    size_t at = HomeOf(slot.hash);
    while (slots_[at].vertex != kNoVertex) at = NextSlot(at);
    slots_[at] = slot;
  }
}

int32_t VertexTable::InternHashed(const Key& key) {
  if (8 * hashed_count_ > 5 * slots_.size()) GrowSlots();
  Slot& slot = slots_[SlotOf(key)];
  if (slot.vertex == kNoVertex) {
    slot = {key.hash, size()};
    names_->Add(key.name);
    ++hashed_count_;
  }
  return slot.vertex;
}

inline int32_t VertexTable::Intern(const Key& key) {
  if (key.number < 0) return InternHashed(key);
  if (key.number >= Size(by_number_)) [[unlikely]] {
    const size_t steps = key.number / expected_count_ + 1;
    by_number_.resize(steps * expected_count_, kNoVertex);
  }
  int32_t& vertex = by_number_[key.number];
  if (vertex == kNoVertex) {
    vertex = size();
    names_->Add(key.name);
  }
  return vertex;
}

int32_t VertexTable::Intern(absl::string_view name) {
  Key key;
  MakeKey(name, key);
  return Intern(key);
}

void VertexTable::Intern(absl::Span<const Key> keys, int32_t* vertices) {
  constexpr size_t kBatch = 64;
  while (!keys.empty()) {
    const absl::Span<const Key> batch = keys.subspan(0, kBatch);
    keys.remove_prefix(batch.size());
    if (hashed_count_ > kFirstSlots) {
      // A known name is two more reads away from its slot.
      for (size_t i = 0; i < batch.size(); ++i) {
        vertices[i] = batch[i].number < 0 ? LikelyVertex(batch[i].hash) : 0;
        names_->PrefetchPlace(vertices[i]);
      }
      for (size_t i = 0; i < batch.size(); ++i) {
        names_->PrefetchText(vertices[i]);
      }
    }
    for (size_t i = 0; i < batch.size(); ++i) {
      if (i < keys.size()) Prefetch(keys[i]);
      *vertices++ = Intern(batch[i]);
    }
  }
}

int32_t VertexTable::Find(absl::string_view name) const {
  if (name.empty()) return kNoVertex;
  Key key;
  MakeKey(name, key);
  if (key.number < 0) return slots_[SlotOf(key)].vertex;
  return key.number < Size(by_number_) ? by_number_[key.number] : kNoVertex;
}

std::shared_ptr<const Names> VertexTable::TakeNames() {
  by_number_ = Array<int32_t>();
  slots_ = Array<Slot>();
  return std::move(names_);
}

}  // namespace firefighter::io
