#include <gmock/gmock.h>

#include "tests/networks/reading_cases.hpp"

namespace betwixt {
namespace {

using testing::Contains;
using testing::HasSubstr;

std::string numbered_lines(int count, const std::function<std::string(int)>& line) {
  std::string text;
  for (int at = 1; at <= count; ++at) text += line(at) + '\n';
  return text;
}

TEST(Plausibility, OddEdgeListsAreRead) {
  using std::to_string;
  const std::vector<std::function<std::string(int)>> lists{
      [](int v) { return to_string(v) + " " + to_string(v + 1); },
      [](int v) { return to_string(v) + " " + to_string(v + 1) + " " + to_string(v * 5 % 9 + 1); },
      [](int v) { return to_string(v) + " " + to_string(v / 2) + " " + to_string(v % 3 + 1); },
      [](int v) { return to_string(v) + " hub ppi"; },
      [](int v) { return "hub " + to_string(v) + " 0.5"; },
      [](int v) { return "a" + to_string(v) + " b" + to_string(v); },
      [](int v) { return "drug" + to_string(v % 4) + "\t" + to_string(900 + v % 5) + "\thuman\tmouse"; },
      [](int v) { return to_string(100 + v % 4) + " " + to_string(v % 5 + 1) + " " + to_string(v % 3 + 1); },
      [](int v) { return "4932." + to_string(v) + "1 4932." + to_string(v / 2) + "1"; },
      [](int v) { return "(R)-acid " + to_string(v) + "\t[Ca" + to_string(v / 2) + "+]"; },
      [](int v) { return "(0, " + to_string(v) + ")\t(0, " + to_string(v / 2) + ")"; },
      [](int v) { return "Node " + to_string(v) + ",Node " + to_string(v / 2); },
      [](int v) { return "miR-" + to_string(v % 4) + "-5p\t5'-end " + to_string(v % 5); },
      [](int v) { return "node" + to_string(v) + " node" + to_string(v + 1) + "\n"; },
      [](int v) {
        return "# part " + to_string(v) + "\ng" + to_string(v) + "\tg" + to_string(v / 2) +
               (v % 2 == 0 ? "\tweak" : "");
      },
      [](int v) { return "#  " + to_string(v) + "\n" + to_string(v) + " " + to_string(v + 1); }};
  for (const auto& line : lists) {
    for (const int count : {3, 4, 5, 12}) {
      const std::string text = numbered_lines(count, line);
      Network network;
      EXPECT_EQ(input_error_of([&] { network = read_bytes(text); }), "no InputError") << text;
      EXPECT_EQ(edges_of(network), edges_of(read_bytes(text, "", {.columns = "1,2", .header = "no"})))
          << text;
    }
  }
  expect_edges("edge-list", {{"1 2 3\n2 3 1\n3 1 2\n", "1~2;2~3;3~1;"},
                             {"from to weight\n0 1 1\n1 2 1\n2 0 1\n", "0~1;1~2;2~0;"},
                             {"dl N\nN Su(H)\n", "dl~N;N~Su(H);"},
                             {"a b\n\nACC FASN\nb c\n", "a~b;ACC~FASN;b~c;"},
                             {"source,target\n1.5,a\n2.5,b\n", "1.5~a;2.5~b;"}});
}

TEST(Plausibility, WhatCannotBeMeantIsRefusedUnlessOverruled) {
  using std::to_string;
  const std::vector<ReadingCase> cases{
      {numbered_lines(6, [](int v) { return "Y" + to_string(v) + "W\tKIN" + to_string(v); }),
       "map one to one"},
      {numbered_lines(6, [](int v) { return "KIN" + to_string(v) + "\t" + to_string(v % 3 + 2); }),
       "one number for each name"},
      {numbered_lines(8, [](int v) { return to_string(v) + " 20 3 4 5 6 7 8"; }), "the table is square"},
      {numbered_lines(6,
                      [](int v) { return to_string(v) + ",d" + to_string(v % 2) + ",g" + to_string(v % 3); }),
       "number the rows"},
      {"a,0.5\nb,0.25\n", "column 2 holds weights"},
      {",a,b,c\na,0,2,3\nb,2,0,0\nc,3,0,0\nTotal,5,2,3\n", "like an adjacency matrix"},
      {"a,b,c,d,e\nabout 0,1,1,0,0\n1,0,1,0,0\n1,1,0,1,0\n0,0,1,0,1\n0,0,0,1,0\n", "only yes or no"},
      {"a;b;c;x\nb;c;;y\nc;d;a;z\n", "like an adjacency list"},
      {"SUID,interaction,w\n71,pp,0.5\n72,pp,0.25\n", "has the title 'SUID'"},
      {"gene,x,y\na,0,1\nb,1,0\nc,1,1\nd,0,1\n", "only yes or no"},
      {"0 5 6\n1 5 7\n2 6 7\n3 7 8\n4 8 6\n", "add --columns 2,3"},
      {"a 2\nb {}\nc {}\nb 1\nc {}\n", "carry brackets"},
      {"'a','b'\n'b','c'\n", "carry brackets, quotes"},
      {"a b c\nb c d\nc d a\nd a b\n", "--format adjacency-list"},
      {"1 a\n2 b\n3 c\n# edges\n1 2\n2 3\n", "net:5: a second table"},
      {numbered_lines(3000, [](int v) { return to_string(v) + "\t" + to_string(v / 2); }) +
           "\nnode\tcolour\n1\tred\n",
       "net:3002: a second table"}};
  for (const auto& [text, reason] : cases) {
    SCOPED_TRACE(text.substr(0, 200));
    EXPECT_THAT(error_reading(text), HasSubstr(reason));
    EXPECT_EQ(edges_of(read_bytes(text, "edge-list")), edges_of(read_bytes(text, "", {.columns = "1,2"})));
  }
  EXPECT_THAT(read_bytes("a,0.5\nb,0.25\n", "edge-list").notices, Contains(HasSubstr("holds weights")));
}

TEST(Scores, ColumnIsNamedAndNeverACost) {
  const std::string table = "a,b,nscore,score,p.value\nx,y,1,9,0.5\ny,z,9,1,0.01\n";
  EXPECT_EQ(edges_of(read_bytes(table, "", {.min_score = "5"})), "x~y;");
  EXPECT_THAT(error_reading(table, "", {.max_score = "0.05"}), HasSubstr("--score-column"));
  EXPECT_EQ(edges_of(read_bytes(table, "", {.score_column = "p.value", .max_score = "0.05"})), "y~z;");
  for (const std::string title : {"FDR", "p", "e-value", "distance", "cost_score", "adj.P.Val"}) {
    EXPECT_THAT(error_reading("from,to," + title + "\nx,y,1\n", "", {.min_score = "0"}),
                HasSubstr("--score-column"))
        << title;
  }
  EXPECT_THAT(read_bytes(seed("gexf.gexf"), "", {.min_score = "0"}).notices,
              Contains("--min-score goes by the attribute 'weight'"));
}

}  // namespace
}  // namespace betwixt
