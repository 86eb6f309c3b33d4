// PSI-MI TAB 2.5 to 2.8. Later versions only add columns. A cell lists entries such as `db:id(remark)`
// between bars.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/formats/interaction_rows.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace mitab {
namespace {

constexpr auto npos = std::string_view::npos;

constexpr std::size_t least_columns = 15;
constexpr std::size_t method_column = 6;
constexpr std::size_t taxon_column = 9;
constexpr std::size_t type_column = 11;
constexpr std::size_t confidence_column = 14;
constexpr std::size_t negative_column = 35;

struct Entry {
  std::string_view database;
  std::string_view value;
  std::string_view remark;
};

// Takes the text before the first `stop` outside quotes, and that stop, off `rest`.
std::string_view take_outside_quotes(std::string_view& rest, char stop) {
  bool quoted = false;
  std::size_t end = 0;
  for (; end < rest.size() && (quoted || rest[end] != stop); ++end) quoted = quoted != (rest[end] == '"');
  std::string_view text = trim(rest.substr(0, end));
  rest.remove_prefix(std::min(end + 1, rest.size()));
  if (text.size() > 1 && text.starts_with('"') && text.find('"', 1) == text.size() - 1)
    text = text.substr(1, text.size() - 2);
  return text;
}

Entry take_entry(std::string_view& entries) {
  std::string_view text = take_outside_quotes(entries, '|');
  // DIP's own ids have no database before them.
  if (text.starts_with("DIP-")) return {"dip", text};
  const std::string_view database = take_outside_quotes(text, ':');
  const std::string_view value = take_outside_quotes(text, '(');
  return {database, value, text.substr(0, text.rfind(')'))};
}

// BioGRID files both symbols and numbers under Entrez.
std::string kind_of(const Entry& entry) {
  std::string database = plain_letters(entry.database);
  if (entry.remark == "gene name") return "symbol";
  if (entry.remark == "locus name" || entry.remark == "ordered locus name") return "orf";
  if (!entry.remark.empty() && entry.remark != "identity") return "";
  if (database.starts_with("uniprot")) return "uniprot";
  if (database.starts_with("entrez")) return is_digits(entry.value) ? "entrez" : "symbol";
  return database;
}

void remember(Fields& seen, std::string_view value) {
  if (!value.empty() && seen.size() < 20 && std::ranges::count(seen, value) == 0) seen.emplace_back(value);
}

class Namer {
 public:
  explicit Namer(std::string_view kind) : kind_(plain_letters(kind)) {}

  // A protein's ids, other ids and aliases stand two columns apart.
  std::string_view name(const Row& row, std::size_t id_column) {
    for (std::size_t column = id_column; !kind_.empty() && column < 6; column += 2) {
      for (std::string_view entries = row[column]; !entries.empty();) {
        const Entry entry = take_entry(entries);
        if (entry.value.empty() || entry.value == "-") continue;
        const std::string kind = kind_of(entry);
        if (kind == kind_) {
          ++found_;
          return entry.value;
        }
        if (found_ == 0) remember(kinds_seen_, kind);
      }
    }
    ++missed_;
    std::string_view entries = cell(row, id_column);
    return take_outside_quotes(entries, '|');
  }

  void report(NetworkBuilder& network) const {
    if (kind_.empty() || missed_ == 0) return;
    if (found_ == 0) {
      throw ContentError(fmt::format("no protein has an identifier {}; give --id one of {}", excerpt(kind_),
                                     excerpts(kinds_seen_)));
    }
    network.notice(fmt::format("--id {} finds nothing in {}, so those proteins keep their first id", kind_,
                               counted(missed_, "cell")));
  }

 private:
  std::string kind_;
  Fields kinds_seen_;
  std::uint64_t found_ = 0;
  std::uint64_t missed_ = 0;
};

// Scores of different names have different scales, so one name serves for the whole file.
class Scorer {
 public:
  // `option` may name a score within the cell of confidence values; it then becomes that cell's column.
  Scorer(const Sample& sample, const Layout& layout, std::string& option, std::string_view flag)
      : flag_(flag) {
    is_chosen_ = !option.empty() && !find_column(layout.header, option);
    if (is_chosen_) name_ = std::exchange(option, std::to_string(confidence_column + 1));
    const auto has_miscore = [](const Fields& row) {
      return row.size() > confidence_column && row[confidence_column].find("intact-miscore:") != npos;
    };
    if (is_chosen_ || std::ranges::none_of(sample.rows, has_miscore)) return;
    name_ = "intact-miscore";
    is_chosen_ = true;
  }

