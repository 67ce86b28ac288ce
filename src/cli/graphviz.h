// Graphviz's `dot`, run as a child process so that nothing links it.
#ifndef FIREFIGHTER_SRC_CLI_GRAPHVIZ_H_
#define FIREFIGHTER_SRC_CLI_GRAPHVIZ_H_

#include <string>
#include <string_view>

namespace firefighter::cli {

// The content of a picture file with that extension: .dot, .png, .pdf, or else
// SVG. Throws Failure if `dot` is needed, and is missing or fails.
std::string Render(std::string_view graph, std::string_view extension);

}  // namespace firefighter::cli

#endif  // FIREFIGHTER_SRC_CLI_GRAPHVIZ_H_
