// Files as other programs write them, each of a kind that is easily misread. They are in inputs/.
#include <gmock/gmock.h>

#include <iterator>
#include <sstream>

#include "drivers/base/system/strings.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

struct InputCase {
  std::string command;
  int status = 0;
  /// What it prints on either stream, with one space for any white space.
  std::vector<std::string> says;
};

std::vector<std::string> words_in(const std::string& text) {
  std::istringstream stream(text);
  return {std::istream_iterator<std::string>(stream), {}};
}

TEST(Inputs, AreReadRightlyOrRefused) {
  const std::string toy = "vertices 6 (0 isolated) edges 7 ";
  const std::string first_term = "1 GO:0000001 GO:0000001 3 3 3 2 0.05 ";
  const std::string red = "1 red red 3 3 3 2 0.05 ";
  const std::string blue = "2 blue blue 3 3 3 2 0.05 ";
  const std::vector<InputCase> cases{
      {"info cytoscape-edge-table.csv", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info cytoscape-edge-table2.csv", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info matrix-diagonal.csv", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info matrix-01-noname.csv", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info extended-sif.txt", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info weighted.sif", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info pandas-01.csv", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info adjacency-list.csv", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info weighted.lgl", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info pandas-hash-title.tsv", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info plain.lgl", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info nx.adjlist", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info toy.gexf", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info toy.xgmml", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info node-link.json", 0, {toy, "'KIN1' - 'KIN2'", "'KIN3', degree 3"}},
      {"info mtx-size-commented.mtx", 0, {toy}},
      {"info toy.dimacs", 0, {toy}},
      {"info toy.dimacs --format edge-list", 0, {toy}},
      {"info paired-orf-symbol.tsv --columns 1,3", 0, {toy}},
      {"info space-then-tab.txt --separator space", 0, {toy}},
      {"info paired-orf-symbol.tsv", 2, {"map one to one", "add --columns 1,3"}},
      {"info space-then-tab.txt", 2, {"add --separator space"}},
      {"info matrix-self-loops.csv", 0, {"vertices 5 (0 isolated) edges 3 self-loops 2"}},
      {"info python-dict.cyjs", 2, {"not JSON"}},
      {"info tuples.txt", 2, {"carry brackets"}},
      {"info gephi.gdf", 2, {"like GDF"}},
      {"info ucinet.dl", 2, {"like UCINET DL"}},
      {"info r-sci.tsv", 0, {"'1e+05' is not the same as 100000"}},
      {"info cost.tsv --min-score 0.45", 2, {"--score-column"}},
      {"info pvalue.tsv --min-score 0.45", 2, {"--score-column"}},
      {"info pvalue.tsv --max-score 0.45", 0, {"goes by column 3, 'pvalue'", "edges 4 "}},
      {"info string-api.tsv --min-score 0.5", 0, {"goes by column 6, 'score'", "edges 5 "}},
      {"enrich net.tsv --partition clusters.tsv --max-q 1 --annotation not.gaf", 0, {first_term}},
      {"enrich net.tsv --partition clusters.tsv --max-q 1 --annotation terms-comma.tsv",
       0,
       {"4 tests", first_term}},
      {"enrich net-entrez.tsv --max-q 1 --annotation gene2go.tsv --annotation-columns 2,3", 0, {first_term}},
      {"enrich net-entrez.tsv --max-q 1 --annotation gene2go.tsv --annotation-columns GeneID,GO_ID",
       0,
       {first_term}},
      {"enrich net-entrez.tsv --max-q 1 --annotation gene2go.tsv", 0, {"1 GO:0000001 toy 3 3 3 2 0.05 "}},
      {"enrich net.tsv --partition clusters.tsv --max-q 1 --annotation sets-no-description.txt",
       0,
       {"1 red red 3 3 4 1.5 0.2 ", "count as members"}},
      {"enrich net.tsv --partition clusters.tsv --max-q 1 --annotation sets-same-name.gmt",
       0,
       {"1 red first 3 3 3 2 0.05 ", "kept apart"}},
      {"enrich net.tsv --partition clusters.tsv --max-q 1 --annotation membership-matrix.csv",
       0,
       {red, blue}},
      {"enrich net.tsv --partition clusters.tsv --max-q 1 --annotation sets-weights.gmt", 0, {red, blue}},
      {"enrich net.tsv --annotation sets.gmt --max-q 1 --partition string-clusters.tsv", 0, {red, blue}},
      {"compare gb-long-base.json gb-long-new.json",
       1,
       {"bytes:1024… 101 ns 101 ns", "bytes:4096… 100 ns 201 ns"}},
      {"compare gb-skip-base.json gb-skip-new.json", 0, {"BM_gpu is not judged"}},
      {"compare gb-base.json gb-skip-base.json", 0, {"1 same"}},
      {"compare gb-skip-base.json gb-base.json", 2, {"[missing]"}},
      {"compare pytest-benchmark.json pytest-benchmark.json",
       2,
       {"pytest-benchmark's JSON, not Google Benchmark's"}},
      {"compare gb-base.json gb-nan-old.json", 1, {" 1.999 "}},
  };
  for (const auto& [command, status, says] : cases) {
    SCOPED_TRACE(command);
    std::vector<std::string> arguments = words_in(command);
    arguments.insert(arguments.begin(), betwixt_program());
    const ProcessResult result =
        run_process({.arguments = arguments, .working_folder = BETWIXT_SOURCE_DIR "/tests/cli/inputs"});
    EXPECT_EQ(result.exit_status, status);
    for (const std::string& text : says)
      EXPECT_THAT(joined(words_in(result.errors + result.output), " "), testing::HasSubstr(text));
  }
}

}  // namespace
}  // namespace betwixt
