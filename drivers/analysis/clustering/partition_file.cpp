#include "drivers/analysis/clustering/partition_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "drivers/analysis/clustering/cluster_folder.hpp"
#include "drivers/analysis/clustering/partition_rows.hpp"
#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/networks/annotations/annotation_formats.hpp"
#include "drivers/networks/text/table.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

class PartitionBuilder {
 public:
  explicit PartitionBuilder(std::string file) : file_(std::move(file)) {}

  /// A `line` of 0 is unknown.
  [[nodiscard]] InputError error_at(std::uint64_t line, std::string_view what) const {
    return InputError{line == 0 ? fmt::format("{}: {}", file_, what)
                                : fmt::format("{}:{}: {}", file_, line, what)};
  }

  void notice(std::string_view text) { named_.notices.push_back(fmt::format("{}: {}", file_, text)); }

  void add(const std::string& name, const std::string& label, std::uint64_t line) {
    if (name.empty()) throw error_at(line, "a protein's name is empty");
    Partition& partition = named_.partition;
    const auto [group, is_new_group] =
        group_of_label_.try_emplace(std::string(without_decimal_zero(label)), partition.group_count);
    if (is_new_group) {
      ++partition.group_count;
      named_.labels.push_back(label);
    }
    const auto [known, is_new] = group_of_name_.try_emplace(name, group->second);
    if (is_new) {
      named_.names.push_back(name);
      partition.group_of.push_back(group->second);
    } else if (known->second != group->second) {
      throw error_at(line,
                     fmt::format("{} is in a second cluster, {}, and a partition has each protein in one. If "
                                 "the columns were misread, give the file's layout",
                                 excerpt(name), excerpt(label)));
    }
  }

  [[nodiscard]] NamedPartition finish(const TextInput& input) && {
    if (!input.notices().empty()) notice("the text is not all UTF-8, and is read as Windows-1252");
    if (named_.names.empty()) {
      throw error_at(
          0, "it has no clusters; give what 'betwixt cluster' prints, or a table of proteins and clusters");
    }
    return std::move(named_);
  }

 private:
  std::string file_;
  NamedPartition named_;
  std::unordered_map<std::string, std::uint32_t> group_of_label_;
  std::unordered_map<std::string, std::uint32_t> group_of_name_;
};

/// `cluster` quotes nothing in what it prints, so there a quote is part of a name.
Fields split_at_tabs(std::string_view line) {
  Fields fields;
  for (std::size_t start = 0; start <= line.size();) {
    const std::size_t end = std::min(line.find('\t', start), line.size());
    fields.emplace_back(trim(line.substr(start, end - start)));
    start = end + 1;
  }
  while (fields.size() > 1 && fields.back().empty()) fields.pop_back();
  return fields;
}

/// Whether the file starts as one of the two that `cluster` prints.
bool is_printed_by_cluster(const Sample& sample) {
  const auto first =
      std::ranges::find_if_not(sample.lines, [](const std::string& line) { return is_comment(line); });
  const bool has_titles = titles_both_columns(comment_above(sample, 0));
  return first != sample.lines.end() &&
         ((first->starts_with("1\t") && !has_titles) || *first == "cluster\tname\tstability");
}

std::vector<NumberedRow> read_rows(TextInput& input, const Sample& sample) {
  std::vector<NumberedRow> rows;
  if (is_printed_by_cluster(sample)) {
    while (const auto line = input.next_line()) {
      if (!is_comment(*line) && !trim(*line).empty())
        rows.push_back({input.line_number(), split_at_tabs(*line)});
    }
    return rows;
  }
  // STRING, among others, writes its header as a comment.
  if (Fields titles = comment_above(sample, 0);
      titles_both_columns(titles) && titles.size() >= sample.rows[0].size() &&
      (sample.separator != Separator::spaces || titles.size() == sample.rows[0].size()) &&
      !titles_both_columns(sample.rows[0])) {
    rows.push_back({sample.row_lines[0] - 1, std::move(titles)});
  }
  RowReader reader(input, sample.separator);
  while (const Fields* fields = reader.next()) rows.push_back({input.line_number(), *fields});
  return rows;
}

/// Undoes what keeps a spreadsheet from running a name as a formula.
std::string without_formula_guard(const std::string& name) {
  const bool is_guarded = name.size() > 1 && name[0] == '\'' && name.find_first_of("=+-@") == 1;
  return is_guarded ? name.substr(1) : name;
}

void add_marked_columns(PartitionBuilder& builder, std::span<const NumberedRow> rows,
                        const MembershipColumns& columns) {
  const Fields& header = rows[columns.first_row - 1].fields;
  builder.notice("each column of 0 and 1 is read as a cluster");
  for (const auto& [line, fields] : rows.subspan(columns.first_row)) {
    // From the right, as R gives its row names no title.
    for (std::size_t column = columns.name + 1; column < fields.size(); ++column) {
      if (membership_in(fields[column]) == true)
        builder.add(fields[columns.name], header[header.size() + column - fields.size()], line);
    }
  }
}

