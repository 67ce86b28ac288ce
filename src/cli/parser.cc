#include "src/cli/parser.h"

#include <CLI/CLI.hpp>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "firefighter.h"
#include "src/base/format.h"
#include "src/cli/failure.h"
#include "src/cli/help.h"
#include "src/cli/output.h"

namespace firefighter::cli {
namespace {

// Lists an option as "--name PLACEHOLDER", without CLI11's annotations.
class PlainFormatter : public CLI::Formatter {
 public:
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_items_expected_max() == 0
               ? ""
               : Join(" ", option->get_type_name());
  }
  std::string make_option_usage(const CLI::Option* option) const override {
    return option->get_name() + option->get_type_name();
  }
};

CLI::Option* AddValued(CLI::App& app, const Option& option) {
  const CLI::callback_t store_all = [option](const CLI::results_t& values) {
    if (values.size() > 1 && !option.repeatable) {
      throw Failure(Join(option.name, " is given more than once"));
    }
    const bool takes_path = std::string_view(option.placeholder) == "FILE";
    for (const std::string& value : values) {
      // In "--output --json", the file's name has been forgotten.
      if (value.empty() || (takes_path && value.starts_with("--")) ||
          !option.store(value)) {
        throw Failure(Join(option.name, " takes ", option.expected, ", not \"",
                           value, "\""));
      }
    }
    return true;
  };
  CLI::Option* const added =
      app.add_option(option.name, store_all, option.help);
  return added->type_name(option.placeholder)->take_all();
}

void Add(CLI::App& app, const Option& option) {
  const bool positional = option.name[0] != '-';
  const bool flag = !positional && option.placeholder[0] == '\0';
  CLI::Option* const added =
      flag ? app.add_flag_callback(
                 option.name, [store = option.store] { store("true"); },
                 option.help)
           : AddValued(app, option);
  if (positional && option.repeatable)
    added->expected(1, -1)->allow_extra_args();
  added->group(option.group)->required(option.required || positional);
  if (option.needs != nullptr) added->needs(option.needs);
  if (option.excludes != nullptr) added->excludes(option.excludes);
}

}  // namespace

bool Parse(int argc, const char* const* argv,
           const std::vector<Subcommand>& commands) {
  CLI::App app("Contain a spread on a network, with proven bounds.",
               "firefighter");
  app.formatter(std::make_shared<PlainFormatter>());
  app.set_help_flag("-h,--help", "Print this help");
  app.set_version_flag("--version", Join("firefighter ", ff_version()),
                       "Print the version");
  app.footer(kProgramHelp);
  app.require_subcommand(1);

  std::string_view first = argc > 1 ? argv[1] : "";
  if (argc > 2 && (first == "-h" || first == "--help")) first = argv[2];
  bool known = false;
  std::vector<std::string_view> names;
  for (const Subcommand& command : commands) {
    names.emplace_back(command.name);
    CLI::App* const added = app.add_subcommand(command.name, command.summary);
    if (command.name != first) continue;
    known = true;
    added->footer(command.closing_help);
    for (const Option& option : command.options()) Add(*added, option);
  }

  try {
    app.parse(argc, argv);
    if (known) return true;
  } catch (const CLI::CallForVersion& version) {
    Deliver([&] { return Join(version.what(), "\n"); });
    return false;
  } catch (const CLI::CallForHelp&) {
    Deliver([&] { return app.help(); });
    return false;
  } catch (const CLI::ParseError& error) {
    if (known) {
      throw Failure(
          Join(error.what(), "\nTry 'firefighter ", first, " --help'."));
    }
  }
  throw Failure(
      Join(first.empty() ? "" : Join("\"", first, "\" is no command; "),
           "begin with one of ", JoinList(names, ", "),
           "\nTry 'firefighter --help'."));
}

}  // namespace firefighter::cli
