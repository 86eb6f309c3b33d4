#include "drivers/networks/formats/column_titles.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/text/words.hpp"

namespace betwixt {
namespace {

using Words = std::initializer_list<std::string_view>;

// `other` is such as "node27", which is more likely a name than a title.
enum class End { none, source, target, either, other };

struct Title {
  End end = End::none;
  /// Its nouns, which the titles of both ends share.
  std::string stem;
};

std::string_view take_word(std::string_view& rest, Words words) {
  for (const std::string_view word : words) {
    if (!rest.starts_with(word)) continue;
    rest.remove_prefix(word.size());
    return word;
  }
  return {};
}

std::string_view take_noun(std::string_view& rest) {
  return take_word(
      rest,
      {"interactor", "protein",     "prot",    "gene",      "node",     "vertex",    "symbol",     "partner",
       "uniprotkb",  "uniprot",     "entrez",  "ensembl",   "official", "preferred", "systematic", "name",
       "identifier", "ids",         "id",      "accession", "acc",      "orf",       "locus",      "item",
       "entity",     "participant", "biogrid", "string",    "column",   "col",       "var"});
}

Title read_title(std::string_view field) {
  if (field == "V1" || field == "V2") return {field == "V1" ? End::source : End::target, "v"};  // R's
  const std::string plain = plain_letters(field.substr(0, 80));
  Title title;
  bool needs_noun = true;
  for (std::string_view rest = plain; !rest.empty();) {
    if (const std::string_view noun = take_noun(rest); !noun.empty()) {
      title.stem += noun;
    } else if (title.end != End::none) {
      return {};
    } else if (!take_word(rest, {"source", "from", "bait", "src", "regulator", "tf"}).empty()) {
      title.end = End::source;
      needs_noun = false;
    } else if (!take_word(rest, {"target", "to", "prey", "dst", "destination", "dest"}).empty()) {
      title.end = End::target;
      needs_noun = false;
    } else if (rest.size() > 1 && is_digits(rest)) {
      title.end = End::other;
      break;
    } else {
      title.end = rest[0] == 'a' || rest[0] == '1'   ? End::source
                  : rest[0] == 'b' || rest[0] == '2' ? End::target
                                                     : End::other;
      rest.remove_prefix(1);
    }
  }
  if (needs_noun && title.stem.empty()) return {};
  if (title.end == End::none) title.end = End::either;
  return title;
}

bool is_numeric_column(std::span<const Fields> rows, std::size_t column) {
  bool has_number = false;
  for (const Fields& row : rows.first(std::min<std::size_t>(rows.size(), 200))) {
    if (column >= row.size() || is_missing_value(row[column])) continue;
    if (!is_number(row[column])) return false;
    has_number = true;
  }
  return has_number;
}

std::vector<std::size_t> titled(const Fields& header, Words words) {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < header.size(); ++column) {
    const std::string title = plain_letters(header[column]);
    if (std::ranges::any_of(words, [&](std::string_view word) { return title.find(word) != title.npos; })) {
      columns.push_back(column);
    }
  }
  return columns;
}

// Whether lower is better in a column of that title.
bool is_cost(const std::string& title) {
  const std::string plain = plain_letters(title);
  return plain == "p" || plain == "q" || plain == "dist" || starts_with_any(plain, {"eval", "rank"}) ||
         !titled({title},
                 {"cost", "pval", "qval", "padj", "adjp", "fdr", "distance", "length", "error", "penalty"})
              .empty();
}

std::optional<std::size_t> score_column(std::span<const Fields> rows, const Layout& layout,
                                        const ReadOptions& options) {
  const Fields& header = layout.header;
  std::vector<std::size_t> columns = titled(header, {"combinedscore"});
  if (const auto exact = find_column(header, "score"); exact && columns.empty()) columns = {*exact};
  if (columns.empty()) columns = titled(header, {"score", "weight", "confidence", "probability"});
  if (columns.empty()) {
    std::size_t width = 0;
    for (const Fields& row : rows) width = std::max(width, row.size());
    for (std::size_t column = 0; column < width && columns.size() < 2; ++column) {
      // A title that says something else rules its column out.
      const bool is_titled =
          column < header.size() && (header[column].empty() || !titled({header[column]}, {"id"}).empty());
      if (!is_titled && std::ranges::count(layout.names, column) == 0 && is_numeric_column(rows, column)) {
        columns.push_back(column);
      }
    }
  }
  if (columns.size() != 1) return std::nullopt;
  const bool took_cost = columns[0] < header.size() && is_cost(header[columns[0]]);
  // An upper limit alone is more likely meant for a cost than for the score beside it.
  const bool is_doubtful =
      options.min_score.empty() ? !took_cost && std::ranges::any_of(header, is_cost) : took_cost;
  return is_doubtful ? std::nullopt : std::optional(columns[0]);
}

std::optional<ColumnPair> taxon_columns(std::span<const Fields> rows, const Layout& layout) {
  std::vector<std::size_t> columns = titled(layout.header, {"taxid", "taxon"});
  if (columns.empty()) {
    columns = titled(layout.header, {"organism", "species"});
    std::erase_if(columns, [&](std::size_t column) { return !is_numeric_column(rows, column); });
  }
  if (!columns.empty()) return ColumnPair{columns[0], columns[columns.size() > 1 ? 1 : 0]};
  // STRING's names start with their taxon.
  if (rows.empty() || rows[0].size() <= layout.names[0]) return std::nullopt;
  const std::string& name = rows[0][layout.names[0]];
  if (is_number(name) || !is_digits(name.substr(0, name.find('.')))) return std::nullopt;
  return layout.names;
}

}  // namespace

