// The picture of an outcome on a network, in Graphviz's DOT language.
#ifndef FIREFIGHTER_SRC_DRAW_NETWORK_PICTURE_H_
#define FIREFIGHTER_SRC_DRAW_NETWORK_PICTURE_H_

#include <string>

#include "firefighter.h"
#include "src/cli/plan_rules.h"

namespace firefighter::draw {

// Vertices stand at their own places if they have any, and otherwise where
// Graphviz puts them. The result is small whatever the instance (see
// network_spots.h).
std::string DrawNetwork(const ff_instance* instance, const Game& game,
                        const ff_replay* replay);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_NETWORK_PICTURE_H_
