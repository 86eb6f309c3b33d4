// The only file that sees CLI11, which is slow to compile.
#include "drivers/cli/command_line.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <cmath>
#include <iterator>
#include <type_traits>

#include "drivers/base/render/text.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/harness/machine/machine.hpp"

namespace betwixt {
namespace {

// Stricter than CLI11's own conversion, which takes 010 for eight.
template <typename Value>
void store(const Option& option, const std::string& text, Value& value) {
  if constexpr (std::is_arithmetic_v<Value>) {
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    if (error == std::errc::result_out_of_range) {
      throw InputError(fmt::format("{}: {} is out of range", option.name, text));
    }
    if (error != std::errc{} || stop != end || !std::isfinite(static_cast<double>(value))) {
      const char* const kind = std::is_unsigned_v<Value>   ? "a whole number, 0 or more"
                               : std::is_integral_v<Value> ? "a whole number"
                                                           : "a number";
      throw InputError(fmt::format("{} needs {}, not '{}'", option.name, kind, text));
    }
  } else {
    value = text;
  }
}

template <typename Value>
void store(const Option& option, const std::string& text, std::optional<Value>& value) {
  store(option, text, value.emplace());
}

CLI::Option* declare(CLI::App& app, const Option& option, bool* flag) {
  return app.add_flag_callback(
      option.name, [flag] { *flag = true; }, option.help);
}

CLI::Option* declare(CLI::App& app, const Option& option, std::vector<std::string>* values) {
  // A named option takes one value each time, so that it cannot swallow a positional argument.
  return app.add_option(option.name, *values, option.help)->allow_extra_args(!option.name.starts_with('-'));
}

template <typename Value>
CLI::Option* declare(CLI::App& app, const Option& option, Value* value) {
  const auto fill = [&option, value](const CLI::results_t& texts) {
    store(option, texts.back(), *value);
    return true;
  };
  CLI::Option* declared = app.add_option(option.name, CLI::callback_t(fill), option.help);
  if constexpr (std::is_same_v<Value, std::filesystem::path>) {
    return declared->type_name("PATH");
  } else if constexpr (std::is_same_v<Value, std::string>) {
    return declared->type_name("TEXT")->default_str(*value);
  } else if constexpr (std::is_arithmetic_v<Value>) {
    return declared->type_name("NUMBER")->default_str(option.required ? "" : fmt::format("{}", *value));
  } else {
    return declared->type_name("NUMBER");
  }
}

/// Fits 100 columns beside CLI11's column of names.
std::string wrapped(std::string_view help) {
  std::vector<std::string> lines;
  while (!help.empty())
    std::ranges::move(broken_into_lines(take_until(help, '\n'), 70), std::back_inserter(lines));
  return joined(lines, "\n");
}

void restrict_to_choices(CLI::Option& declared, const Option& option) {
  const std::string choices = joined(option.choices, ", ");
  declared.description(fmt::format("{}\nOne of: {}", option.help, choices));
  declared.check([&option, choices](const std::string& text) {
    const bool known = std::ranges::find(option.choices, text) != option.choices.end();
    return known ? std::string() : fmt::format("'{}' is not one of: {}", text, choices);
  });
}

std::string example_footer(const std::string& example) {
  return "Example:\n  " + joined(CLI::detail::split(example, '\n'), "\n  ");
}

void declare(CLI::App& app, const Command& command) {
  CLI::App& subcommand = *app.add_subcommand(command.name, command.summary);
  subcommand.footer(example_footer(command.example));
  for (const Option& option : command.options) {
    CLI::Option& declared =
        *std::visit([&](auto* target) { return declare(subcommand, option, target); }, option.target);
    declared.required(option.required);
    if (!option.heading.empty()) declared.group(option.heading);
    if (!option.choices.empty()) restrict_to_choices(declared, option);
    declared.description(wrapped(declared.get_description()));
  }
}

}  // namespace

const Command* parse_command_line(std::span<const Command> commands, std::span<const char* const> arguments) {
  CLI::App app("Parallel betweenness centrality and Girvan-Newman clustering of protein networks", "betwixt");
  const Build build = describe_build();
  app.set_version_flag("--version", fmt::format("betwixt {} (commit {})", build.version, build.commit));
  app.footer(example_footer("betwixt centrality network.tsv --metric betweenness"));
  app.require_subcommand(0, 1);
  for (const Command& command : commands) declare(app, command);

  const auto chosen = [&]() -> const Command* {
    const auto found = std::ranges::find_if(
        commands, [&](const Command& command) { return app.got_subcommand(command.name); });
    return found == commands.end() ? nullptr : &*found;
  };
  try {
    app.parse(static_cast<int>(arguments.size()), arguments.data());
  } catch (const CLI::CallForVersion& version) {
    fmt::print("{}\n", version.what());
    return nullptr;
  } catch (const CLI::Success&) {
    fmt::print("{}", app.help());
    return nullptr;
  } catch (const CLI::ParseError& error) {
    const std::string name = chosen() == nullptr ? "" : chosen()->name + " ";
    throw InputError(fmt::format("{}\nSee 'betwixt {}--help'.", error.what(), name));
  }
  if (chosen() == nullptr) throw InputError("a command is needed\n" + app.help());
  return chosen();
}

}  // namespace betwixt
