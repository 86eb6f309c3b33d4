// --weights and --lengths.
#include <gmock/gmock.h>

#include "tests/networks/reading_cases.hpp"

namespace betwixt {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::string with_value(std::string text, std::string_view value) {
  for (std::size_t at = 0; (at = text.find('$')) != std::string::npos;) text.replace(at, 1, value);
  return text;
}

struct ValuedFile {
  /// Its edges have the values 2 and `$`.
  std::string text;
  std::string column;
  /// Where the second value is.
  int line = 0;
};

std::vector<ValuedFile> valued_files() {
  const std::string mitab = "\t-\t-\t-\t-\tMI:0018\t-\t-\ttaxid:1\ttaxid:1\t-\t-\t-\tother:9|mine:";
  return {{"a\tb\t2\nb\tc\t$\n", "3", 2},
          {"x,y,p,Strength\na,b,9,2\nb,c,9,$\n", "strength", 3},
          {"a b {'x': 9, 'weight': 2}\nb c {'weight': np.float64($), 'x': 9}\n", "weight", 2},
          {"x:1\tx:2" + mitab + "2\nx:2\tx:3" + mitab + "$\n", "mine", 2},
          {"*Vertices 3\n*Edges\n1 2 2\n2 3 $\n", "weight", 4},
          {"%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 2\n3 2 $\n", "value", 4},
          {"LEDA.GRAPH\nvoid\nint\n-2\n3\n|{}|\n|{}|\n|{}|\n2\n1 2 0 |{2}|\n2 3 0 |{$}|\n", "value", 11},
          {"graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 W 2 ]\n"
           "edge [ source 2 target 3 W \"$\" ] ]",
           "w", 2},
          {"<graphml><key id='k' for='edge' attr.name='w'/><graph><node id='a'/><node id='b'/><node id='c'/>"
           "<edge source='a' target='b'><data key='k'>2</data></edge>\n<edge source='b' target='c'><data "
           "key='k'>$ </data></edge></graph></graphml>",
           "w", 2}};
}

TEST(Values, AreReadOnlyWhenAskedFor) {
  std::vector<ValuedFile> files = valued_files();
  files.push_back({"3 2 1\n2 2\n1 2 3 $\n2 $\n", "weight"});
  for (const auto& [pattern, column, line] : files) {
    const std::string text = with_value(pattern, "0.5");
    SCOPED_TRACE(text);
    const Network weighted = read_bytes(text, "", {.weights = column});
    EXPECT_THAT(weighted.weights, ElementsAre(2, 0.5));
    EXPECT_THAT(weighted.lengths, IsEmpty());
    EXPECT_THAT(weighted.notices, testing::Not(Contains(HasSubstr("weights a"))));
    EXPECT_THAT(read_bytes(text, "", {.lengths = column}).lengths, ElementsAre(2, 0.5));
    const Network plain = read_bytes(text);
    EXPECT_THAT(plain.weights, IsEmpty());
    EXPECT_EQ(edges_of(plain), edges_of(weighted));
    EXPECT_THAT(error_reading(text, "", {.weights = "nothing"}), HasSubstr("--weights"));
  }
}

TEST(Values, MustBePositiveAndFinite) {
  for (const auto& [text, column, line] : valued_files()) {
    for (const char* value : {"0", "-1", "inf", "nan", "1e999", "NA", ""}) {
      EXPECT_THAT(error_reading(with_value(text, value), "", {.lengths = column}),
                  HasSubstr("net:" + std::to_string(line) + ": the "))
          << with_value(text, value);
    }
  }
  EXPECT_THAT(error_reading("1 2 3\n2 3 4\n", "", {.weights = "2"}), HasSubstr("column 2 holds names"));
  EXPECT_THAT(error_reading("from,to,w\na,b,0,5\n", "", {.weights = "w"}), HasSubstr("net:2:"));
}

TEST(Values, RepeatsKeepTheClosest) {
  const Network network = read_bytes("a b 2 2\nx y 7 8\nb c 1 1\nb a 3 3\nc c 9 9\na b 1 1.5\n", "",
                                     {.weights = "3", .lengths = "4"});
  EXPECT_THAT(network.weights, ElementsAre(3, 7, 1));
  EXPECT_THAT(network.notices,
              Contains(HasSubstr("highest weight and its shortest length; some listings differ")));
  const Network largest = keep_largest_component(network);
  EXPECT_THAT(largest.weights, ElementsAre(3, 1));
  EXPECT_THAT(largest.lengths, ElementsAre(1.5, 1));
}

TEST(Values, OfRowsLeftOutAreNotChecked) {
  EXPECT_THAT(
      read_bytes("a b 2\nb c 0\nb NA x\n", "", {.min_score = "1", .score_column = "3", .weights = "3"})
          .weights,
      ElementsAre(2));
}

}  // namespace
}  // namespace betwixt
