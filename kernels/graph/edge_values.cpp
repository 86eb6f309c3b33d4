#include "kernels/graph/edge_values.hpp"

#include <sstream>
#include <stdexcept>

namespace betwixt {

void require_edge_values(const Graph& graph, std::span<const double> values, std::string_view kind) {
  const auto refuse = [](const auto&... words) {
    std::ostringstream message;
    (message << ... << words);
    throw std::invalid_argument(message.str());
  };
  if (!values.empty() && values.size() != graph.edge_count())
    refuse("there are ", values.size(), " ", kind, "s for ", graph.edge_count(), " edges");
  for (const double value : values) {
    if (!(value >= 1e-280 && value <= 1e280))
      refuse("a ", kind, " must be from 1e-280 to 1e280, and one is ", value, "; scale them");
  }
}

}  // namespace betwixt
