#include "src/network/plans/rounding.h"

#include <algorithm>
#include <cstdint>
#include <functional>

#include "src/network/node_set.h"

namespace firefighter::network {

Nodes FullestPosts(const Survey& survey) {
  const Routes& routes = survey.routes;
  const Array<float>& plan = survey.mixture.plan;
  constexpr float kNoise = 0.01F;
  Nodes posts;
  for (int32_t post = 1; post < Size(plan); ++post) {
    if (plan[post] > kNoise) posts.push_back(post);
  }
  std::ranges::stable_sort(posts, std::greater(),
                           [&](int32_t post) { return plan[post]; });
  Array<int64_t> left = routes.budget;
  NodeSet taken;
  Nodes nodes;
  for (const int32_t post : posts) {
    auto level = std::ranges::upper_bound(routes.first_post, post) -
                 routes.first_post.begin() - 1;
    while (level > 0 && left[level] == 0) --level;
    if (level == 0 || !taken.Insert(survey.node[post])) continue;
    --left[level];
    nodes.push_back(survey.node[post]);
  }
  return nodes;
}

Nodes LineAt(const Survey& survey, float threshold) {
  const Routes& routes = survey.routes;
  const Array<float>& safety = survey.mixture.safety;
  Nodes line;
  for (int32_t place = 1; place < survey.first_end; ++place) {
    if (routes.need[place] != 1 || safety[place] < threshold) continue;
    const auto parents =
        absl::MakeSpan(routes.parent)
            .subspan(routes.first_arc[place],
                     routes.first_arc[place + 1] - routes.first_arc[place]);
    if (parents.empty() || std::ranges::any_of(parents, [&](int32_t parent) {
          return safety[parent] < threshold;
        }))
      line.push_back(survey.node[routes.post[place]]);
  }
  return line;
}

}  // namespace firefighter::network
