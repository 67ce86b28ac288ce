// Graphviz's `dot`, run as a child process so that nothing links it.
#ifndef FIREFIGHTER_SRC_CLI_DRAW_GRAPHVIZ_H_
#define FIREFIGHTER_SRC_CLI_DRAW_GRAPHVIZ_H_

#include <string>
#include <string_view>

namespace firefighter::cli {

// Lays out one DOT graph. Throws Failure if `dot` is missing or fails.
std::string RenderSvg(std::string_view graph);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_DRAW_GRAPHVIZ_H_
