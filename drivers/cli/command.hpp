#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "drivers/base/system/errors.hpp"

namespace betwixt {

/// The variable that an option fills. A bool makes a flag, and a vector takes any number of values. What a
/// string or a plain number holds beforehand is the default, which --help shows.
using OptionTarget =
    std::variant<bool*, std::string*, std::filesystem::path*, std::vector<std::string>*, int*, std::uint64_t*,
                 double*, std::optional<int>*, std::optional<std::uint64_t>*, std::optional<double>*>;

struct Option {
  /// "--threads" for an option, "NETWORK" for a positional argument.
  std::string name;
  std::string help;
  OptionTarget target;
  /// If there are any, nothing else is accepted.
  std::vector<std::string> choices;
  bool required = false;
  /// Under which --help lists it; empty for the plain "Options".
  std::string heading;
};

/// Puts the options that have no heading yet under this one.
inline void give_heading(std::vector<Option>& options, const char* heading) {
  for (Option& option : options) {
    if (option.heading.empty()) option.heading = heading;
  }
}

struct OptionGroup {
  const char* heading;
  std::vector<Option> options;
};

/// All the groups' options, each under its group's heading.
inline std::vector<Option> in_groups(std::initializer_list<OptionGroup> groups) {
  std::vector<Option> options;
  for (const OptionGroup& group : groups) {
    options.insert(options.end(), group.options.begin(), group.options.end());
    give_heading(options, group.heading);
  }
  return options;
}

/// A subcommand. `run` keeps the options' targets alive, usually through a captured shared_ptr:
///
///   auto request = std::make_shared<Request>();
///   return {.name = "info", .summary = "Say what was read", .example = "betwixt info dip-yeast",
///           .options = {{.name = "--json", .help = "Print JSON", .target = &request->json}},
///           .run = [request] { return run_info(*request); }};
///
/// It prints results to C's stdout, which main checks, and reports failure by throwing.
struct Command {
  std::string name;
  std::string summary;
  /// One command line, or several with line feeds between them.
  std::string example;
  std::vector<Option> options;
  std::function<ExitStatus()> run;
};

}  // namespace betwixt
