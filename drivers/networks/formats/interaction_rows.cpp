#include "drivers/networks/formats/interaction_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/formats/column_titles.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

constexpr std::size_t most_heading_rows = 10;

bool holds_identifier(const std::string& field) {
  return std::ranges::adjacent_find(field, [](char a, char b) {
           return a >= '0' && a <= '9' && b >= '0' && b <= '9';
         }) != field.end();
}

// So that a damaged first row is an error, and does not pass for a title or a header.
bool may_be_heading(const Fields& row, const Fields& typical) {
  return row.size() <= 2 || 2 * std::ranges::count_if(row, holds_identifier) <
                                std::max<std::ptrdiff_t>(std::ranges::count_if(typical, holds_identifier), 1);
}

std::size_t require_column(const Fields& header, std::string_view column, std::string_view flag) {
  if (const auto found = find_column(header, column)) return *found;
  if (header.empty()) {
    throw ContentError(
        fmt::format("no header has the title {}; give {} a number from 1", excerpt(column), flag));
  }
  throw ContentError(fmt::format("there is no column {}; give {} a number, or one of {}", excerpt(column),
                                 flag, excerpts(header)));
}

// The 0.5 of {'weight': 0.5} or {'weight': np.float64(0.5)}, however the separator has divided that.
std::string_view dictionary_value(const Row& row, const std::string& key) {
  const std::string mark = "'" + key + "':";
  for (std::size_t at = 2; at < row.size() && !key.empty(); ++at) {
    const std::size_t start = row[at].find(mark);
    if (start == std::string_view::npos) continue;
    std::string_view value = trim(row[at].substr(start + mark.size()));
    if (value.empty()) value = cell(row, at + 1);
    value = value.substr(0, value.find_first_of(",})"));
    return value.starts_with("np.") ? value.substr(value.find('(') + 1) : value;
  }
  return {};
}

std::optional<std::size_t> value_column(const Sample& sample, const Layout& layout, const std::string& given,
                                        std::string_view flag) {
  if (given.empty() ||
      (!is_digits(given) && layout.header.empty() && starts_with_row(sample, has_dictionary)))
    return std::nullopt;
  const std::size_t column = require_column(layout.header, given, flag);
  if (std::ranges::count(layout.names, column) == 0) return column;
  throw ContentError(fmt::format("column {} holds names; give {} another", column + 1, flag));
}

Layout with_options(const NetworkReading& reading, Layout layout) {
  const ReadOptions& options = reading.options;
  if (const Fields columns = list_items(options.columns); !columns.empty()) {
    for (const std::size_t side : {0, 1}) {
      layout.names[side] = require_column(layout.header, columns[side], "--columns");
    }
  }
  if (!options.score_column.empty()) {
    layout.score = require_column(layout.header, options.score_column, "--score-column");
  }
  const auto require = [](const std::string& option, bool has_column, const char* message) {
    if (!option.empty() && !has_column) throw ContentError(message);
  };
  if (options.limits_scores() && !layout.score) {
    throw ContentError(fmt::format(
        "it is not clear which column {} should go by; name it with --score-column{}", score_flag(options),
        layout.header.empty() ? "" : ", as one of " + excerpts(layout.header)));
  }
  layout.weight = value_column(reading.sample, layout, options.weights, "--weights");
  layout.length = value_column(reading.sample, layout, options.lengths, "--lengths");
  require(options.taxon, layout.taxa.has_value(),
          "--taxon needs columns of NCBI numbers, with titles such as taxid_a and taxid_b");
  require(options.interaction_type, layout.type.has_value(),
          "--interaction-type needs a column with a title such as type");
  require(options.experiment_type, layout.method.has_value(),
          "--experiment-type needs a column with a title such as method");
  return layout;
}

}  // namespace

Layout database_heading(const NetworkReading& reading, bool (*is_data)(const Fields&)) {
  const std::vector<Fields>& rows = reading.sample.rows;
  Layout layout;
  std::size_t& count = layout.heading_rows;
  while (count < std::min(rows.size(), most_heading_rows) && !is_data(rows[count]) &&
         may_be_heading(rows[count], rows.back())) {
    ++count;
  }
  const bool lacks_data = count == rows.size() ? count > 1 : !is_data(rows[count]);
  if (lacks_data) count = std::min<std::size_t>(count, rows[0].size() > 2 ? 1 : 0);
  layout.header_is_row = count > 0 && rows[count - 1].size() > 2;
  if (!layout.header_is_row) layout.header = comment_above(reading.sample, count);
  if (reading.options.header == "no" && layout.header_is_row) {
    layout.header_is_row = false;
    --count;
  } else if (reading.options.header == "yes" && !layout.header_is_row && count < rows.size() &&
             layout.header.size() < rows[count].size()) {
    layout.header_is_row = true;
    ++count;
  }
  if (layout.header_is_row) layout.header = rows[count - 1];
  if (layout.header_is_row && reading.options.header.empty() && !columns_by_titles(layout.header)) {
    announce_row(reading, count - 1, "a header; if it is an interaction, add --header no");
  }
  return layout;
}

