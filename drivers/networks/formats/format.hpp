#pragma once

#include <string_view>

#include "drivers/networks/formats/row_filter.hpp"
#include "drivers/networks/network/network_builder.hpp"
#include "drivers/networks/network/read_options.hpp"
#include "drivers/networks/text/table.hpp"

namespace betwixt {

struct NetworkReading {
  const Sample& sample;
  const ReadOptions& options;
  TextInput& input;
  RowFilter& filter;
  NetworkBuilder& network;
  /// Whether the format was asked for, and not recognised.
  bool is_format_given = false;

  /// Says that the file has weights, unless an option takes them.
  void note_weights() const {
    if (!network.wants_values()) network.notice("weights are ignored");
  }
  /// For formats that have one value an edge, or none: adds the edge if the filter keeps it.
  void add_edge(auto source, auto target, std::string_view value) const {
    if (!value.empty()) note_weights();
    if (filter.keeps({.score = value})) network.add_edge(source, target, {value, value});
  }
};

struct Format {
  std::string_view name;
  bool (*recognise)(const Sample& sample);
  /// Reads from the first line to the last. A ContentError is reported at the line last read.
  void (*read)(const NetworkReading& reading);
  /// The keys of the options that it obeys, between spaces. Every format obeys `encoding`, `member` and
  /// `sheet`. `scores` stands for both limits on them, and `values` for `weights` and `lengths`; `value` is
  /// the same for a format that has only one.
  std::string_view options;
};

// Each is listed in read_network.cpp.
extern const Format adjacency_list_format;
extern const Format adjacency_matrix_format;
extern const Format biogrid_format;
extern const Format cx_format;
extern const Format cyjs_format;
extern const Format cytoscape_table_format;
extern const Format dimacs_format;
extern const Format dip_format;
extern const Format edge_list_format;
extern const Format extended_sif_format;
extern const Format gexf_format;
extern const Format gml_format;
extern const Format graphml_format;
extern const Format hprd_format;
extern const Format konect_format;
extern const Format leda_format;
extern const Format lgl_format;
extern const Format matrix_market_format;
extern const Format metis_format;
extern const Format mitab_format;
extern const Format node_link_format;
extern const Format pajek_format;
extern const Format sif_format;
extern const Format snap_format;
extern const Format string_format;
extern const Format xgmml_format;

/// Throws ContentError, saying what the file is and what to do, if it is of a known format that is not read.
void refuse_other_formats(const Sample& sample);

inline constexpr std::string_view table_options =
    "columns header separator placeholders id scores score_column values taxon interaction_type "
    "experiment_type";

inline constexpr std::string_view directions_notice = "directions are ignored";

}  // namespace betwixt
