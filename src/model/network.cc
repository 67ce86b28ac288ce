#include "src/model/network.h"

#include <algorithm>
#include <cstdint>

#include "src/base/array.h"

namespace firefighter {

void Arcs::DropParallels() {
  // By head: just past its last arc so far.
  Array<int32_t> last = Zeros<int32_t>(vertex_count());
  int32_t kept = 0;
  for (int32_t tail = 0, arc = 0; tail < vertex_count(); ++tail) {
    begin_[tail] = kept;
    for (; arc < begin_[tail + 1]; ++arc) {
      int32_t& past = last[heads_[arc]];
      const bool is_new = past <= begin_[tail];
      if (is_new) {
        heads_[kept] = heads_[arc];
        past = ++kept;
      }
      if (timed() && (is_new || delays_[arc] < delays_[past - 1])) {
        delays_[past - 1] = delays_[arc];
      }
    }
  }
  begin_.back() = kept;
  heads_.resize(kept);
  if (timed()) delays_.resize(kept);
}

}  // namespace firefighter
