// Office Open XML (ECMA-376). A workbook's parts refer to each other and come in any order, so they are held
// in memory.
#include "drivers/networks/text/workbook.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <map>

#include "drivers/base/system/strings.hpp"
#include "drivers/networks/text/limits.hpp"
#include "drivers/networks/text/words.hpp"
#include "drivers/networks/text/xml.hpp"

namespace betwixt {
namespace {

// By path, in lower case.
using Parts = std::map<std::string, std::string>;

[[noreturn]] void fail_workbook(std::string_view fault) {
  throw ContentError(fmt::format("the workbook {}; save the sheet as CSV", fault));
}

void check_workbook_size(std::size_t bytes) {
  if (bytes > limits::workbook_bytes)
    fail_workbook(fmt::format("holds more than the limit of {} MB", limits::workbook_bytes / 1'000'000));
}

Parts read_parts(Unpacker& archive, std::string first) {
  Parts parts;
  std::size_t total = 0;
  for (std::optional member = std::move(first); member; member = archive.next_member()) {
    const std::string path = lower_case(*member);
    if (!path.starts_with("xl/") || !(path.ends_with(".xml") || path.ends_with(".rels"))) continue;
    std::string& bytes = parts[path];
    while (append_block(archive.bytes(), bytes)) check_workbook_size(total + bytes.size());
    total += bytes.size();
  }
  if (!parts.contains("xl/workbook.xml")) throw ContentError(spreadsheet_advice);
  return parts;
}

struct PartHandler final : XmlHandler {
  std::function<bool(const XmlElement&)> on_start;
  std::function<void(std::string_view, std::string_view)> on_end;

  bool start(const XmlElement& element) override { return on_start(element); }
  void end(std::string_view tag, std::size_t /*depth*/, std::string_view text) override {
    if (on_end) on_end(tag, text);
  }
};

// A part that is absent has no elements.
void parse_part(const Parts& parts, const std::string& path, decltype(PartHandler::on_start) start,
                decltype(PartHandler::on_end) end = {}) {
  const auto part = parts.find(path);
  if (part == parts.end()) return;
  PartHandler handler;
  handler.on_start = std::move(start);
  handler.on_end = std::move(end);
  std::string_view rest = part->second;
  const auto next_piece = [&]() -> std::optional<std::string_view> {
    const std::string_view piece = rest.substr(0, block_bytes);
    rest.remove_prefix(piece.size());
    return piece.empty() ? std::nullopt : std::optional(piece);
  };
  parse_xml(next_piece, handler, [](std::uint64_t /*line*/) {});
}

struct SheetEntry {
  std::string name;
  std::string path;
  bool is_hidden = false;
};

// What the cells of every sheet refer to.
struct Book {
  std::vector<SheetEntry> sheets;
  std::vector<std::string> strings;
  std::vector<bool> style_is_date;
  std::chrono::sys_days day_zero = std::chrono::year{1899} / 12 / 30;
};

void find_sheets(const Parts& parts, Book& book) {
  std::map<std::string, std::string> path_of;
  parse_part(parts, "xl/_rels/workbook.xml.rels", [&](const XmlElement& element) {
    const std::string target = lower_case(element["Target"]);
    path_of[std::string(element["Id"])] = target.starts_with('/') ? target.substr(1) : "xl/" + target;
    return false;
  });
  parse_part(parts, "xl/workbook.xml", [&](const XmlElement& element) {
    if (element["date1904"] == "1" || element["date1904"] == "true")
      book.day_zero = std::chrono::year{1904} / 1 / 1;
    if (element.tag != "sheet") return false;
    book.sheets.push_back({std::string(element["name"]), path_of[std::string(element["id"])],
                           !element["state"].empty() && element["state"] != "visible"});
    if (!parts.contains(book.sheets.back().path))
      fail_workbook("lacks its sheet " + excerpt(element["name"]));
    return false;
  });
}

// A string's <t> may come in several runs; those within <rPh> only say how it is pronounced.
void read_strings(const Parts& parts, Book& book) {
  std::string text;
  bool is_phonetic = false;
  parse_part(
      parts, "xl/sharedstrings.xml",
      [&](const XmlElement& element) {
        is_phonetic = is_phonetic || element.tag == "rPh";
        return element.tag == "t" && !is_phonetic;
      },
      [&](std::string_view tag, std::string_view run) {
        text += run;
        if (tag == "rPh") is_phonetic = false;
        if (tag == "si") book.strings.push_back(std::exchange(text, {}));
      });
}

// Such as "d-mmm", but not `[Red]0.0 "days"`.
bool is_date_code(std::string_view code) {
  for (std::size_t at = 0; at < code.size(); ++at) {
    if (std::string_view("dDyY").find(code[at]) != std::string_view::npos ||
        code.substr(at).starts_with("mmm"))
      return true;
    if (code[at] == '"' || code[at] == '[') {
      at = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
    } else if (code[at] == '\\') {
      ++at;
    }
  }
  return false;
}

void read_styles(const Parts& parts, Book& book) {
  std::map<std::uint64_t, bool> is_date{{14, true}, {15, true}, {16, true}, {17, true}, {22, true}};
  bool are_of_cells = false;
  parse_part(parts, "xl/styles.xml", [&](const XmlElement& element) {
    const std::uint64_t format = parse_count(element["numFmtId"]).value_or(0);
    if (element.depth == 2) are_of_cells = element.tag == "cellXfs";
    if (element.tag == "numFmt" && element.depth == 3) is_date[format] = is_date_code(element["formatCode"]);
    if (element.tag == "xf" && are_of_cells) book.style_is_date.push_back(is_date[format]);
    return false;
  });
}

class SheetText {
 public:
  explicit SheetText(const Book& book) : book_(book) {}

