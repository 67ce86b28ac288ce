#include "tests/differential/graphs.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace differential {

namespace {

int Hang(Game& game, int parent) {
  game.edges.push_back({parent, game.size});
  return game.size++;
}

}  // namespace

void GrowTree(Game& game, int size, Dice& dice) {
  const int kind = dice.Between(0, 6), legs = dice.Between(2, 7),
            arity = dice.Between(2, 3);
  game.size = 1;
  if (kind >= 5) {  // Many first cases, and then none or two children each.
    for (int k = dice.Between(3, 3 + 2 * std::sqrt(size)); k > 0; --k)
      Hang(game, 0);
    for (int at = 1; game.size < size; ++at)
      if (at + 1 == game.size || !dice.OneIn(arity))
        Hang(game, at), Hang(game, at);
  } else if (kind == 0) {
    while (game.size < size) Hang(game, dice.Below(game.size));
  } else if (kind == 1) {  // Deep.
    while (game.size < size)
      Hang(game,
           dice.Between(std::max(0, game.size - 2 * legs), game.size - 1));
  } else if (kind == 2) {  // Nearly regular.
    for (int at = 0; game.size < size; ++at)
      for (int k = at == 0 ? legs : arity - dice.OneIn(legs); k > 0; --k)
        Hang(game, at);
  } else {  // Paths that fork, at a steady or a random rate.
    Ints tips(legs, 0);
    for (int level = 1; game.size < size; ++level) {
      Ints next;
      for (const int tip : tips) {
        if (next.size() > 1 && dice.OneIn(3 * legs)) continue;
        next.push_back(Hang(game, tip));
        if (kind == 3 ? dice.OneIn(arity + 1)
                      : level % arity == 0 && !dice.OneIn(8))
          next.push_back(Hang(game, tip));
      }
      tips = next;
    }
  }
}

void GrowCore(Game& game, int size, Dice& dice) {
  const int kind = dice.Between(0, 5);
  game.size = size;
  const auto join = [&](int a, int b) { game.edges.push_back({a, b}); };
  if (kind == 0) {  // Random.
    const double chance = (2 + 4 * dice.Share()) / size;
    for (int b = 0; b < size; ++b)
      for (int a = 0; a < b; ++a)
        if (dice.Share() < chance) join(a, b);
  } else if (kind == 1) {  // Nearly a tree.
    GrowTree(game, size, dice);
    for (int k = dice.Between(1, 2 + size / 4); k > 0; --k)
      join(dice.Below(game.size), dice.Below(game.size));
  } else if (kind == 2) {  // A square, triangular or king's grid with gaps.
    const int width = dice.Between(2, 1 + std::sqrt(size)),
              slants = dice.Between(0, 2);
    const int gaps = dice.OneOf({4, 10, 1000});
    for (int at = 0; at < size; ++at) {
      const bool left = at % width > 0, up = at >= width;
      if (left && !dice.OneIn(gaps)) join(at - 1, at);
      if (up && !dice.OneIn(gaps)) join(at - width, at);
      if (left && up && slants > 0) join(at - width - 1, at);
      if (left && up && slants > 1) join(at - width, at - 1);
    }
  } else if (kind == 3) {  // Paths between a few hubs: theta graphs.
    const int hubs = game.size = dice.Between(2, 2 + size / 6);
    while (game.size < size) {
      int end = dice.OneIn(3) ? 0 : dice.Between(0, hubs - 1);
      for (int k = dice.Between(0, 4); k > 0; --k) end = Hang(game, end);
      join(end, dice.Between(1, hubs - 1));
    }
  } else if (kind == 4) {  // Layers.
    const int width = dice.Between(2, 3 + size / 12);
    for (int at = 1; at < size; ++at) {
      const int last = (at - 1) / width * width;
      for (int k = dice.Between(1, 3); k > 0; --k)
        join(dice.Between(std::max(0, last - width + 1), last), at);
    }
  } else {  // Points that are near each other.
    Reals x(size), y(size);
    const double reach = std::sqrt((1 + 1.5 * dice.Share()) / size);
    for (int b = 0; b < size; ++b) {
      x[b] = dice.Share(), y[b] = dice.Share();
      for (int a = 0; a < b; ++a)
        if (std::hypot(x[a] - x[b], y[a] - y[b]) < reach) join(a, b);
    }
  }
}

void Decorate(Game& game, int size, Dice& dice) {
  const int core = game.size, favourite = dice.Between(0, 2);
  while (game.size < size) {
    const int kind = dice.OneIn(2) ? favourite : dice.Between(0, 2);
    if (kind == 0 || game.edges.empty()) {
      Hang(game, dice.Between(dice.OneIn(2) ? 0 : core - 1, game.size - 1));
    } else if (kind == 1) {
      Edge& edge = game.edges[dice.Below(game.edges.size())];
      const int head = std::exchange(edge.head, game.size);
      game.edges.push_back({game.size++, head});
    } else {
      const int like = dice.Below(game.size), twin = game.size++;
      for (const Edge& edge : std::vector(game.edges)) {
        if (edge.tail == like) game.edges.push_back({twin, edge.head});
        if (edge.head == like) game.edges.push_back({edge.tail, twin});
      }
      if (dice.OneIn(3)) game.edges.push_back({like, twin});
    }
  }
}

}  // namespace differential
