// The picture of an outcome on a network, in Graphviz's DOT language.
#ifndef FIREFIGHTER_SRC_DRAW_NETWORK_PICTURE_H_
#define FIREFIGHTER_SRC_DRAW_NETWORK_PICTURE_H_

#include <string>

#include "src/draw/scene.h"

namespace firefighter::draw {

// Vertices stand at their own places if they have any, and otherwise where
// Graphviz puts them. The result is small whatever the instance (see
// network_spots.h).
absl::StatusOr<std::string> DrawNetwork(const Scene& scene);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_NETWORK_PICTURE_H_
