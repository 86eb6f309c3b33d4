// METIS graphs: "n m [fmt [ncon]]", then a line of neighbours for each vertex, counted from 1.
#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "drivers/networks/formats/declared_sizes.hpp"
#include "drivers/networks/text/limits.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

// By the format a blank line is a vertex without neighbours, but people add them too.
enum class Blanks { are_vertices, are_stray };

class MetisParser {
 public:
  MetisParser(NetworkBuilder& network, Blanks blanks) : network_(network), blanks_(blanks) {}

  void take(std::string_view line) {
    if (is_comment(line)) return;
    const Row& row = splitter_.split(line);
    if (row.empty() && (header_width_ == 0 || blanks_ == Blanks::are_stray)) return;
    if (header_width_ == 0 && !is_digits(row[0]) && ++titles_ <= most_titles) {
      network_.notice(fmt::format("{} is taken for a title", excerpt(trim(line))));
    } else if (header_width_ == 0) {
      take_header(row);
    } else if (lines_ < vertices_) {
      take_neighbours(row);
    } else if (!row.empty()) {
      throw ContentError(fmt::format("the header declares {} vertices, but there are more lines", vertices_));
    }
  }

  void check_end() const {
    if (header_width_ == 0) fail_header();
    const std::size_t edges = network_.edges().size();
    // Editors drop blank lines at the end, which loses no edge.
    if (lines_ < vertices_ &&
        (!unanswered_.empty() || edges != edges_ || !widths_differ_ || blanks_ == Blanks::are_stray)) {
      throw ContentError(fmt::format("the file ends after {} of the {} vertices that its header declares",
                                     lines_, vertices_));
    }
    for (const Edge& edge : network_.edges()) {
      if (unanswered_.contains(pair_key(edge.source, edge.target))) fail_one_sided(edge.source, edge.target);
    }
    // Writers differ on whether the count includes self-loops and repeats.
    if (edges_ < edges || edges_ > edges + dropped_) {
      throw ContentError(fmt::format("the header declares {} edges, but the file has {}", edges_, edges));
    }
  }

  /// Whether some edge has been listed from both ends, and none is a self-loop, a repeat or one too many.
  [[nodiscard]] bool is_plausible() const {
    return dropped_ == 0 && network_.edges().size() <= edges_ && unanswered_.size() < network_.edges().size();
  }
  /// Whether some line is not as wide as the header, as it would be in an edge list.
  [[nodiscard]] bool widths_differ() const { return widths_differ_; }
  [[nodiscard]] bool has_title() const { return titles_ > 0; }
  [[nodiscard]] bool has_weights() const { return has_weights_; }
  [[nodiscard]] std::uint64_t vertices() const { return vertices_; }

 private:
  static constexpr std::size_t most_titles = 3;

  [[noreturn]] static void fail_header() {
    throw ContentError("expected a header with the numbers of vertices and edges");
  }

  [[noreturn]] static void fail_one_sided(Vertex lister, Vertex listed) {
    throw ContentError(
        fmt::format("vertex {0} lists {1}, but {1} does not list {0} as often", lister + 1, listed + 1));
  }

  void take_header(const Row& row) {
    const std::string_view code = row.size() > 2 ? row[2] : "0";
    const auto edges = parse_count(row.size() > 1 ? row[1] : "");
    const auto weights = parse_count(row.size() > 3 ? row[3] : "1");
    if (!edges || !weights || *weights > limits::fields_in_line || row.size() > 4 || code.size() > 3 ||
        code.find_first_not_of("01") != std::string::npos) {
      fail_header();
    }
    const std::string flags = std::string(3 - code.size(), '0').append(code);
    vertices_ = parse_vertex_count(row[0]);
    edges_ = *edges;
    leading_ = (flags[0] == '1' ? 1 : 0) + (flags[1] == '1' ? *weights : 0);
    stride_ = flags[2] == '1' ? 2 : 1;
    header_width_ = row.size();
    has_weights_ = flags != "000";
  }

  void take_neighbours(const Row& row) {
    const auto vertex = static_cast<Vertex>(lines_++);
    if (row.size() < leading_ || (row.size() - leading_) % stride_ != 0) {
      throw ContentError("a weight that the header announces is missing");
    }
    widths_differ_ = widths_differ_ || (!row.empty() && row.size() != header_width_);
    for (std::size_t at = leading_; at < row.size(); at += stride_) {
      take_arc(vertex, parse_vertex_number(row[at], vertices_), stride_ == 2 ? row[at + 1] : "");
    }
  }

  // Both ends list an edge; the second listing is a check, not a repeat.
  void take_arc(Vertex vertex, Vertex neighbour, std::string_view value) {
    if (neighbour < vertex) {
      const auto listings = unanswered_.find(pair_key(vertex, neighbour));
      if (listings == unanswered_.end()) fail_one_sided(vertex, neighbour);
      if (--listings->second == 0) unanswered_.erase(listings);
      if (network_.wants_values()) network_.add_mirrored_edge(vertex, neighbour, {value, value});
      return;
    }
    network_.add_edge(vertex, neighbour, {value, value});
    if (neighbour == vertex || unanswered_[pair_key(vertex, neighbour)]++ > 0) ++dropped_;
  }

  NetworkBuilder& network_;
  Blanks blanks_;
  Splitter splitter_{Separator::spaces};
  /// How often each edge has been listed from its first end and not yet from its second.
  std::unordered_map<std::uint64_t, std::uint64_t> unanswered_;
  std::uint64_t vertices_ = 0;
  std::uint64_t edges_ = 0;
  std::uint64_t lines_ = 0;
  /// Self-loops and repeats.
  std::uint64_t dropped_ = 0;
  std::size_t titles_ = 0;
  std::size_t header_width_ = 0;
  std::size_t leading_ = 0;
  std::size_t stride_ = 1;
  bool widths_differ_ = false;
  bool has_weights_ = false;
};

enum class Fit { none, damaged, sound };

// METIS has no mark of its own, so the sample has to pass its checks.
Fit fit_of(const Sample& sample, Blanks blanks) {
  NetworkBuilder trial;
  MetisParser parser(trial, blanks);
  try {
    for (const std::string& line : sample.lines) parser.take(line);
    if (sample.is_whole_text) parser.check_end();
  } catch (const ContentError&) {
    return parser.is_plausible() && parser.widths_differ() && !parser.has_title() ? Fit::damaged : Fit::none;
  }
  // What stands above rows of equal width is an edge list's header.
  if (parser.has_title() && !parser.widths_differ()) return Fit::none;
  return (sample.is_whole_text ? !trial.edges().empty() : parser.is_plausible()) ? Fit::sound : Fit::none;
}

bool is_metis(const Sample& sample) {
  return fit_of(sample, Blanks::are_vertices) != Fit::none || fit_of(sample, Blanks::are_stray) == Fit::sound;
}

void read_metis(const NetworkReading& reading) {
  const bool has_stray_blanks = fit_of(reading.sample, Blanks::are_vertices) != Fit::sound &&
                                fit_of(reading.sample, Blanks::are_stray) == Fit::sound;
  MetisParser parser(reading.network, has_stray_blanks ? Blanks::are_stray : Blanks::are_vertices);
  while (const auto line = reading.input.next_line()) parser.take(*line);
  parser.check_end();
  if (parser.has_weights()) reading.note_weights();
  add_numbered_vertices(parser.vertices(), reading.network);
  if (!parser.widths_differ()) {
    reading.network.notice("the file is read as METIS; if it is an edge list, add --format edge-list");
  }
}

}  // namespace

const Format metis_format{"metis", is_metis, read_metis, "value"};

}  // namespace betwixt