  bool start(const XmlElement& element) {
    if (element.tag == "row") {
      const std::uint64_t row = parse_count(element["r"]).value_or(row_ + 1);
      if (row <= row_ || row > most_rows) fail_workbook("has rows out of order");
      rows_.resize(row_ = row);
      column_ = tabs_ = 0;
      has_hidden_rows_ = has_hidden_rows_ || element["hidden"] == "1" || element["hidden"] == "true";
    } else if (element.tag == "c") {
      start_cell(element);
    }
    if (element.tag == "f") is_formula_ = true;
    if (element.tag == "rPh") is_phonetic_ = true;
    return element.tag == "v" || (element.tag == "t" && !is_phonetic_);
  }

  void end(std::string_view tag, std::string_view text) {
    value_ += text;
    if (tag == "c") add_cell();
  }

  [[nodiscard]] Sheet finish(const std::string& name) && {
    Sheet sheet{.name = name};
    // A row ends where its last cell does, so one more tab shows that a second name is empty.
    for (const std::string& row : rows_)
      sheet.text.append(row).append(widest_ > 1 && !row.empty() ? "\t\n" : "\n");
    if (dates_ > 0) {
      sheet.notices.push_back(
          fmt::format("the sheet has {}, first in {}, read as {}; a gene's name such as SEPT2 may have been "
                      "turned into a date",
                      counted(dates_, "date"), first_date_cell_, first_date_));
    }
    if (has_hidden_rows_) sheet.notices.emplace_back("the sheet's hidden rows are read too");
    return sheet;
  }

 private:
  static constexpr std::uint64_t most_rows = 1 << 20;
  static constexpr std::size_t most_columns = 1 << 14;

  void start_cell(const XmlElement& element) {
    std::size_t column = 0;
    for (const char letter : element["r"].substr(0, 4)) {
      if (letter >= 'A' && letter <= 'Z') column = 26 * column + (letter - 'A' + 1);
    }
    if (column == 0) column = column_ + 1;
    if (row_ == 0 || column <= column_ || column > most_columns) fail_workbook("has cells out of order");
    column_ = column;
    type_ = element["t"];
    const std::uint64_t style = parse_count(element["s"]).value_or(0);
    is_date_ = style < book_.style_is_date.size() && book_.style_is_date[style];
    is_formula_ = is_phonetic_ = false;
    value_.clear();
  }

  [[nodiscard]] std::string place() const { return fmt::format("row {}, column {}", row_, column_); }

  std::string as_date(std::string date) {
    if (dates_++ == 0) {
      first_date_cell_ = place();
      first_date_ = excerpt(date);
    }
    return date;
  }

