#include "src/tree/save/dominance.h"

#include "src/base/array.h"

namespace firefighter::save {

bool MaximalVectors::Dominates(absl::Span<const int32_t> vector) {
  open_.assign(1, {0, 0});
  while (!open_.empty()) {
    const auto [branch, depth] = open_.back();
    open_.pop_back();
    if (depth == vector.size()) return true;
    for (int32_t child = trie_[branch].first_child;
         child != 0 && trie_[child].value >= vector[depth];
         child = trie_[child].next_sibling) {
      open_.emplace_back(child, depth + 1);
      ++work_;
    }
  }
  return false;
}

bool MaximalVectors::AddUnlessDominated(absl::Span<const int32_t> vector) {
  if (trie_.empty()) {
    trie_.emplace_back();
  } else if (Dominates(vector)) {
    return false;
  }
  int32_t branch = 0;
  for (const int32_t value : vector) {
    int32_t* link = &trie_[branch].first_child;
    while (*link != 0 && trie_[*link].value > value) {
      link = &trie_[*link].next_sibling;
    }
    branch = *link;
    if (branch != 0 && trie_[branch].value == value) continue;
    const Branch fresh = {.value = value, .next_sibling = branch};
    branch = *link = Size(trie_);
    trie_.push_back(fresh);
  }
  work_ += Size(vector);
  return true;
}

}  // namespace firefighter::save
