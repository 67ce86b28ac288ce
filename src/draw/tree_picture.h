// The picture of an outcome on a forest, in Graphviz's DOT language.
#ifndef FIREFIGHTER_SRC_DRAW_TREE_PICTURE_H_
#define FIREFIGHTER_SRC_DRAW_TREE_PICTURE_H_

#include <string>

#include "src/draw/scene.h"

namespace firefighter::draw {

// One column for each step, with a caption and a legend. Large trees are folded
// (see shown_vertices.h), so the result is small whatever the instance.
std::string DrawTree(const Scene& scene);

}  // namespace firefighter::draw

#endif  // FIREFIGHTER_SRC_DRAW_TREE_PICTURE_H_
