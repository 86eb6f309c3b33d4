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
      {numbered_lines(3000, [](int v) { return to_string(v) + "\t" + to_string(v + 7000); }),
       "net: the two columns map one to one"},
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

// Sorted, with numbers for names, five edges from each vertex, and no edge twice.
std::string ring_edge(int row, int vertices, const std::string& between) {
  const int source = (row - 1) / 5;
  const int step = (row - 1) % 5 * (vertices / 11) + row * 7 % (vertices / 11) + 1;
  return std::to_string(source) + between + std::to_string((source + step) % vertices);
}

TEST(Plausibility, NumberedVerticesAreToldFromOtherNumbers) {
  using std::to_string;
  // The longer list does not fit the sample.
  for (const int vertices : {60, 3000}) {
    SCOPED_TRACE(vertices);
    const auto lines = [&](const std::function<std::string(int)>& line) {
      return numbered_lines(5 * vertices, line);
    };
    const auto edge = [&](int row, const std::string& between = "\t") {
      return ring_edge(row, vertices, between);
    };
    const std::string meant = edges_of(read_bytes(lines(edge)));
    for (const std::string& text :
         {"from\tto\tweight\n" + lines([&](int row) { return to_string(row) + '\t' + edge(row) + "\t0.5"; }),
          "V1\tV2\n" + lines([&](int row) { return to_string(row) + '\t' + edge(row); }),
          "0,1,2\n" + lines([&](int row) { return edge(row, ",") + ",0.5"; }),
          lines([&](int row) { return "0.5\t" + edge(row); }),
          lines([&](int row) { return edge(row) + '\t' + to_string(row * 37 % 999 + 1); })}) {
      EXPECT_TRUE(edges_of(read_bytes(text)) == meant) << text.substr(0, 60);
    }
    for (const auto& [text, columns] : std::vector<ReadingCase>{
             {lines([&](int row) { return "9606\t" + edge(row); }), "2,3"},
             {lines([&](int row) { return "e" + to_string(row) + '\t' + edge(row); }), "2,3"},
             {lines([&](int row) { return edge(row, row % 3 == 0 ? "\t-1\t" : "\t1\t"); }), "1,3"}}) {
      EXPECT_THAT(error_reading(text), HasSubstr("add --columns " + columns)) << text.substr(0, 60);
    }
  }
  const auto shuffled = [](int row) {
    return to_string(row * 77 % 300) + ',' + ring_edge(row * 77 % 300 + 1, 60, ",");
  };
  EXPECT_THAT(error_reading(numbered_lines(300, shuffled)), HasSubstr("number the rows; add --columns 2,3"));
}

TEST(Plausibility, DataFramesKeepTheirMeaning) {
  expect_edges("edge-list", {{"u\tv\n1\ta\tb\n2\tb\tc\n", "a~b;b~c;"},
                             {",level_0,level_1,0\n0,a,b,0.5\n1,b,c,0.25\n", "a~b;b~c;"},
                             {"from\tto\n1\t2\t5\n2\t3\t1\n3\t4\t2\n", "1~2;2~3;3~4;"}});
  EXPECT_THAT(read_bytes("0,1\n0,2\n1,2\n2,3\n").notices, Contains(HasSubstr("if it is a header")));
  expect_edges("adjacency-matrix",
               {{"7,0,1,0,0,0\n3,1,0,1,0,0\n9,0,1,0,1,0\n4,0,0,1,0,1\n5,0,0,0,1,0\n", "7~3;3~9;9~4;4~5;"}});
  for (const auto& [text, reason] : std::vector<ReadingCase>{
           {",0,1,2\n0,1,2.0,3.0\n1,0,2.0,\n2,0,1.0,\n3,0,,\n", "like an adjacency list"},
           {",a,b,c,d\n,1,0.3,0.4,0\n,0.3,1,0.5,0\n,0.4,0.5,1,0.6\n,0,0,0.6,1\n", "the table is square"},
           {"| from | to |\n|:---|:---|\n| a | b |\n", "Markdown"},
           {"<table border=\"1\">\n  <thead>\n", "HTML"}}) {
    EXPECT_THAT(error_reading(text), HasSubstr(reason));
  }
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
