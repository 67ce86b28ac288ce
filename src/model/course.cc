#include "src/model/course.h"

#include <algorithm>
#include <map>

#include "src/model/propagate.h"
#include "src/model/rules.h"
#include "src/model/spread.h"

namespace firefighter {

Course CourseOf(const Instance& instance, const Plan& plan) {
  const Clock& clock = instance.clock();
  Course course = {{}, std::vector<Time>(plan.size(), kNever)};
  Array<Time>& arrival = course.arrival;
  if (!instance.closes_edges() && !instance.holds()) {
    arrival = ArrivalTimes(instance, VerticesOf(plan));
    for (size_t i = 0; i < plan.size(); ++i)
      course.met[i] = arrival[plan[i].vertex];
    return course;
  }
  std::map<Site, size_t> moves;
  std::vector<bool> is_near_a_move(instance.vertex_count());
  for (size_t i = 0; i < plan.size(); ++i) {
    moves[Canonical(instance, plan[i].site())] = i;
    is_near_a_move[plan[i].vertex] = true;
    if (plan[i].site().is_edge()) is_near_a_move[plan[i].tail] = true;
  }
  // When the fire gets past `site`, which it gets to at `time`.
  const auto pass = [&](Site site, Time time) {
    if (!is_near_a_move[site.vertex]) return time;
    const auto move = moves.find(Canonical(instance, site));
    if (move == moves.end()) return time;
    course.met[move->second] = std::min(course.met[move->second], time);
    return std::min(time + clock.hold, kNever);
  };
  arrival.assign(instance.vertex_count(), kNever);
  std::vector<bool> is_source(arrival.size());
  TimeQueue queue;
  for (const auto& [time, source] : Ignitions(instance)) {
    is_source[source] = true;
    if (time > clock.horizon) continue;
    arrival[source] = time;
    queue.Push(time, source);
  }
  Propagate(
      instance.ways().arcs, clock.horizon, queue,
      [&](TimeQueue::Entry next) {
        return next.time > arrival[next.vertex]
                   ? kNever
                   : pass({next.vertex}, next.time);
      },
      [&](int32_t head, Time time, int32_t tail) {
        time = pass({head, tail}, time);
        if (time < arrival[head] && time <= clock.horizon && !is_source[head]) {
          arrival[head] = time;
          queue.Push(time, head);
        }
        return false;
      });
  return course;
}

}  // namespace firefighter
