#pragma once

#include <fmt/format.h>

#include "tests/support/zipped.hpp"

namespace betwixt {

inline std::string text_cell(const std::string& text) {
  return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
}

/// An .xlsx file of sheets, each a name and its rows. Its strings are "alpha" and "beta", and style 1 is a
/// date.
inline std::string workbook(const std::vector<std::pair<std::string, std::string>>& sheets) {
  std::vector<std::pair<std::string, std::string>> parts{{"[Content_Types].xml", "<Types/>"}};
  std::string list;
  std::string relations;
  for (const auto& [name, rows] : sheets) {
    parts.emplace_back("xl/worksheets/" + name + ".xml",
                       "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    list += fmt::format("<sheet name='{0}' r:id='r{0}'/>", name);
    relations += fmt::format("<Relationship Id='r{0}' Target='worksheets/{0}.xml'/>", name);
  }
  parts.insert(
      parts.end(),
      {{"xl/workbook.xml", "<workbook><sheets>" + list + "</sheets></workbook>"},
       {"xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>"},
       {"xl/sharedStrings.xml",
        "<sst><si><t>alpha</t></si><si><r><t>be</t></r><r><t>ta</t></r><rPh><t>x</t></rPh></si></sst>"},
       {"xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></styleSheet>"}});
  return zipped(parts);
}

}  // namespace betwixt