  std::string shown_value() {
    if (type_ == "s") {
      const std::uint64_t index = parse_count(trim(value_)).value_or(UINT64_MAX);
      if (index >= book_.strings.size()) fail_workbook("lacks the text of " + place());
      return book_.strings[index];
    }
    if (type_ == "b") return value_ == "1" ? "TRUE" : "FALSE";
    if (type_ == "d") return as_date(value_.substr(0, 10));
    const auto number = type_.empty() || type_ == "n" ? parse_number(trim(value_)) : std::nullopt;
    if (!number) return value_;
    if (is_date_ && *number >= 0 && *number < 3e6) {
      const std::chrono::year_month_day date = book_.day_zero + std::chrono::days{static_cast<int>(*number)};
      return as_date(
          fmt::format("{}-{:02}-{:02}", int{date.year()}, unsigned{date.month()}, unsigned{date.day()}));
    }
    // One spelling, as 7 and 7.0 are one number and may be one name.
    return is_digits(value_) ? value_ : fmt::format("{}", *number);
  }

  void add_cell() {
    if (value_.empty() && is_formula_ && type_ != "str")
      fail_workbook("has a formula without its result in " + place());
    if (value_.empty()) return;
    std::string text = shown_value();
    std::ranges::replace_if(
        text, [](char letter) { return letter == '\n' || letter == '\r' || letter == '\t'; }, ' ');
    if (trim(text).empty()) return;
    if (text.find('"') != std::string::npos) text = '"' + doubled(text, '"') + '"';
    bytes_ += column_ - tabs_ + text.size();
    check_workbook_size(bytes_);
    rows_.back().append(column_ - 1 - tabs_, '\t').append(text);
    tabs_ = column_ - 1;
    widest_ = std::max(widest_, column_);
  }

  const Book& book_;
  std::vector<std::string> rows_;
  std::uint64_t row_ = 0;
  std::size_t column_ = 0;
  std::size_t tabs_ = 0;
  std::size_t widest_ = 0;
  std::size_t bytes_ = 0;
  std::string type_;
  std::string value_;
  bool is_date_ = false;
  bool is_formula_ = false;
  bool is_phonetic_ = false;
  bool has_hidden_rows_ = false;
  std::uint64_t dates_ = 0;
  std::string first_date_cell_;
  std::string first_date_;
};

bool has_cells(const Parts& parts, const SheetEntry& sheet) {
  bool found = false;
  parse_part(parts, sheet.path, [&](const XmlElement& element) {
    found = found || element.tag == "v" || element.tag == "is";
    return false;
  });
  return found;
}

const SheetEntry& choose_sheet(const Parts& parts, const Book& book, const std::string& wanted) {
  std::vector<std::string> names;
  std::vector<const SheetEntry*> chosen;
  for (const SheetEntry& sheet : book.sheets) {
    names.push_back(sheet.name);
    if (!wanted.empty() && lower_case(sheet.name) == lower_case(wanted)) return sheet;
    if (wanted.empty() && chosen.size() < 2 && !sheet.is_hidden &&
        (book.sheets.size() == 1 || has_cells(parts, sheet)))
      chosen.push_back(&sheet);
  }
  if (const std::uint64_t number = parse_count(wanted).value_or(0); number >= 1 && number <= names.size())
    return book.sheets[number - 1];
  if (chosen.size() == 1) return *chosen[0];
  throw ContentError(fmt::format(
      "the workbook has the sheets {}; choose a network's with --sheet, or save the one that you mean as CSV",
      excerpts(names)));
}

}  // namespace

bool belongs_to_workbook(std::string_view member) {
  return member == "mimetype" ||
         starts_with_any(member, {"[Content_Types].xml", "_rels/", "xl/", "docProps/", "customXml/",
                                  "docMetadata/", "META-INF/manifest.xml", "Configurations2/"});
}

Sheet read_sheet(Unpacker& archive, std::string member, const std::string& wanted) {
  const Parts parts = read_parts(archive, std::move(member));
  Book book;
  find_sheets(parts, book);
  const SheetEntry& entry = choose_sheet(parts, book, wanted);
  read_strings(parts, book);
  read_styles(parts, book);
  SheetText text(book);
  parse_part(
      parts, entry.path, [&](const XmlElement& element) { return text.start(element); },
      [&](std::string_view tag, std::string_view value) { text.end(tag, value); });
  return std::move(text).finish(entry.name);
}

}  // namespace betwixt
