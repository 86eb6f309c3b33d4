// A name and all its neighbours on each line, as NetworkX's write_adjlist has it. The name may end in a
// colon.
#include "drivers/networks/formats/adjacency_list.hpp"

#include <algorithm>
#include <set>

#include "drivers/networks/formats/column_titles.hpp"
#include "drivers/networks/formats/edge_list_header.hpp"

namespace betwixt {
namespace {

using Rows = std::span<const Fields>;

std::string_view without_colon(std::string_view head) {
  return head.size() > 1 && head.ends_with(':') ? head.substr(0, head.size() - 1) : head;
}

// What tells such lines from edges with attributes.
struct ListEvidence {
  explicit ListEvidence(Rows rows) {
    std::set<std::string_view> heads;
    std::set<std::string_view> seconds;
    for (const Fields& row : rows) {
      heads_differ = heads.insert(without_colon(row[0])).second && heads_differ;
      widths.insert(row.size());
      if (row.size() > 1) seconds.insert(row[1]);
      are_all_digits = are_all_digits && std::ranges::all_of(row, is_digits);
      has_colons = has_colons && row[0].ends_with(':');
    }
    second_is_head =
        std::ranges::any_of(seconds, [&](std::string_view name) { return heads.contains(name); });
    for (const Fields& row : rows) {
      for (std::size_t at = 1; at < row.size(); ++at) {
        if (is_missing_value(row[at])) continue;
        is_closed = is_closed && heads.contains(row[at]);
        // NetworkX's attributes, a list as Python prints it, or weights.
        is_plain =
            is_plain && row[at].find_first_of("{[") != 0 && (is_digits(row[at]) || !is_number(row[at]));
        if (at == 1) continue;
        ++further;
        if (is_number(row[at])) continue;
        ++further_words;
        const bool is_name = heads.contains(row[at]) || seconds.contains(row[at]);
        further_names += is_name ? 1 : 0;
        if (at == 2) third_names_lead += is_name ? 1 : -1;
      }
    }
  }

  std::set<std::size_t> widths;
  bool heads_differ = true;
  bool second_is_head = false;
  /// Whether every neighbour has a line of its own.
  bool is_closed = true;
  bool is_plain = true;
  bool are_all_digits = true;
  bool has_colons = true;
  /// The fields after the second: all, those that are no numbers, and those of them that are names elsewhere.
  std::size_t further = 0;
  std::size_t further_words = 0;
  std::size_t further_names = 0;
  /// How many more of the third fields are such names than are other words.
  int third_names_lead = 0;
};

std::size_t count_list_heading(const Sample& sample) {
  std::size_t count = 0;
  for (; count < 3 && count + 1 < sample.rows.size(); ++count) {
    const Fields& row = sample.rows[count];
    const Rows below = Rows(sample.rows).subspan(count + 1);
    if (row.size() > 50 || std::ranges::any_of(row, [&](const std::string& field) {
          return occurs_in(below, without_colon(field));
        }))
      break;
    const bool is_heading = row.size() == 1 ? row[0].find(' ') != std::string::npos
                                            : is_title_of_names(row[0]) || columns_by_titles(row) ||
                                                  (sample.is_whole_text && ListEvidence(below).is_closed);
    if (!is_heading) break;
  }
  return count;
}

bool is_adjacency_list(const Sample& sample) {
  const Rows rows = Rows(sample.rows).subspan(count_list_heading(sample));
  const ListEvidence list(rows);
  if (rows.size() < 2 || !list.heads_differ || !list.is_plain) return false;
  // NetworkX writes its command, the time and the graph's name above.
  const bool is_marked =
      sample.comments.size() >= 3 && sample.comments[sample.comments.size() - 2].starts_with("GMT ");
  if (is_marked || (list.has_colons && list.second_is_head)) return true;
  if (list.further == 0 || list.widths.size() < 2 || !list.second_is_head) return false;
  if (list.further_words < list.further)
    return list.is_closed && (list.widths.size() > 2 || list.widths.contains(1));
  // One such line may be an edge with the separator in a name, and so may any below the titles of two ends.
  const bool has_end_titles = rows.size() < sample.rows.size() &&
                              titles_both_ends(sample.rows[sample.rows.size() - rows.size() - 1], {0, 1});
  return list.is_closed ||
         (!has_end_titles && list.further_names >= 2 && 2 * list.further_names > list.further);
}

void read_adjacency_list(const NetworkReading& reading) {
  const Sample& sample = reading.sample;
  std::size_t heading_rows = reading.options.header == "no" ? 0 : count_list_heading(sample);
  if (reading.options.header == "yes" && !sample.rows.empty())
    heading_rows = std::max<std::size_t>(heading_rows, 1);
  const bool has_colons = ListEvidence(Rows(sample.rows).subspan(heading_rows)).has_colons;
  if (!reading.is_format_given) reading.network.notice("each line is read as a name and all its neighbours");
  InteractionRows rows(reading, {.heading_rows = heading_rows});
  while (const Row* row = rows.next()) {
    const std::string_view head = has_colons ? without_colon(row->front()) : row->front();
    if (!reading.filter.keeps_names(head, head)) continue;
    const std::size_t known = reading.network.vertex_count();
    if (reading.network.add_vertex(head) == known && row->size() == 1)
      reading.network.notice(
          "a name alone on its line is taken for a vertex; start any other such line with #");
    for (const std::string_view neighbour : std::span(*row).subspan(1)) {
      if (!neighbour.empty() && reading.filter.keeps_names(head, neighbour))
        reading.network.add_edge(head, neighbour);
    }
  }
}

}  // namespace

bool may_be_adjacency_list(Rows rows) {
  const ListEvidence list(rows);
  const bool is_ragged = list.widths.size() > (list.widths.contains(1) ? 2U : 1U);
  if (list.further == 0) return false;
  if (list.are_all_digits)
    return is_ragged ||
           (list.heads_differ && list.is_closed && rows.size() >= 8 && list.further >= 2 * rows.size());
  if (!list.heads_differ)
    return is_ragged && list.second_is_head && 5 * list.further_names > 4 * list.further;
  if (list.second_is_head && list.widths.size() > 3 && list.further_words == list.further && list.is_plain)
    return true;
  return rows.size() > 2 && list.further_names >= 2 && list.second_is_head &&
         (is_ragged ? 4 * list.further_names >= list.further && list.further_words == list.further
                    : list.third_names_lead > 0);
}

const Format adjacency_list_format{"adjacency-list", is_adjacency_list, read_adjacency_list,
                                   "header separator placeholders"};

}  // namespace betwixt
