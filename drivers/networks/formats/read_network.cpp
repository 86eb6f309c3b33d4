#include "drivers/networks/formats/read_network.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/networks/formats/format.hpp"
#include "drivers/networks/formats/name_warnings.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

// The first that recognises a file reads it.
constexpr std::array format_table{
    &graphml_format,
    &gexf_format,
    &xgmml_format,
    &cx_format,
    &cyjs_format,
    &node_link_format,
    &gml_format,
    &leda_format,
    &matrix_market_format,
    &pajek_format,
    &dimacs_format,
    &biogrid_format,
    &mitab_format,
    &dip_format,
    &hprd_format,
    &extended_sif_format,
    &cytoscape_table_format,
    &string_format,
    &konect_format,
    &snap_format,
    &lgl_format,
    &metis_format,
    &adjacency_matrix_format,
    &sif_format,
    &adjacency_list_format,
    &edge_list_format,
};

const Format& format_named(std::string_view name) {
  const auto* const found = std::ranges::find(format_table, name, &Format::name);
  if (found != format_table.end()) return **found;
  throw InputError(
      fmt::format("there is no format {}; use one of: {}", excerpt(name), joined(format_names())));
}

bool obeys(const Format& format, std::string_view key) {
  return fmt::format(" encoding member sheet {} ", format.options).find(fmt::format(" {} ", key)) !=
         std::string::npos;
}

// Refuses an option that would be given in vain.
void check_obeyed(const Format& format, const ReadOptions& options) {
  for (const ReadOption& option : read_option_table()) {
    const std::string& given = options.*option.value;
    const bool is_value = option.key == "weights" || option.key == "lengths";
    if (given.empty() || obeys(format, is_value                         ? "values"
                                       : option.key.ends_with("_score") ? "scores"
                                                                        : option.key))
      continue;
    if (!is_value || !obeys(format, "value")) {
      throw ContentError(
          fmt::format("{} does not apply to this format; leave it out, or give --format", option.flag()));
    }
    if (given != "weight" && given != "length" && given != "value" && given != "3") {
      throw ContentError(
          fmt::format("this format has one value for each edge, without a title; ask for it with {} value",
                      option.flag()));
    }
  }
}

// Where only the shape tells a format from an edge list, the options may say that it is one.
bool is_ruled_out(const Format* format, const ReadOptions& options) {
  const auto is_one_of = [&](std::initializer_list<const Format*> formats) {
    return std::ranges::count(formats, format) > 0;
  };
  if (format == &adjacency_list_format && (options.limits_scores() || options.asks_for_values())) return true;
  if (is_one_of({&metis_format, &lgl_format}) && !options.header.empty()) return true;
  return !options.columns.empty() &&
         is_one_of({&metis_format, &lgl_format, &sif_format, &adjacency_list_format, &adjacency_matrix_format,
                    &cytoscape_table_format});
}

const Format& recognise_format(const Sample& sample, const ReadOptions& options) {
  refuse_other_formats(sample);
  for (const Format* format : format_table) {
    if (!is_ruled_out(format, options) && format->recognise(sample)) return *format;
  }
  return edge_list_format;
}

std::string why_no_edges(const Network& network, const Sample& sample, const Fields& left_out) {
  if (!left_out.empty()) return joined(left_out, "; ");
  if (sample.lines.empty()) return "the file is empty";
  return network.self_loops > 0 ? "it holds only self-loops" : "no line joins two vertices";
}

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  names.reserve(format_table.size());
  for (const Format* format : format_table) names.emplace_back(format->name);
  std::ranges::sort(names);
  return names;
}

Network read_network(TextInput& input, std::string_view format, const ReadOptions& options) {
  check_read_options(options);
  const Format* chosen = format.empty() ? nullptr : &format_named(format);
  input.set_encoding(options.encoding);
  input.set_member(options.member);
  input.set_sheet(options.sheet);
  NetworkBuilder builder(options);
  RowFilter filter(options);
  Sample sample;
  Network network;
  try {
    sample = take_sample(input, separator_named(options.separator));
    if (chosen == nullptr) chosen = &recognise_format(sample, options);
    check_obeyed(*chosen, options);
    chosen->read({sample, options, input, filter, builder, !format.empty()});
    network = std::move(builder).finish();
  } catch (const ContentError& error) {
    const std::string how = chosen == nullptr ? "" : fmt::format(" (read as {})", chosen->name);
    const std::string message = fmt::format("{}: {}{}", input.place(), error.what(), how);
    throw InputError(message + input.advice_on_members());
  }
  network.format = chosen->name;
  const Fields left_out = filter.notices();
  if (network.graph.edge_count() == 0) {
    throw InputError(fmt::format("{} has no edges: {} (read as {})", input.name(),
                                 why_no_edges(network, sample, left_out), chosen->name));
  }
  for (const Fields& notices : {left_out, input.notices()}) {
    network.notices.insert(network.notices.end(), notices.begin(), notices.end());
  }
  add_name_warnings(network);
  return network;
}

}  // namespace betwixt
