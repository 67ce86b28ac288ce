#include "src/cli/results.h"

#include <string_view>
#include <system_error>
#include <utility>

#include "src/base/format.h"
#include "src/base/process.h"
#include "src/cli/failure.h"
#include "src/cli/handles.h"

namespace firefighter::cli {
namespace {

// Graphviz runs as a child process, so that nothing links it.
std::string Picture(const Texts& texts, const std::string& extension) {
  const auto [type, ending] = extension == ".png" ? std::pair("png", "IEND")
                              : extension == ".pdf"
                                  ? std::pair("pdf", "%%EOF")
                                  : std::pair("svg", "</svg>");
  ff_text* svg = nullptr;
  if ((extension.empty() || extension == ".svg") &&
      texts(FF_FORM_SVG, &svg) == FF_OK)
    return ff_text_string(Handle<ff_text>(svg).get());
  std::string dot = GetText(texts, FF_FORM_DOT);
  if (extension == ".dot") return dot;
  std::string picture;
  const std::error_code error =
      RunFilter({"dot", Join("-T", type)}, dot, picture);
  if (error == std::errc::no_such_file_or_directory) {
    throw Failure(
        "this picture needs the program dot, which is not on the PATH: install "
        "Graphviz (the package graphviz), or use --draw FILE.dot");
  }
  if (error && error != std::errc::io_error)
    throw Failure("cannot run Graphviz's dot: " + error.message());
  if (error || picture.rfind(ending) == std::string::npos) {
    throw Failure(
        "Graphviz's dot failed to draw the picture; --draw FILE.dot does not "
        "need it");
  }
  return picture;
}

}  // namespace

void Present(const Arguments& args, const Stats& stats,
             const std::function<std::string()>& summary, const Texts& texts,
             const Texts& files, std::vector<Delivery> more) {
  const auto json = [&] { return stats.InJson(GetText(texts, FF_FORM_JSON)); };
  // The extension .json or .csv decides; without either, --json does.
  const auto wants_json = [&](const std::string& path) {
    return Extension(path) == ".json" ||
           (args.json && Extension(path) != ".csv");
  };
  const auto table = [&] {
    return wants_json(args.output_file) ? json() : GetText(files, FF_FORM_CSV);
  };
  const auto fates = [&] {
    return GetText(files, wants_json(args.fates_file) ? FF_FORM_FATES_JSON
                                                      : FF_FORM_FATES_CSV);
  };
  const auto picture = [&] {
    return Picture(files, Extension(args.drawing_file));
  };
  if (files) {
    more.insert(more.begin(), {{args.output_file, table},
                               {args.fates_file, fates},
                               {args.drawing_file, picture}});
  }
  Deliver([&] { return args.json ? json() : summary() + stats.Text(); },
          std::move(more));
}

}  // namespace firefighter::cli