void choose_identifiers(const ReadOptions& options, std::span<const IdColumns> kinds, Layout& layout) {
  layout.names = kinds.front().columns;
  const std::string wanted = plain_letters(options.id);
  if (options.id.empty() || wanted == kinds.front().kind) return;
  Fields known;
  for (const IdColumns& kind : kinds) {
    if (kind.kind == wanted) layout.wanted_names = kind;
    known.emplace_back(kind.kind);
  }
  if (layout.wanted_names) return;
  throw ContentError(fmt::format("the file has no identifiers {}; give --id one of {}", excerpt(options.id),
                                 excerpts(known)));
}

std::optional<std::size_t> find_column(const Fields& header, std::string_view column) {
  if (const auto number = parse_count(column)) return *number - 1;
  auto found = std::ranges::find(header, column);
  if (const std::string plain = plain_letters(column); found == header.end() && !plain.empty()) {
    found = std::ranges::find(header, plain, plain_letters);
  }
  if (found == header.end()) return std::nullopt;
  return found - header.begin();
}

void announce_row(const NetworkReading& reading, std::size_t row, std::string_view verdict) {
  const std::uint64_t line = reading.sample.row_lines[row];
  reading.network.notice(fmt::format("line {}, {}, is taken for {}", line,
                                     excerpt(trim(reading.sample.lines[line - 1])), verdict));
}

InteractionRows::InteractionRows(const NetworkReading& reading, Layout layout)
    : reading_(reading),
      layout_(with_options(reading, std::move(layout))),
      rows_(reading.input, reading.sample.separator),
      last_name_column_(std::max(layout_.names[0], layout_.names[1])) {
  for (std::size_t row = 0; row < layout_.heading_rows; ++row) {
    if (row + 1 < layout_.heading_rows || !layout_.header_is_row) announce_row(reading, row, "a title");
    std::ignore = rows_.next_row();
  }
  if (const auto column = layout_.score; column && reading.options.limits_scores()) {
    reading.network.notice(
        fmt::format("{} goes by column {}{}", score_flag(reading.options), *column + 1,
                    *column < layout_.header.size() ? ", " + excerpt(layout_.header[*column]) : ""));
  }
}

const Row* InteractionRows::next() {
  for (follows_header_ = false; const Row* row = rows_.next_row(); follows_header_ = true) {
    if (!std::ranges::equal(*row, layout_.header)) return row;
  }
  report();
  return nullptr;
}

RowEvidence InteractionRows::evidence_of(const Row& row) const {
  RowEvidence evidence{.score = cell(row, layout_.score),
                       .type = cell(row, layout_.type),
                       .method = cell(row, layout_.method)};
  if (layout_.taxa) evidence.taxa = {cell(row, layout_.taxa->front()), cell(row, layout_.taxa->back())};
  return evidence;
}

EdgeValues InteractionRows::wanted_values(const Row& row) const {
  return {layout_.weight ? cell(row, layout_.weight) : dictionary_value(row, reading_.options.weights),
          layout_.length ? cell(row, layout_.length) : dictionary_value(row, reading_.options.lengths)};
}

void InteractionRows::add(const Row& row) {
  if (!keeps(row)) return;
  if (layout_.wanted_names) {
    reading_.network.add_edge(wanted_name(row, 0), wanted_name(row, 1), values_of(row));
  } else {
    reading_.network.add_edge(row[layout_.names[0]], row[layout_.names[1]], values_of(row));
  }
}

std::string InteractionRows::wanted_name(const Row& row, std::size_t side) {
  const IdColumns& wanted = layout_.wanted_names.value();
  std::string_view name = cell(row, wanted.columns[side]);
  name = trim(name.substr(0, name.find('|')));
  if (name.starts_with(wanted.prefix)) name.remove_prefix(wanted.prefix.size());
  const bool is_missing =
      name.empty() || name == "-" || (is_placeholder(name) && reading_.options.placeholders != "keep");
  if (!is_missing) return std::string(name);
  ++fallbacks_;
  return std::string(layout_.fallback_prefix).append(row[layout_.names[side]]);
}

void InteractionRows::fail_short(const Row& row) const {
  const std::string where = last_name_column_ == 1 ? ""
                                                   : fmt::format(" in columns {} and {},",
                                                                 layout_.names[0] + 1, layout_.names[1] + 1);
  throw ContentError(fmt::format(
      "expected two names{} separated by {} at {}; mend the line, start it with #, or set --separator", where,
      separator_name(reading_.sample.separator), excerpt(row[0])));
}

void InteractionRows::report() {
  if (fallbacks_ > 0) {
    reading_.network.notice(
        fmt::format("--id {} finds nothing in {}, so those proteins keep the database's id",
                    printable(reading_.options.id), counted(fallbacks_, "cell")));
  }
  if (rows_.doubtful_comment_line() != 0) {
    reading_.network.notice(
        fmt::format("line {} is taken for a comment; put a name that starts with # or % in quotes",
                    rows_.doubtful_comment_line()));
  }
}

}  // namespace betwixt
