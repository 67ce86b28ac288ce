#include "src/network/bound/layers.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

namespace firefighter::network {
namespace {

constexpr int32_t kClosed = -1;
constexpr int32_t kThreatened = -2;  // By a node that burns already.

}  // namespace

Layers::Layers(const Kernel& kernel)
    : kernel_(kernel),
      mark_(Zeros<int32_t>(kernel.size())),
      arrival_(kernel.out.timed() ? kernel.size() : 0, kNever),
      node_(Zeros<int32_t>(kernel.size() + 1)) {
  routes_.first_arc = Zeros<int32_t>(kernel.size() + 1);
  routes_.parent = Zeros<int32_t>(kernel.out.arc_count() + 1);
}

void Layers::Mark(const NodeSet& nodes, int32_t mark) {
  int32_t first = 0;
  for (uint64_t word : nodes.words()) {
    for (; word != 0; word &= word - 1) {
      mark_[first + std::countr_zero(word)] = mark;
    }
    first += 64;
  }
}

inline void Layers::AddPlace(int32_t node, Value weight) {
  routes_.weight.push_back(weight);
  if (!kernel_.is_barred.empty())
    routes_.need.push_back(1 - kernel_.is_barred[node]);
}

int64_t Layers::Explore(const Fire& fire, Value enough, TimeCheck time_check) {
  routes_.level_begin.assign(2, 0);
  routes_.budget.assign(1, 0);
  routes_.weight.clear();
  routes_.need.clear();
  total_ = 0;
  Mark(fire.seen(), kClosed);
  const int64_t work = kernel_.out.timed()
                           ? ExploreByTime(fire, enough, time_check)
                           : ExploreByStep(fire, enough, time_check);
  Mark(fire.seen(), 0);
  for (int32_t at = 0; at < reached_; ++at) mark_[node_[at]] = 0;
  return work + Size(fire.seen().words());
}

NodeSet Layers::Reached() const {
  NodeSet nodes;
  for (int32_t at = 0; at < reached_; ++at) nodes.Insert(node_[at]);
  return nodes;
}

int64_t Layers::ExploreByStep(const Fire& fire, Value enough,
                              TimeCheck time_check) {
  int32_t* const mark = mark_.data();
  int32_t* const node = node_.data();
  int32_t* const parent = routes_.parent.data();
  const bool paired = &kernel_.in() == &kernel_.out;
  const int32_t threatened = Size(fire.front());
  int32_t found = 0;
  for (const int32_t own : fire.front()) {
    node[found] = own;
    mark[own] = ++found;
  }
  int64_t work = 0;
  int32_t arcs = 0;
  int32_t spent = Size(fire.plan());
  int32_t above = 0;
  int32_t begin = 0;
  int32_t end = fire.due();
  for (Time time = fire.time(); begin < end && total_ <= enough; ++time) {
    const int32_t at_hand = kernel_.supply.By(time - 1) - Size(fire.plan());
    for (int32_t place = begin; place < end; ++place) {
      const auto discover = [&](int32_t other, int32_t known) {
        node[found] = other;
        found += known == 0 ? 1 : 0;
        mark[other] = known == 0 ? found : known;
      };
      const auto link = [&](int32_t known) {
        parent[arcs] = known - 1;
        arcs += static_cast<uint32_t>(known - 1 - above) <
                        static_cast<uint32_t>(begin - above)
                    ? 1
                    : 0;
      };
      time_check.Tick();
      const int32_t own = node[place];
      const int32_t first = routes_.first_arc[place] = arcs;
      if (paired) {
        for (const int32_t other : kernel_.out.heads(own)) {
          const int32_t known = mark[other];
          link(known);
          discover(other, known);
        }
      } else {
        for (const int32_t tail : kernel_.in().heads(own)) link(mark[tail]);
        for (const int32_t head : kernel_.out.heads(own)) {
          discover(head, mark[head]);
        }
      }
      if (place < threatened) arcs = first;
      // It takes a firefighter for each parent to keep the fire away.
      if (arcs - first > at_hand && time == fire.time() + 1) arcs = first;
      work += kernel_.out.degree(own);
      AddPlace(own, kernel_.weight[own]);
      total_ += kernel_.weight[own];
    }
    const int32_t supplied = kernel_.supply.By(time);
    routes_.budget.push_back(supplied - std::exchange(spent, supplied));
    routes_.level_begin.push_back(end);
    above = std::exchange(begin, end);
    end = found;
  }
  complete_ = begin == end;
  routes_.first_arc[begin] = arcs;
  reached_ = found;
  return work / 2 + 4 * int64_t{found};
}

// A level lasts until more firefighters come. A node with a parent on its own
// level shares that parent's place, as protecting the parent costs the same, if
// it is allowed.
int64_t Layers::ExploreByTime(const Fire& fire, Value enough,
                              TimeCheck time_check) {
  reached_ = 0;
  const auto reach = [&](int32_t node, Time time) {
    if (arrival_[node] == kNever) node_[reached_++] = node;
    arrival_[node] = time;
  };
  for (int32_t index = 0; index < Size(fire.front()); ++index) {
    mark_[fire.front()[index]] = kThreatened;
    reach(fire.front()[index], fire.time_of(index));
    queue_.Push(fire.time_of(index), fire.front()[index]);
  }
  int64_t work = 0;
  int32_t arcs = 0;
  int32_t supplied = Size(fire.plan()) + fire.bank();
  routes_.budget.push_back(fire.bank());
  complete_ = true;
  const auto lay_out = [&](TimeQueue::Entry next) {
    const int32_t own = next.vertex;
    if (next.time > arrival_[own]) return kNever;
    time_check.Tick();
    if (const int32_t now = kernel_.supply.By(next.time); now > supplied) {
      complete_ = total_ <= enough;
      if (!complete_) {
        queue_.Clear();
        return kNever;
      }
      routes_.budget.push_back(now - std::exchange(supplied, now));
      routes_.level_begin.push_back(Size(routes_.weight));
    }
    const int32_t first = routes_.first_arc[Size(routes_.weight)] = arcs;
    int32_t place = Size(routes_.weight);
    if (mark_[own] != kThreatened) {
      kernel_.in().Each(own, [&](int32_t tail, Time delay) {
        if (mark_[tail] <= 0 || arrival_[tail] + delay != next.time) return;
        routes_.parent[arcs++] = mark_[tail] - 1;
        if (mark_[tail] > routes_.level_begin.back() &&
            routes_.is_protectable(mark_[tail] - 1))
          place = mark_[tail] - 1;
      });
    }
    if (place < Size(routes_.weight)) {
      arcs = first;
    } else {
      AddPlace(own, 0);
    }
    mark_[own] = place + 1;
    routes_.weight[place] += kernel_.weight[own];
    total_ += kernel_.weight[own];
    work += 20 + 2 * kernel_.out.degree(own);
    return next.time;
  };
  Propagate(kernel_.out, kernel_.supply.horizon(), queue_, lay_out,
            [&](int32_t head, Time time, int32_t /*tail*/) {
              if (mark_[head] == kClosed || time >= arrival_[head])
                return false;
              mark_[head] = 0;
              reach(head, time);
              return true;
            });
  routes_.level_begin.push_back(Size(routes_.weight));
  routes_.first_arc[Size(routes_.weight)] = arcs;
  for (int32_t at = 0; at < reached_; ++at) arrival_[node_[at]] = kNever;
  return work;
}

}  // namespace firefighter::network
