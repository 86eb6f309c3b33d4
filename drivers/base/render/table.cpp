#include "drivers/base/render/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <sstream>

#include "drivers/base/render/short_names.hpp"
#include "drivers/base/render/text.hpp"

namespace betwixt {
namespace {

using TableRow = std::vector<std::string>;

constexpr std::size_t longest_unbroken = 32;
constexpr std::string_view column_gap = "  ";

TableRow headings(const Table& table) {
  TableRow row;
  for (const Column& column : table.columns) row.push_back(column.heading);
  return row;
}

bool is_number(const Table& table, std::size_t column) {
  return table.columns[column].content == Content::number;
}

/// Joins what `write(cell, column)` makes of each cell.
template <typename Write>
std::string joined_cells(const Table& table, const TableRow& row, std::string_view separator, Write write) {
  std::string line;
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    if (column > 0) line += separator;
    line += write(row.at(column), column);
  }
  return line;
}

std::vector<std::size_t> terminal_widths(const Table& table) {
  std::vector<std::size_t> widths;
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    std::size_t width = character_count(table.columns[column].heading);
    for (const TableRow& row : table.rows) width = std::max(width, character_count(row.at(column)));
    widths.push_back(width);
  }
  constexpr std::size_t narrowest = 6;
  const std::size_t gaps = column_gap.size() * (widths.size() - 1);
  for (auto total = std::accumulate(widths.begin(), widths.end(), gaps); total > terminal_width; --total) {
    std::size_t* widest = nullptr;
    for (std::size_t column = 0; column < widths.size(); ++column) {
      if (!is_number(table, column) && widths[column] > (widest ? *widest : narrowest))
        widest = &widths[column];
    }
    if (!widest) break;
    --*widest;
  }
  return widths;
}

std::string wrapped(const std::string& text) {
  std::string lines;
  for (const std::string& line : broken_into_lines(one_line(text), terminal_width))
    lines += shortened(line, terminal_width) + '\n';
  return lines;
}

std::string_view latex_column(const Table& table, std::size_t column) {
  if (is_number(table, column)) return "r";
  const auto is_prose = [&](const TableRow& row) {
    return character_count(row.at(column)) > longest_unbroken;
  };
  return std::ranges::any_of(table.rows, is_prose) ? "p{0.3\\linewidth}" : "l";
}

}  // namespace

Table without_empty_columns(Table table) {
  for (std::size_t column = table.columns.size(); column-- > 0;) {
    if (!std::ranges::all_of(table.rows, [&](const TableRow& row) { return row.at(column).empty(); }))
      continue;
    const auto offset = static_cast<std::ptrdiff_t>(column);
    table.columns.erase(table.columns.begin() + offset);
    for (TableRow& row : table.rows) row.erase(row.begin() + offset);
  }
  return table;
}

std::string to_csv(const Table& table) {
  const auto heading = [](const std::string& cell, std::size_t) { return csv_text(cell); };
  const auto field = [&](const std::string& cell, std::size_t column) {
    const bool is_plain_number = cell.find_first_not_of("0123456789+-.e") == std::string::npos;
    return is_number(table, column) && is_plain_number ? cell : csv_text(cell);
  };
  std::string csv = joined_cells(table, headings(table), ",", heading) + '\n';
  for (const TableRow& row : table.rows) csv += joined_cells(table, row, ",", field) + '\n';
  return csv;
}

std::string to_markdown(const Table& table) {
  const auto line = [&](const TableRow& row, auto write) {
    return "| " + joined_cells(table, row, " | ", write) + " |\n";
  };
  const auto text = [](const std::string& cell, std::size_t) { return markdown_text(cell); };
  const auto rule = [&](const std::string&, std::size_t column) {
    return is_number(table, column) ? "--:" : "---";
  };
  std::string markdown = table.title.empty() ? "" : fmt::format("**{}**\n\n", markdown_text(table.title));
  markdown += line(headings(table), text) + line(headings(table), rule);
  for (const TableRow& row : table.rows) markdown += line(row, text);
  if (!table.note.empty()) markdown += fmt::format("\n{}\n", markdown_paragraph(table.note));
  return markdown;
}

std::string to_html(const Table& table) {
  const auto line = [&](const TableRow& row, std::string_view tag) {
    const auto element = [&](const std::string& cell, std::size_t column) {
      const char* const text_class = character_count(cell) > longest_unbroken ? " class=\"prose\"" : "";
      return fmt::format("<{0}{1}>{2}</{0}>", tag,
                         is_number(table, column) ? " class=\"number\"" : text_class, html_text(cell));
    };
    return "<tr>" + joined_cells(table, row, "", element) + "</tr>\n";
  };
  std::string html = "<div class=\"table\"><table>\n";
  if (!table.title.empty()) html += fmt::format("<caption>{}</caption>\n", html_text(table.title));
  html += "<thead>" + line(headings(table), "th") + "</thead>\n<tbody>\n";
  for (const TableRow& row : table.rows) html += line(row, "td");
  html += "</tbody></table></div>\n";
  if (!table.note.empty()) html += fmt::format("<p class=\"note\">{}</p>\n", html_text(table.note));
  return html;
}

std::string to_latex(const Table& table) {
  const auto line = [&](const TableRow& row) {
    return joined_cells(table, row, " & ",
                        [](const std::string& cell, std::size_t) { return latex_text(cell); }) +
           " \\\\\n";
  };
  const auto alignment = [&](const std::string&, std::size_t column) { return latex_column(table, column); };
  std::string latex = "% Needs \\usepackage{booktabs}.\n\\begin{table}\n\\centering\\small\n";
  if (!table.title.empty()) latex += "\\caption{" + latex_text(table.title) + "}\n";
  latex += "\\begin{tabular}{" + joined_cells(table, headings(table), "", alignment) + "}\n";
  latex += "\\toprule\n" + line(headings(table)) + "\\midrule\n";
  // An empty group keeps a rule from taking a row's opening parenthesis as its own argument.
  for (const TableRow& row : table.rows) latex += (row.at(0).starts_with('(') ? "{}" : "") + line(row);
  latex += "\\bottomrule\n\\end{tabular}\n";
  if (!table.note.empty()) latex += R"(\par\smallskip{\footnotesize )" + latex_text(table.note) + "\\par}\n";
  return latex + "\\end{table}\n";
}

std::string to_terminal(const Table& table) {
  const std::vector<std::size_t> widths = terminal_widths(table);
  std::vector<TableRow> rows = table.rows;
  rows.insert(rows.begin(), headings(table));
  for (std::size_t column = 0; column < widths.size(); ++column) {
    std::vector<std::string> cells;
    cells.reserve(rows.size());
    for (const TableRow& row : rows) cells.push_back(one_line(row.at(column)));
    cells = shortened_apart(cells, widths[column]);
    for (std::size_t row = 0; row < rows.size(); ++row) rows[row][column] = cells[row];
  }
  const auto padded = [&](const std::string& text, std::size_t column) {
    const std::string padding(widths[column] - std::min(widths[column], character_count(text)), ' ');
    return is_number(table, column) ? padding + text : text + padding;
  };
  const auto line = [&](const TableRow& row) {
    const std::string text = joined_cells(table, row, column_gap, padded);
    return text.substr(0, text.find_last_not_of(' ') + 1) + '\n';
  };
  std::string text = wrapped(table.title);
  for (const TableRow& row : rows) text += line(row);
  return text + wrapped(table.note);
}

}  // namespace betwixt
