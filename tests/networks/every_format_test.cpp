// What must hold of all formats: the options and the ways in which people save files.
#include <gmock/gmock.h>

#include <clocale>
#include <cstdlib>
#include <set>

#include "drivers/networks/formats/read_network.hpp"
#include "tests/networks/reading.hpp"

namespace betwixt {
namespace {

using testing::AllOf;
using testing::HasSubstr;

std::map<std::string, std::string> seeds() {
  std::map<std::string, std::string> texts;
  for (const auto& entry : std::filesystem::directory_iterator(seed_folder())) {
    if (entry.is_regular_file()) texts[entry.path().filename()] = read_file(entry.path());
  }
  return texts;
}

std::string replaced(std::string text, std::string_view old, std::string_view with) {
  for (std::size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += with.size()) {
    text.replace(at, old.size(), with);
  }
  return text;
}

// The seeds have only two letters beyond ASCII.
std::string windows_1252(const std::string& text) {
  return replaced(replaced(text, "ö", "\xf6"), "ß", "\xdf");
}

std::string utf16(const std::string& text) {
  std::string wide = "\xff\xfe";
  for (const char letter : windows_1252(text)) wide += {letter, '\0'};
  return wide;
}

void expect_same(const std::string& clean, const std::map<std::string, std::string>& variants) {
  const Network expected = read_bytes(clean);
  for (const auto& variant : variants) {
    SCOPED_TRACE(variant.first + "\n" + variant.second);
    Network network;
    EXPECT_EQ(input_error_of([&] { network = read_bytes(variant.second); }), "no InputError");
    EXPECT_EQ(edges_of(network), edges_of(expected));
    EXPECT_EQ(network.names, expected.names);
  }
}

TEST(EveryFormat, IsRecognisedByContent) {
  std::set<std::string> formats;
  for (const auto& [name, text] : seeds()) {
    const Network network = read_bytes(text);
    EXPECT_EQ(network.format, name.substr(0, name.find('.')));
    EXPECT_EQ(network.graph.edges(), (std::vector<Edge>{{0, 1}, {0, 2}, {1, 2}, {2, 3}})) << name;
    EXPECT_EQ(network.names.size(), 4) << name;
    EXPECT_EQ(read_bytes(text, network.format).names, network.names);
    formats.insert(network.format);
  }
  EXPECT_THAT(formats, testing::ElementsAreArray(format_names()));
}

TEST(EveryFormat, SurvivesEditors) {
  for (const auto& [name, text] : seeds()) {
    const bool is_json = text.starts_with('{') || text.starts_with('[');
    const std::string note = text.starts_with('<') ? "<!-- note -->\n"
                             : name == "lgl.lgl"   ? "\n"
                                                   : "\n# note\n";
    expect_same(text, {{"byte-order mark", "\ufeff" + text},
                       {"UTF-16", utf16(text)},
                       {"Windows-1252", windows_1252(text)},
                       {"CRLF", replaced(text, "\n", "\r\n")},
                       {"CR", replaced(text, "\n", "\r")},
                       {"stray spaces", " " + replaced(replaced(text, "\t", " \t "), "\n", " \n ")},
                       {"blank lines", "\n" + replaced(text, "\n", "\n\n")},
                       {"no last newline", text.substr(0, text.size() - 1)}});
    if (is_json) continue;
    expect_same(text, {{"comments", "# saved by hand, twice\n" + replaced(text, "\n", note)},
                       {"title", "Interactions of four proteins\n\n" + text}});
  }
}

TEST(EveryFormat, TablesSurviveSpreadsheets) {
  for (const auto& [name, text] : seeds()) {
    if (text.find('\t') == std::string::npos || text.starts_with('#')) continue;
    std::string quoted =
        '"' + replaced(replaced(replaced(text, "\"", "\"\""), "\t", "\"\t\""), "\n", "\"\n\"");
    quoted.pop_back();
    std::string header = name == "edge-list.tsv" ? "bait\tprey\n" : "first\tsecond\tthird\tfourth\n";
    if (name == "mitab.25") header.clear();
    expect_same(text, {{"quotes", quoted},
                       {"commas", replaced(quoted, "\t", ",")},
                       {"semicolons", replaced(quoted, "\t", ";")},
                       {"header", header + text},
                       {"title and header", std::string("Table S1\t\t\n\t\t\n").append(header).append(text)},
                       {"extra columns", replaced(text, "\n", "\tseen twice\t7\n")},
                       {"empty columns", replaced(text, "\n", "\t\t\n")}});
  }
}

TEST(EveryFormat, IgnoresTheLocale) {
  const Scratch locales;
  const std::string name = "tr_TR.ISO-8859-9";  // It has a decimal comma, and i is not the lower case of I.
  ASSERT_TRUE(
      run_process({{"localedef", "-i", "tr_TR", "-f", "ISO-8859-9", locales.path() / name}}).succeeded());
  setenv("LOCPATH", locales.path().c_str(), 1);
  ASSERT_NE(std::setlocale(LC_ALL, name.c_str()), nullptr);
  EXPECT_EQ(edges_of(read_bytes("ID A;ID B;WEIGHT\nI;é;0.5\nI;b;0,7\nI;c;0.25\n", "", {.min_score = "0.3"})),
            "I~é;I~b;");
  EXPECT_EQ(edges_of(read_bytes("*VERTICES 2\n*EDGESLIST\n1 2\n")), "1~2;");
  std::setlocale(LC_ALL, "C");
  unsetenv("LOCPATH");
}

std::string names_in(std::string_view name, const ReadOptions& options) {
  std::string names;
  for (const std::string& vertex : read_bytes(seed(name), "", options).names) names += vertex + ' ';
  return names;
}

EdgeId edges_in(std::string_view name, const ReadOptions& options) {
  return read_bytes(seed(name), "", options).graph.edge_count();
}

TEST(Options, ChooseColumns) {
  const std::string table = "x,y,z\na,b,c\nd,e,f\n";
  EXPECT_EQ(edges_of(read_bytes(table, "", {.columns = "Z,x"})), "c~a;f~d;");
  EXPECT_EQ(edges_of(read_bytes("Title\n#" + table, "", {.columns = "y,z"})), "b~c;e~f;");
  EXPECT_EQ(edges_of(read_bytes(table, "", {.columns = "1,3", .header = "yes"})), "a~c;d~f;");
  EXPECT_EQ(edges_of(read_bytes("from to\n1 2\n", "", {.header = "no"})), "from~to;1~2;");
  EXPECT_EQ(edges_of(read_bytes("a,b c\n", "", {.separator = "space"})), "a,b~c;");
  EXPECT_EQ(names_in("hprd.txt", {.columns = "1,4"}), "alpha Größe gamma ");
  EXPECT_THAT(error_reading(table, "", {.columns = "1,4"}),
              HasSubstr("net:1: expected two names in columns 1 and 4"));
  EXPECT_THAT(error_reading("from,to\na,b\n", "", {.columns = "from,tu"}), HasSubstr("one of 'from', 'to'"));
}

TEST(Options, ChooseIdentifiers) {
  for (const char* name : {"dip.txt", "biogrid.tab2", "biogrid.tab3", "mitab.25", "mitab.28"}) {
    EXPECT_EQ(names_in(name, {.id = "symbol"}), "alpha Größe gamma delta ") << name;
  }
  EXPECT_EQ(names_in("hprd.txt", {.id = "symbol"}), "alpha Größe gamma HPRD:90004 ");
  EXPECT_EQ(names_in("dip.tab", {.id = "UniProt"}), "U1 U2 U3 DIP:90004N ");
  EXPECT_EQ(names_in("mitab.27", {.id = "uniprot"}), "U1 U2 U3 intact:E4 ");
  EXPECT_EQ(names_in("biogrid.tab3", {.id = "uniprot"}), "U1 U2 U3 U4 ");
  EXPECT_EQ(names_in("biogrid.tab2", {.id = "entrez"}), "501 502 503 BioGRID:104 ");
  EXPECT_EQ(names_in("gml.gml", {.id = "orf"}), "Y1 Y2 Y3 Y4 ");
  EXPECT_EQ(names_in("graphml.graphml", {.id = "id"}), "n1 n2 n3 n4 ");
  EXPECT_EQ(edges_of(read_bytes("id_a,symbol_a,id_b,symbol_b\n1,a,2,b\n", "", {.id = "symbol"})), "a~b;");
  EXPECT_THAT(error_reading(seed("biogrid.tab2"), "", {.id = "uniprot"}),
              HasSubstr("one of 'biogrid', 'symbol'"));
  EXPECT_THAT(error_reading(seed("mitab.25"), "", {.id = "pdb"}), HasSubstr("one of 'intact', 'uniprot'"));
}

TEST(Options, FilterByScore) {
  for (const char* name : {"edge-list.csv",
                           "edge-list.txt",
                           "biogrid.tab3",
                           "mitab.25",
                           "konect.txt",
                           "pajek.net",
                           "matrix-market.mtx",
                           "leda.gw",
                           "gml.gml",
                           "graphml.graphml",
                           "gexf.gexf",
                           "xgmml.xgmml",
                           "cx.cx",
                           "cx.cx2",
                           "cyjs.cyjs",
                           "node-link.json",
                           "lgl.lgl",
                           "dimacs.col",
                           "adjacency-matrix.csv",
                           "cytoscape-table.csv"}) {
    EXPECT_EQ(edges_in(name, {.min_score = "0.2"}), 3) << name;
    EXPECT_THAT(read_bytes(seed(name), "", {.max_score = "0.35"}).notices,
                testing::Contains(HasSubstr("with scores from 0.4")))
        << name;
  }
  EXPECT_EQ(edges_in("string.txt", {.min_score = "400"}), 1);
  EXPECT_EQ(names_in("string.txt", {.min_score = "400", .score_column = "experimental"}), "9606.P1 9606.P2 ");
  EXPECT_EQ(names_in("mitab.26", {.min_score = "4", .score_column = "author score"}), "intact:E1 intact:E2 ");
  EXPECT_THAT(error_reading("from,to,weight\na,b,0,5\n", "", {.min_score = "0"}), HasSubstr("decimal comma"));
  EXPECT_THAT(error_reading("a b 1 2\n", "", {.min_score = "1"}), HasSubstr("--score-column"));
  EXPECT_THAT(error_reading(replaced(seed("mitab.25"), "intact-mi", "my"), "", {.min_score = "1"}),
              HasSubstr("several scores"));
  EXPECT_THAT(error_reading(seed("gml.gml"), "", {.min_score = "700"}),
              AllOf(HasSubstr("no edges"), HasSubstr("scores up to 0.4")));
}

TEST(Options, FilterByTaxonTypeAndMethod) {
  for (const char* name : {"edge-list.csv", "biogrid.tab2", "mitab.25"}) {
    EXPECT_EQ(edges_in(name, {.taxon = "9606"}), 3) << name;
    EXPECT_EQ(edges_in(name, {.taxon = "9606,10090"}), 4) << name;
    EXPECT_EQ(edges_in(name, {.interaction_type = "physical"}), 3) << name;
    EXPECT_EQ(edges_in(name, {.experiment_type = "Two-hybrid"}), 2) << name;
    EXPECT_EQ(edges_in(name, {.taxon = "9606", .experiment_type = "two hybrid"}), 1) << name;
  }
  EXPECT_EQ(edges_in("hprd.txt", {.experiment_type = "two-hybrid"}), 2);
  EXPECT_EQ(edges_in("mitab.27", {.interaction_type = "MI:0407,colocalization"}), 2);
  EXPECT_EQ(edges_in("sif.sif", {.interaction_type = "pp"}), 3);
  EXPECT_THAT(error_reading(seed("string.txt"), "", {.taxon = "960"}), HasSubstr("such as with '9606'"));
}

TEST(Options, NoneIsIgnored) {
  EXPECT_THAT(error_reading(seed("pajek.net"), "", {.taxon = "1"}), HasSubstr("--taxon does not apply"));
  EXPECT_THAT(error_reading("a b\n", "", {.taxon = "1"}), HasSubstr("--taxon needs columns"));
  EXPECT_THAT(error_reading("a b\n", "", {.id = "symbol"}), HasSubstr("no two titles hold 'symbol'"));
  EXPECT_THAT(error_reading("a b\n", "", {.columns = "0,1"}), HasSubstr("--columns takes two"));
}

}  // namespace
}  // namespace betwixt
