#include <gmock/gmock.h>

#include "tests/networks/reading_cases.hpp"
#include "tests/networks/workbooks.hpp"

namespace betwixt {
namespace {

using testing::Contains;
using testing::HasSubstr;

constexpr const char* shared_pair = "<c t='s'><v>0</v></c><c t='s'><v>1</v></c>";

std::string sheet_row(const std::string& cells) { return "<row>" + cells + "</row>"; }

TEST(Workbook, ReadsEveryKindOfCell) {
  const Network network = read_bytes(
      workbook({{"S1", sheet_row(shared_pair) + sheet_row(text_cell("a, \"b\"\nc") + "<c><v>7.0</v></c>") +
                           sheet_row("<c t='str'><f>A1</f><v>alpha</v></c><c s='1'><v>45537</v></c>") +
                           sheet_row(text_cell("lone") + "<c s='1'/>")}}));
  EXPECT_EQ(edges_of(network), "alpha~beta;a, \"b\" c~7;alpha~2024-09-02;");
  EXPECT_THAT(network.notices, Contains(HasSubstr("first in row 3, column 2")));
  EXPECT_THAT(network.notices, Contains(HasSubstr("1 row with an empty cell")));
}

TEST(Workbook, SheetIsChosenAndNeverGuessed) {
  const std::string other = sheet_row("<c r='C1'><v>1</v></c><c r='D1'><v>2</v></c>");
  const std::string two = workbook({{"First", sheet_row(shared_pair)}, {"Second", other}});
  EXPECT_THAT(error_reading(two), HasSubstr("'First', 'Second'; choose a network's with --sheet"));
  EXPECT_EQ(edges_of(read_bytes(two, "", {.sheet = "second"})), "1~2;");
  EXPECT_EQ(edges_of(read_bytes(two, "", {.sheet = "1"})), "alpha~beta;");
  EXPECT_EQ(edges_of(read_bytes(workbook({{"Empty", ""}, {"Full", other}}))), "1~2;");
  EXPECT_THAT(error_reading("a b\n", "", {.sheet = "1"}), HasSubstr("leave --sheet out"));
}

TEST(Workbook, DamageIsFound) {
  const auto book = [](const std::string& rows) { return workbook({{"S1", rows}}); };
  expect_errors({{book(sheet_row("<c t='s'><v>9</v></c>")), "lacks the text of row 1, column 1"},
                 {book(sheet_row("<c><f>A2</f></c>")), "a formula without its result"},
                 {book("<row r='2'/><row r='1'/>"), "rows out of order"},
                 {book("<row r='4000000000'/>"), "rows out of order"},
                 {book(sheet_row(shared_pair)).substr(0, 300), "cut off"}});
  EXPECT_THAT(error_reading(book("<row r='7'>" + std::string(shared_pair) + "<c><v>0</v></c></row>"), "",
                            {.weights = "3"}),
              HasSubstr("net(S1):7: the weight"));
}

}  // namespace
}  // namespace betwixt
