#include "drivers/networks/network/read_options.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/errors.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/networks/text/byte_source.hpp"
#include "drivers/networks/text/fields.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

std::string as_list_item(const std::string& item) {
  if (item.find_first_of(",\"") == std::string::npos) return item;
  return '"' + doubled(item, '"') + '"';
}

void check_value(const ReadOption& option, const std::string& value) {
  const auto refuse = [&](std::string_view wanted) {
    throw InputError(fmt::format("{} takes {}, not {}", option.flag(), wanted, excerpt(value)));
  };
  if (!option.choices.empty() && std::ranges::find(option.choices, value) == option.choices.end()) {
    refuse("one of " + joined(option.choices));
  }
  if (option.key.ends_with("_score") && !parse_number(value)) refuse("a number");
  const bool is_column = option.key == "score_column" || option.key == "weights" || option.key == "lengths";
  if (is_column && parse_count(value) == 0U) refuse("a title, or a number from 1");
  if (option.key == "id" && plain_letters(value).empty()) refuse("a word such as symbol");
  if (!option.is_list) return;
  const std::vector<std::string> items = list_items(value);
  if (items.empty() || std::ranges::any_of(items, &std::string::empty)) refuse("values between commas");
  if (option.key == "columns" && (items.size() != 2 || items[0] == items[1] || parse_count(items[0]) == 0U ||
                                  parse_count(items[1]) == 0U)) {
    refuse("two columns, by title or by number from 1, such as 2,7");
  }
  if (option.key == "taxon" && !std::ranges::all_of(items, is_digits)) {
    refuse("NCBI taxonomy numbers, such as 9606 for human");
  }
}

}  // namespace

std::string ReadOption::flag() const {
  std::string name = fmt::format("--{}", key);
  std::ranges::replace(name, '_', '-');
  return name;
}

const std::vector<ReadOption>& read_option_table() {
  using Options = ReadOptions;
  static const std::vector<ReadOption> table{
      {"columns", &Options::columns, "The two columns of names, by number or title, as in 2,7", {}, true},
      {"header", &Options::header, "Whether the first row is a header", {"yes", "no"}},
      {"separator",
       &Options::separator,
       "What separates columns",
       {"tab", "comma", "semicolon", "space", "bar"}},
      {"encoding", &Options::encoding, "The file's encoding, if not Unicode or Windows-1252"},
      {"member", &Options::member, "Which file of an archive to read"},
      {"sheet", &Options::sheet, "Which sheet of a workbook to read, by name or number"},
      {"placeholders", &Options::placeholders, "Rows with a name such as - or NA", {"drop", "keep"}},
      {"id", &Options::id, "The kind of identifier to use, such as symbol or uniprot"},
      {"min_score", &Options::min_score, "Keep interactions with at least this score"},
      {"max_score", &Options::max_score, "Keep interactions with at most this score, cost or p-value"},
      {"score_column", &Options::score_column, "Which score those two go by: a column or a name"},
      {"taxon", &Options::taxon, "Keep interactions within these NCBI taxa, as in 9606", {}, true},
      {"interaction_type", &Options::interaction_type, "Keep these types, as in physical", {}, true},
      {"experiment_type", &Options::experiment_type, "Keep these methods, as in two-hybrid", {}, true},
      {"weights", &Options::weights, "The column or attribute of strengths: higher is closer"},
      {"lengths", &Options::lengths, "The column or attribute of distances: lower is closer"},
  };
  return table;
}

void set_read_option(ReadOptions& options, std::string_view key, std::span<const std::string> values) {
  const auto option = std::ranges::find(read_option_table(), key, &ReadOption::key);
  if (option == read_option_table().end())
    throw InputError(fmt::format("there is no option {}", excerpt(key)));
  if (values.empty() || (values.size() > 1 && !option->is_list)) {
    throw InputError(fmt::format("{} takes {} value", key, option->is_list ? "at least one" : "one"));
  }
  std::string value = values.size() == 1 ? values[0] : as_list_item(values[0]);
  for (const std::string& item : values.subspan(1)) value += "," + as_list_item(item);
  if (key == "header" && (value == "true" || value == "false")) value = value == "true" ? "yes" : "no";
  check_value(*option, value);
  options.*option->value = std::move(value);
}

void check_read_options(const ReadOptions& options) {
  for (const ReadOption& option : read_option_table()) {
    if (const std::string& value = options.*option.value; !value.empty()) check_value(option, value);
  }
  if (!options.id.empty() && !options.columns.empty()) {
    throw InputError("--id and --columns both choose the names; give only one");
  }
  if (!options.score_column.empty() && !options.limits_scores()) {
    throw InputError("--score-column does nothing without --min-score or --max-score; add one of them");
  }
}

std::vector<std::pair<std::string, std::string>> given_read_options(const ReadOptions& options) {
  std::vector<std::pair<std::string, std::string>> given;
  for (const ReadOption& option : read_option_table()) {
    if (const std::string& value = options.*option.value; !value.empty())
      given.emplace_back(option.key, value);
  }
  return given;
}

std::vector<std::string> list_items(std::string_view list) {
  try {
    return split_fields(list, Separator::comma);
  } catch (const ContentError&) {
    throw InputError(fmt::format("a quote is not closed in {}", excerpt(list)));
  }
}

}  // namespace betwixt