  std::string_view score(std::string_view entries) {
    if (is_number(entries)) return entries;
    std::string_view score;
    while (!entries.empty()) {
      const Entry entry = take_entry(entries);
      if (!parse_number(entry.value)) continue;
      remember(names_seen_, entry.database);
      if (name_.empty()) name_ = entry.database;
      if (plain_letters(entry.database) == plain_letters(name_)) {
        score = entry.value;
        is_found_ = true;
      } else if (!is_chosen_) {
        throw ContentError(
            fmt::format("there are several scores, {}; choose with {}", excerpts(names_seen_), flag_));
      }
    }
    return score;
  }

  // An edge's value may not be missing, so a wrong name shows at once.
  std::string_view value(std::string_view entries) {
    const std::string_view found = score(entries);
    if (found.empty()) check_end();
    return found;
  }

  void report(NetworkBuilder& network) const {
    if (is_found_)
      network.notice(fmt::format("the score {} is used; {} chooses another", excerpt(name_), flag_));
  }

  void check_end() const {
    if (is_found_ || names_seen_.empty()) return;
    throw ContentError(
        fmt::format("there is no score {}; give {} one of {}", excerpt(name_), flag_, excerpts(names_seen_)));
  }

 private:
  std::string name_;
  std::string_view flag_;
  bool is_chosen_ = false;
  bool is_found_ = false;
  Fields names_seen_;
};

bool is_header(const Fields& row) {
  const std::string title = plain_letters(row[0]);
  return row.size() >= least_columns && title.starts_with("id") && title.ends_with("interactora");
}

bool is_data(const Fields& row) {
  return row.size() > taxon_column &&
         (row[method_column].find("MI:") != npos || row[taxon_column].starts_with("taxid:"));
}

bool recognise(const Sample& sample) {
  // With a column put in front, a row has its second taxon where the first should be.
  const auto is_typical = [](const Fields& row) {
    return is_data(row) && row.size() > type_column && !row[type_column].starts_with("taxid:") &&
           !row[taxon_column - 1].starts_with("taxid:");
  };
  return starts_with_row(sample, is_header) || starts_with_row(sample, is_typical);
}

void read(const NetworkReading& reading) {
  Layout layout = database_heading(reading, is_data);
  layout.method = method_column;
  layout.taxa = {taxon_column, taxon_column + 1};
  layout.type = type_column;
  layout.score = confidence_column;
  ReadOptions options = reading.options;
  Scorer scorer(reading.sample, layout, options.score_column, "--score-column");
  Scorer weights(reading.sample, layout, options.weights, "--weights");
  Scorer lengths(reading.sample, layout, options.lengths, "--lengths");
  const NetworkReading table{reading.sample, options, reading.input, reading.filter, reading.network};
  InteractionRows rows(table, std::move(layout));
  Namer namer(options.id);
  std::uint64_t negative = 0;
  while (const Row* next = rows.next()) {
    const Row& row = *next;
    if (rows.cell_count() < least_columns || row.size() <= method_column) {
      throw ContentError(
          fmt::format("MITAB has at least {} columns, not {}; mend the line, or start it with #",
                      least_columns, row.size()));
    }
    if (lower_case(cell(row, negative_column)) == "true") {
      ++negative;
      continue;
    }
    RowEvidence evidence = rows.evidence_of(row);
    if (options.limits_scores()) evidence.score = scorer.score(evidence.score);
    if (!reading.filter.keeps(evidence)) continue;
    const std::string_view source = namer.name(row, rows.layout().names[0]);
    const std::string_view target = namer.name(row, rows.layout().names[1]);
    if (!reading.filter.keeps_names(source, target)) continue;
    const EdgeValues cells = rows.values_of(row);
    reading.network.add_edge(source, target, {weights.value(cells.weight), lengths.value(cells.length)});
  }
  reading.input.set_line_number(0);
  scorer.check_end();
  for (const Scorer* each : {&scorer, &weights, &lengths}) each->report(reading.network);
  namer.report(reading.network);
  if (negative > 0)
    reading.network.notice(fmt::format("left out {} marked negative", counted(negative, "row")));
}

}  // namespace
}  // namespace mitab

const Format mitab_format{"mitab", mitab::recognise, mitab::read, table_options};

}  // namespace betwixt
