// Pajek's .net and .paj: *Vertices with optional labels, then any of *Edges, *Arcs, *Edgeslist, *Arcslist and
// *Matrix.
#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "drivers/networks/formats/declared_sizes.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

class PajekParser {
 public:
  explicit PajekParser(const NetworkReading& reading) : reading_(reading), network_(reading.network) {}

  void take(const Row& row) {
    if (row[0].starts_with('*')) return start_section(row);
    if (section_ == Section::none) throw ContentError("expected *Vertices and their number");
    if (section_ == Section::ignored) return;
    if (section_ == Section::matrix) return take_cells(row);
    const Vertex first = parse_vertex_number(row[0], declared_);
    if (section_ == Section::vertices) {
      if (row.size() > 1 && !row[1].empty()) take_label(first, row[1]);
    } else if (section_ == Section::lists) {
      for (std::size_t at = 1; at < row.size(); ++at) add(first, parse_vertex_number(row[at], declared_), "");
    } else {
      if (row.size() < 2) throw ContentError("an edge needs two vertex numbers");
      add(first, parse_vertex_number(row[1], declared_), row.size() > 2 && is_number(row[2]) ? row[2] : "");
    }
  }

  void finish() {
    check_matrix_is_whole();
    check_vertex_count(declared_, labels_.size(), network_);
    for (Vertex v = 0; v < declared_; ++v) {
      const auto label = labels_.find(v);
      network_.add_distinct_vertex(label == labels_.end() ? std::to_string(v + 1) : label->second);
    }
  }

 private:
  enum class Section { none, vertices, pairs, lists, matrix, ignored };

  void start_section(const Row& row) {
    check_matrix_is_whole();
    const std::string title = lower_case(row[0]);
    const auto is_one_of = [&](std::initializer_list<std::string_view> titles) {
      return std::ranges::count(titles, title) > 0;
    };
    if (section_ == Section::none) {
      if (title == "*network") return;
      if (title != "*vertices" || row.size() < 2) throw ContentError("expected *Vertices and their number");
      declared_ = parse_vertex_count(row[1]);
      has_two_modes_ = row.size() > 2;
      section_ = Section::vertices;
    } else if (is_one_of({"*partition", "*vector", "*permutation", "*cluster"}) ||
               (section_ == Section::ignored && title == "*vertices")) {
      section_ = Section::ignored;
      network_.notice("a project's partitions and vectors are ignored");
    } else if (section_ != Section::ignored && is_one_of({"*edges", "*arcs", "*edgeslist", "*arcslist"})) {
      section_ = title.ends_with("list") ? Section::lists : Section::pairs;
      directed_ = title.starts_with("*arcs");
    } else if (title == "*matrix" && !has_two_modes_) {
      section_ = Section::matrix;
      directed_ = true;
      cells_ = 0;
    } else {
      throw ContentError(
          fmt::format("the section {} is not read; save one network, with *Edges or *Arcs", excerpt(row[0])));
    }
  }

  void take_label(Vertex v, std::string_view label) {
    if (label.starts_with('"')) throw ContentError("a label's quote is not closed");
    check_name(label);
    if (!labels_.emplace(v, label).second) {
      throw ContentError(fmt::format("vertex {} is labelled twice; is an *Edges line missing?", v + 1));
    }
  }

  void take_cells(const Row& row) {
    for (const std::string_view text : row) {
      const std::optional<double> value = parse_number(text);
      if (!value || cells_ == declared_ * declared_) fail_matrix();
      if (value != 0.0)
        add(static_cast<Vertex>(cells_ / declared_), static_cast<Vertex>(cells_ % declared_), text);
      ++cells_;
    }
  }

  void check_matrix_is_whole() const {
    if (section_ == Section::matrix && cells_ != declared_ * declared_) fail_matrix();
  }

  [[noreturn]] void fail_matrix() const {
    throw ContentError(fmt::format("*Matrix should hold {0} rows of {0} numbers", declared_));
  }

  void add(Vertex source, Vertex target, std::string_view weight) {
    if (directed_) network_.notice(directions_notice);
    reading_.add_edge(source, target, weight);
  }

  const NetworkReading& reading_;
  NetworkBuilder& network_;
  std::unordered_map<Vertex, std::string> labels_;
  Section section_ = Section::none;
  bool directed_ = false;
  bool has_two_modes_ = false;
  std::uint64_t declared_ = 0;
  std::uint64_t cells_ = 0;
};

bool is_pajek(const Sample& sample) {
  return std::ranges::any_of(sample.lines, [](const std::string& line) {
    const std::string start = lower_case(trim(line).substr(0, 9));
    return start == "*vertices" || start.starts_with("*edges") || start.starts_with("*arcs");
  });
}

void read_pajek(const NetworkReading& reading) {
  skip_title(reading, "*");
  PajekParser parser(reading);
  RowReader rows(reading.input, Separator::spaces);
  while (const Row* row = rows.next_row()) parser.take(*row);
  parser.finish();
}

}  // namespace

const Format pajek_format{"pajek", is_pajek, read_pajek, "scores value"};

}  // namespace betwixt
