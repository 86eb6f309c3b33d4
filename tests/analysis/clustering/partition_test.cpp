#include <gmock/gmock.h>
#include <igraph.h>

#include <random>

#include "drivers/analysis/clustering/partition_file.hpp"
#include "drivers/analysis/clustering/tree_formats.hpp"
#include "kernels/clustering/partition_scores.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

using testing::HasSubstr;
using Labels = std::vector<std::uint32_t>;

double by_igraph(const Partition& first, const Partition& second, igraph_community_comparison_t method) {
  const std::vector<igraph_integer_t> a(first.group_of.begin(), first.group_of.end());
  const std::vector<igraph_integer_t> b(second.group_of.begin(), second.group_of.end());
  igraph_vector_int_t a_view;
  igraph_vector_int_t b_view;
  double value = 0;
  igraph_compare_communities(igraph_vector_int_view(&a_view, a.data(), std::ssize(a)),
                             igraph_vector_int_view(&b_view, b.data(), std::ssize(b)), &value, method);
  return value;
}

TEST(PartitionScores, AgreeWithIgraph) {
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    std::mt19937 random(seed);
    const auto below = [&](std::uint32_t limit) { return static_cast<std::uint32_t>(random() % limit); };
    Labels a(20 + 7 * seed);
    Labels b;
    for (std::uint32_t& label : a) {
      label = below(2 + seed % 17);
      b.push_back(below(100) < seed ? label / 2 : below(1 + seed % 29));
    }
    const Partition first = partition_from_labels(a);
    const Partition second = partition_from_labels(b);
    const PartitionSimilarity ours = compare_partitions(first, second);
    EXPECT_NEAR(ours.nmi, by_igraph(first, second, IGRAPH_COMMCMP_NMI), 1e-12) << seed;
    EXPECT_NEAR(ours.adjusted_rand, by_igraph(first, second, IGRAPH_COMMCMP_ADJUSTED_RAND), 1e-11) << seed;
  }
}

TEST(PartitionScores, LambdaIsOverTheReferencesClusters) {
  const Partition three = partition_from_labels(Labels{0, 0, 1, 1, 2, 2});
  const Partition two = partition_from_labels(Labels{0, 0, 0, 1, 1, 1});
  const double sum = 2 * (2.0 / 3 + 1.0 / 4);
  EXPECT_DOUBLE_EQ(compare_partitions(three, two).jaccard_lambda, sum / 3);
  EXPECT_DOUBLE_EQ(compare_partitions(two, three).jaccard_lambda, sum / 2);
}

TEST(PartitionScores, TrivialPartitionsGiveNumbers) {
  const Partition whole = partition_from_labels(Labels{0, 0, 0});
  const Partition apart = partition_from_labels(Labels{0, 1, 2});
  for (const Partition& same : {whole, apart, partition_from_labels(Labels{0})})
    EXPECT_THAT(compare_partitions(same, same), testing::FieldsAre(same.group_count, 1, 1, 1));
  EXPECT_THAT(compare_partitions(whole, apart), testing::FieldsAre(1, 1, 0, 0));
}

/// Such as "a=1 b=1 ".
std::string assignments(std::string_view text, PartitionLayout layout = PartitionLayout::by_content) {
  const NamedPartition named = parse_partition(text, "file", layout);
  std::string found;
  for (Vertex v = 0; v < named.names.size(); ++v)
    found += named.names[v] + '=' + named.labels.at(named.partition.group_of[v]) + ' ';
  return found;
}

TEST(PartitionFile, EveryLayoutGivesTheSameClusters) {
  for (const char* text :
       {"1\ta\tb\n2\tc\n", "My modules\n\n1\ta\tb\n2\tc\n", "a,1\nb,1.0\nc,2\n", "a 1\nb 1\nc 2",
        "1,a\n1,b\n2,c\n", "\xEF\xBB\xBFname,cluster\r\na,1\r\nb,1\r\n\r\nc,2\r\n",
        "My modules\nDegree;Module;Gene symbol\n4;1;a\n5;1;b\n6;2;c\n7;NA;d\n",
        "what\twhere\na\t1\nb\t1\nc\t2\n",
        "\"protein\" \"cluster\"\n\"1\" \"a\" 1\n\"2\" \"b\" 1\n\"3\" \"c\" 2\n",
        R"({"clusters": [["a", "b"], ["c"]], "removed": [{"source": "a"}]})"}) {
    EXPECT_EQ(assignments(text), "a=1 b=1 c=2 ") << text;
  }
  for (const char* text :
       {"gene,x,y,z\na,1,0,0\nb,0,1,0\nc,0,0,1\n", "x y z\na 1 0 0\nb 0 1 0\nc 0 0 1\n",
        ",gene,x,y,z\n0,a,True,False,False\n1,b,False,True,False\n2,c,False,False,True\n"}) {
    EXPECT_EQ(assignments(text), "a=x b=y c=z ") << text;
  }
  EXPECT_EQ(assignments("gene,cluster,hub\na,0,1\nb,1,0\n"), "a=0 b=1 ");
  EXPECT_EQ(assignments("x a b\ny c\n", PartitionLayout::lines), "a=x b=x c=y ");
  EXPECT_EQ(assignments("1\t7\n2\t8\n", PartitionLayout::name_cluster), "1=7 2=8 ");
}

TEST(PartitionFile, WhatIsNoPartitionIsRefused) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "file: it has no clusters"},
           {"name,cluster\n", "file: it has no clusters"},
           {"name,cluster\na,1\nb,1\na,2\n", "file:4: 'a' is in a second cluster"},
           {"gene,x,y,z\na,1,0,1\nb,0,1,0\n", "file:2: 'a' is in a second cluster"},
           {"a 1\nheat shock 1\n", "file:2: the number of columns changes"},
           {R"({"clusters": [["a")", "cut short"},
           {R"({"version": 2, "clusters": [["a"]]})", "version 2"}}) {
    EXPECT_THAT(input_error_of([&, &bytes = text] { assignments(bytes); }), HasSubstr(message)) << text;
  }
}

TEST(MergeTree, IsTheRemovalsReadBackwards) {
  const Graph path(4, {{0, 1}, {1, 2}, {2, 3}});
  const std::vector<std::string> names{"a", "b c", "d'", "e"};
  const std::vector<Merge> merges = merge_tree(path, std::vector<Removal>{{1, 4}, {0, 1}});
  EXPECT_THAT(to_linkage(merges), testing::EndsWith("\n2\t3\t0\t2\n0\t1\t1\t2\n4\t5\t2\t4\n"));
  EXPECT_EQ(to_newick(merges, names), "(('d''':0,e:0):2,(a:1,'b c':1):1);\n");
}

TEST(MergeTree, MayBeAsDeepAsItHasLeaves) {
  constexpr Vertex leaves = 200'000;
  std::vector<Edge> edges;
  std::vector<Removal> removals;
  for (Vertex v = 1; v < leaves; ++v) {
    edges.push_back({0, v});
    removals.push_back({v - 1, 1});
  }
  const std::vector<std::string> names(leaves, "p");
  EXPECT_EQ(std::ranges::count(to_newick(merge_tree(Graph(leaves, edges), removals), names), '('),
            leaves - 1);
}

}  // namespace
}  // namespace betwixt
