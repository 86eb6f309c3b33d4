#pragma once

#include <string_view>

#include "drivers/io/network_builder.hpp"
#include "drivers/io/text/table.hpp"

namespace betwixt {

struct Format {
  std::string_view name;
  bool (*recognise)(const Sample& sample);
  /// Reads from the first line to the last. A ContentError is reported at the line last read.
  void (*read)(const Sample& sample, TextInput& input, NetworkBuilder& network);
};

// Each is defined in the file of its name, and listed in read_network.cpp.
extern const Format dip_format;
extern const Format edge_list_format;
extern const Format hprd_format;
extern const Format metis_format;
extern const Format mitab_format;
extern const Format pajek_format;

/// Throws ContentError, saying what the file is and what to do, if it would be misread as an edge list.
void refuse_other_formats(const Sample& sample);

inline constexpr std::string_view weights_notice = "weights are ignored";
inline constexpr std::string_view directions_notice = "directions are ignored";

}  // namespace betwixt
