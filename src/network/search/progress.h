// Foretells how a search's bound will rise.
#ifndef FIREFIGHTER_SRC_NETWORK_SEARCH_PROGRESS_H_
#define FIREFIGHTER_SRC_NETWORK_SEARCH_PROGRESS_H_

#include <vector>

namespace firefighter::network {

struct Goal {
  double bound;
  double unit;  // A typical weight.
};

// A gap tends to shrink by a fixed factor each time the work doubles.
class Progress {
 public:
  // After `work` more.
  void Add(double work, double bound);

  bool empty() const { return points_.empty(); }
  bool has_trend() const { return points_.size() > 1; }

  // These need a trend. The gap is in units.
  double DoublingsToClose(Goal goal) const;
  double GapAt(double work, Goal goal) const;

 private:
  struct Point {
    double work;
    double bound;
  };

  double HalvingsPerDoubling(Goal goal) const;

  std::vector<Point> points_;
};

}  // namespace firefighter::network

#endif  // FIREFIGHTER_SRC_NETWORK_SEARCH_PROGRESS_H_