void add_table(PartitionBuilder& builder, std::span<const NumberedRow> rows, Separator separator,
               PartitionLayout layout) {
  const MembershipColumns columns = find_membership_columns(rows, layout);
  if (layout == PartitionLayout::by_content && has_column_for_each_cluster(rows, columns))
    return add_marked_columns(builder, rows, columns);
  if (columns.first_row > 0) {
    const NumberedRow& last = rows[columns.first_row - 1];
    if (last.fields.size() < 2 || last.fields[0] != "name" || last.fields[1] != "cluster") {
      builder.notice(
          fmt::format("line {} is taken as a header; names are in column {}, and clusters in column {}",
                      last.line, columns.name + 1, columns.cluster + 1));
    }
  }
  rows = rows.subspan(columns.first_row);
  std::size_t unassigned = 0;
  for (const auto& [line, fields] : rows) {
    if (separator == Separator::spaces && fields.size() > 1 && fields.size() != rows[0].fields.size()) {
      throw builder.error_at(line,
                             "the number of columns changes; if names hold spaces, separate the columns by "
                             "tabs, and if each line is a cluster, give the layout 'lines'");
    }
    if (columns.cluster >= fields.size() || is_missing_value(fields[columns.cluster])) {
      ++unassigned;
      continue;
    }
    const std::string name = columns.name < fields.size() ? fields[columns.name] : "";
    builder.add(separator == Separator::tab ? name : without_formula_guard(name), fields[columns.cluster],
                line);
  }
  if (unassigned > 0)
    builder.notice(fmt::format("left out {} without a cluster", counted(unassigned, "line")));
}

void add_json(PartitionBuilder& builder, TextInput& input) {
  std::string text;
  while (const auto line = input.next_line()) text.append(*line).push_back('\n');
  try {
    std::size_t number = 0;
    for (const std::vector<std::string>& cluster : clusters_in_json(text)) {
      const std::string label = std::to_string(++number);
      for (const std::string& member : cluster) builder.add(member, label, 0);
    }
  } catch (const ContentError& error) {
    throw builder.error_at(0, error.what());
  }
}

bool starts_like_json(const Sample& sample) {
  const auto first =
      std::ranges::find_if(sample.lines, [](const std::string& line) { return !trim(line).empty(); });
  return first != sample.lines.end() && trim(*first).starts_with('{');
}

NamedPartition read_from(ByteSource bytes, const std::string& name, PartitionLayout layout) {
  TextInput input(std::move(bytes), name);
  PartitionBuilder builder(name);
  const bool by_content = layout == PartitionLayout::by_content;
  try {
    const Sample sample = take_sample(input);
    if (by_content && starts_like_json(sample)) {
      add_json(builder, input);
      return std::move(builder).finish(input);
    }
    const std::vector<NumberedRow> rows = read_rows(input, sample);
    if (by_content ? !are_cluster_lines(rows) : layout != PartitionLayout::lines) {
      add_table(builder, rows, sample.separator, layout);
      return std::move(builder).finish(input);
    }
    for (const auto& [line, fields] : rows) {
      for (const std::string& member : std::span(fields).subspan(1)) builder.add(member, fields[0], line);
    }
    return std::move(builder).finish(input);
  } catch (const ContentError& error) {
    throw InputError(fmt::format("{}: {}", input.place(), error.what()));
  }
}

}  // namespace

NamedPartition read_partition(const std::filesystem::path& path, PartitionLayout layout) {
  std::error_code ignored;
  const std::filesystem::path file =
      std::filesystem::is_directory(path, ignored) ? path / clustering_file_name : path;
  InputFile source(file);
  return read_from(source.bytes(), file == "-" ? "standard input" : file.string(), layout);
}

NamedPartition parse_partition(std::string_view bytes, const std::string& name, PartitionLayout layout) {
  return read_from(bytes_in_memory(bytes), name, layout);
}

CommonPartitions in_common(const NamedPartition& first, const NamedPartition& second) {
  std::unordered_map<std::string_view, std::uint32_t> second_group;
  for (Vertex v = 0; v < second.names.size(); ++v)
    second_group.emplace(second.names[v], second.partition.group_of[v]);
  std::vector<std::uint32_t> first_labels;
  std::vector<std::uint32_t> second_labels;
  for (Vertex v = 0; v < first.names.size(); ++v) {
    const auto found = second_group.find(first.names[v]);
    if (found == second_group.end()) continue;
    first_labels.push_back(first.partition.group_of[v]);
    second_labels.push_back(found->second);
  }
  return {partition_from_labels(first_labels), partition_from_labels(second_labels)};
}

}  // namespace betwixt