std::optional<ColumnPair> columns_by_titles(const Fields& row) {
  std::vector<Title> titles;
  for (const std::string& field : std::span(row).first(std::min<std::size_t>(row.size(), 200))) {
    titles.push_back(read_title(field));
  }
  const auto first_pair = [&](bool needs_same_stem) -> std::optional<ColumnPair> {
    for (std::size_t source = 0; source < titles.size(); ++source) {
      if (titles[source].end != End::source) continue;
      for (std::size_t target = 0; target < titles.size(); ++target) {
        if (titles[target].end == End::target &&
            (!needs_same_stem || titles[target].stem == titles[source].stem)) {
          return ColumnPair{source, target};
        }
      }
    }
    return std::nullopt;
  };
  if (const auto pair = first_pair(true)) return pair;
  if (const auto pair = first_pair(false)) return pair;
  const auto is_title = [](const Title& title) { return title.end != End::none && title.end != End::other; };
  if (titles.size() > 1 && is_title(titles[0]) && is_title(titles[1])) return ColumnPair{0, 1};
  return std::nullopt;
}

bool titles_both_ends(const Fields& header, ColumnPair columns) {
  if (std::max(columns[0], columns[1]) >= header.size()) return false;
  const Title source = read_title(header[columns[0]]);
  return source.end == End::source && read_title(header[columns[1]]).end == End::target &&
         source.stem != "v" && !starts_with_any(source.stem, {"col", "var"});
}

bool is_title_of_names(std::string_view field) {
  const Title title = read_title(field);
  // ACC, COL and VAR are genes too.
  return title.end == End::either && (title.stem.size() > 3 || title.stem == "id");
}

bool are_like_titles(std::string_view one, std::string_view other) {
  if (one.empty() || !other.starts_with(one[0])) return false;
  if (one[0] == 'V' && is_digits(one.substr(1))) return is_digits(other.substr(1));
  const Title title = read_title(one);
  return !title.stem.empty() && title.stem == read_title(other).stem;
}

void find_other_columns(const Sample& sample, const ReadOptions& options, Layout& layout) {
  const Fields& header = layout.header;
  const auto rows = std::span(sample.rows).subspan(layout.heading_rows);
  if (!options.id.empty()) {
    const std::vector<std::size_t> columns = titled(header, {plain_letters(options.id)});
    if (columns.size() < 2) {
      throw ContentError(fmt::format("no two titles hold {}; leave --id out, or choose with --columns",
                                     excerpt(options.id)));
    }
    layout.names = {columns[0], columns[1]};
  }
  if (options.limits_scores()) layout.score = score_column(rows, layout, options);
  if (!options.taxon.empty()) layout.taxa = taxon_columns(rows, layout);

  const auto first_of_text = [&](Words words,
                                 std::optional<std::size_t> taken) -> std::optional<std::size_t> {
    for (const std::string_view word : words) {
      for (const std::size_t column : titled(header, {word})) {
        if (column != taken && !is_numeric_column(rows, column)) return column;
      }
    }
    return std::nullopt;
  };
  if (options.interaction_type.empty() && options.experiment_type.empty()) return;
  const auto system_type = first_of_text({"systemtype"}, {});  // BioGRID's: physical or genetic
  layout.method = first_of_text({"method", "experiment", "assay", "evidence"}, system_type);
  layout.type = first_of_text({"systemtype", "interactiontype", "type", "relation", "mode", "interaction"},
                              layout.method);
}

}  // namespace betwixt
