#include <gmock/gmock.h>

#include "tests/networks/reading_cases.hpp"

namespace betwixt {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

std::string mitab_row(const std::string& first, const std::string& second, const std::string& more = "") {
  return first + "\t" + second + "\t-\t-\t-\t-\tMI:0018(two hybrid)\t-\t-\ttaxid:1\ttaxid:1\t-\t-\t-\t-" +
         more + "\n";
}

TEST(Dip, ReadsBothLayouts) {
  const std::string row = "DIP:1E\tDIP:1N\t\t\tPIR:x\t\tDIP:2N\t\t\t\t\n";
  expect_edges("dip",
               {{row, "DIP:1N~DIP:2N;"}, {"DIP:1N\tAB\tY1\tDIP:2N\t\tY2\tDIP:1E\t\n", "DIP:1N~DIP:2N;"}});
  expect_errors({{row + "DIP:2E\tDIP:1N\t\t\t\t\tDIP:3", "net:2: columns 2 and 7"}});
  expect_edges("edge-list", {{"DIP:1N\tDIP:2N\n", "DIP:1N~DIP:2N;"}});
}

TEST(Hprd, ProteinIsItsId) {
  const std::string rows = "-\t90001\tNP_1.1\t-\t90002 \tNP_2.1\tin vivo;in vitro\t1,2\n";
  expect_edges("hprd", {{rows, "90001~90002;"}});
  expect_errors({{rows + "AB\t90003\n", "net:2: expected a symbol"},
                 {"-\t90001.0" + rows.substr(7) + rows, "net:1: expected a symbol"}});
}

TEST(Mitab, TakesFirstIdsAndLeavesOutWhatIsNoInteraction) {
  std::string negative;
  for (int column = 16; column <= 36; ++column) negative += column == 36 ? "\ttrue" : "\t-";
  const std::string rows =
      mitab_row("x:1|y:7", "x:2") + mitab_row("x:2", "-") + mitab_row("x:2", "x:3", negative);
  const std::string header = "ID interactor A\tID interactor B\tc\td\te\tf\tg\th\ti\tj\tk\tl\tm\tn\to\n";
  expect_edges("mitab", {{rows, "x:1~x:2;"}, {header + rows, "x:1~x:2;"}, {"#" + header + rows, "x:1~x:2;"}});
  EXPECT_THAT(read_bytes(rows).notices,
              ElementsAre(HasSubstr("1 row marked negative"), HasSubstr("1 row with '-'")));
  expect_errors({{rows + "x:4\tx:5\n", "net:4: MITAB has at least 15 columns"}, {header, "no edges"}});
}

TEST(Metis, KeepsDeclaredOrderAndIsolatedVertices) {
  const Network network = read_bytes("% a path\n4 2\n4 3\n\n1\n1\n\n");
  EXPECT_EQ(edges_of(network), "1~4;1~3;");
  EXPECT_THAT(network.names, ElementsAre("1", "2", "3", "4"));
  EXPECT_EQ(network.duplicates, 0);
  expect_edges("metis", {{"3 3\n2 3\n1 3\n1 2\n", "1~2;1~3;2~3;"},
                         {"3 2 011 2\n5 5 2 9\n5 5 1 9 3 8\n5 5 2 8\n", "1~2;2~3;"}});
}

TEST(Metis, LongCycleIsNoEdgeList) {
  std::string text = "5000 5000\n";
  for (int v = 0; v < 5000; ++v)
    text += std::to_string((v + 4999) % 5000 + 1) + " " + std::to_string((v + 1) % 5000 + 1) + "\n";
  const Network network = read_bytes(text);
  EXPECT_EQ(network.format, "metis");
  EXPECT_EQ(network.graph.edge_count(), 5000);
}

TEST(Metis, DamageIsFound) {
  expect_errors({{"4 3\n2\n1 3\n", "net:3: the file ends after 2 of the 4"},
                 {"3 2\n2\n1 7\n2\n", "net:3: '7' is not a vertex from 1 to 3"},
                 {"3 5\n2\n1 3\n2\n", "declares 5 edges, but the file has 2"},
                 {"3 2\n2\n1\n2\n", "net:4: vertex 3 lists 2"},
                 {"3 2\n2 3\n1\n\n", "vertex 1 lists 3"}});
  expect_errors({{"2000000000 1\n2\n1\n", "more than the limit"}, {"a b\n", "net:1: expected a header"}},
                "metis");
}

TEST(Pajek, ReadsEverySection) {
  const Network network = read_bytes(
      "% note\n*Network n\n*Vertices 5\n2 \"heat shock\" 0.1 0.2\n1 a\n3 a\n*Arcs\n2 1 0.5\n*EDGES\n1 2\n1 "
      "3\n"
      "*Edgeslist\n4 3 2\n*Arcslist\n1 4\n");
  EXPECT_THAT(network.names, ElementsAre("a", "heat shock", "a (3)", "4", "5"));
  EXPECT_EQ(edges_of(network), "heat shock~a;a~a (3);4~a (3);4~heat shock;a~4;");
  EXPECT_THAT(network.notices, AllOf(Contains("directions are ignored"), Contains("weights are ignored"),
                                     Contains(HasSubstr("share a label"))));
}

TEST(Pajek, ReadsMatricesAndProjects) {
  expect_edges("pajek", {{"*Vertices 3\n*Matrix\n0 1 0\n1 0 2\n0 0 0\n", "1~2;2~3;"},
                         {"*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n7\n7\n", "1~2;"}});
}

TEST(Pajek, DamageIsFound) {
  expect_errors({{"*Vertices 2\n*Edges\n1 3\n", "net:3: '3' is not a vertex"},
                 {"*Vertices 2\n*Edges\n1\n", "net:3: an edge needs two"},
                 {"*Vertices 2\n*Matrix\n0 1\n1\n", "net:4: *Matrix should hold 2 rows"},
                 {"*Vertices 2\n*Edges\n1 2\n*Network b\n", "net:4: the section '*Network'"},
                 {"*Edges\n1 2\n", "net:1: expected *Vertices"},
                 {"*Vertices 20000000\n*Edges\n1 2\n", "never appear"}});
}

TEST(Konect, SidesOfABipartiteNetworkStayApart) {
  expect_edges("konect", {{"% bip unweighted\n1 1\n1 2\n", "L1~R1;L1~R2;"}});
}

TEST(Sif, ReadsPartnersAndLoneNames) {
  EXPECT_THAT(read_bytes("a pp b c\nlone\n").names, ElementsAre("a", "b", "c", "lone"));
  expect_edges("sif", {{"heat shock\tinteracts with\tb\n", "heat shock~b;"},
                       {"source interaction target\na pp b c\n", "a~b;a~c;"}});
  expect_errors({{"a pp b\nb pp\n", "net:2: expected a name, a relation and a partner"}});
  expect_edges("edge-list", {{"a b physical\nb c genetic\n", "a~b;b~c;"}});
}

TEST(Gml, ReadsNodesInAnyOrderAndUndoesEntities) {
  expect_edges(
      "gml",
      {{"graph[edge[source 2 target 1]node[label\"a&amp;&#233;]\"id 1]# x ]\nnode[id 2]]", "2~a&é];"},
       {"graph\n[\nnode [ id 1 name \"a\nb\" ] node [ id 2 name \"a b\" ] edge [ source 1 target 2 ] ]",
        "a b~a b (2);"}});
}

TEST(Gml, DamageIsFound) {
  expect_errors({{"graph [\nnode [ id 1 ]\n", "net:2: the file ends"},
                 {"graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]\n", "net:3: an edge leads to '2'"},
                 {"graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]\n", "net:3: two nodes"},
                 {"graph [\nnode [ id 1 label \"a ]\n]\n", "net:2: a quote is not closed"},
                 {"graph [\nnode [ id 1\nnode [ id 2 ]\n]\n", "net:3: a ] is missing"},
                 {"graph [\nnode [ id 1 ] ]\nnode [ id 2 ]\n]\n", "net:3: the graph has ended"},
                 {"graph [\nedge [ source 1 ]\n]\n", "net:2: an edge lacks"}});
}

std::string graphml(const std::string& body) {
  return "<graphml>\n<graph>\n" + body + "\n</graph></graphml>";
}

TEST(Graphml, ReadsLabelsAndNestedGraphs) {
  const std::string edge = "<edge source='a' target='b'/>";
  expect_edges(
      "graphml",
      {{graphml(edge + "<node id='a'><graph><node id='b'/></graph></node><!-- <node id='a'/> -->"), "a~b;"},
       {graphml("<node id='a'><data "
                "key='d6'><y:Shape><y:NodeLabel>x&amp;\n<![CDATA[<y>]]></y:NodeLabel></y:Shape></data></"
                "node><node id='b'/>" +
                edge),
        "x& <y>~b;"},
       {"<?xml version='1.0' encoding='ISO-8859-7'?>" +
            graphml("<node id='a'><data key='label'>\xe2</data></node><node id='b'/>" + edge),
        "β~b;"}});
}

TEST(Graphml, DamageIsFound) {
  expect_errors({{"<graphml>\n<graph>\n<node id='a'/>", "net:3: the XML ends"},
                 {graphml("<node id='a&b'/>"), "net:3: the XML is malformed at column"},
                 {graphml("<edge source='a' target='b'/>"), "net:3: an edge leads to 'a'"},
                 {graphml("<hyperedge/>"), "net:3: hyperedges"},
                 {graphml("</graph><graph>"), "net:3: this is a second graph"},
                 {"<!DOCTYPE g [<!ENTITY a 'b'>]>" + graphml(""), "declares an entity"}});
}

TEST(Leda, DamageIsFound) {
  const std::string start = "LEDA.GRAPH\nvoid\nvoid\n2\n|{}|\n|{}|\n";
  expect_edges("leda", {{start + "# edges\n1\n1 2 0 |{}|\n", "1~2;"}});
  expect_errors({{start + "2\n1 2 0 |{}|\n", "net:8: the file ends"},
                 {start + "1\n1 3 0 |{}|\n", "net:8: '3' is not a vertex"},
                 {start + "0\n1 2 0 |{}|\n", "net:8: the file declares 0 edges"},
                 {start + "|{}|\n", "net:7: expected the number of edges"}});
}

TEST(MatrixMarket, DamageIsFound) {
  const std::string banner = "%%MatrixMarket matrix coordinate real general\n";
  expect_edges("matrix-market", {{banner + "3 3 2\n2 1 1e-3\n3 1 0\n", "2~1;"}});
  expect_errors({{banner + "3 3 2\n2 1 1\n", "net:3: the file ends after 1 of the 2"},
                 {banner + "3 3 0\n2 1 1\n", "net:3: the header declares 0"},
                 {banner + "3 4 1\n2 1 1\n", "net:2: the matrix is not square"},
                 {"%%MatrixMarket matrix array real general\n2 2\n", "coordinate format"}});
}

TEST(Json, ReadsWhatOtherLibrariesWrite) {
  expect_edges(
      "node-link",
      {{R"({"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "w": -Infinity}]})",
        "b~a;"},
       {R"({"nodes": [{"id": [0, 1]}, {"id": "NaN\"I"}], "edges": [{"source": [0, 1], "target": "NaN\"I"}]})",
        "[0,1]~NaN\"I;"},
       {R"({"nodes": [{"id": 1, "label": "a"}, {"id": 0, "label": "b"}], "edges": [{"from": 0, "to": 1}]})",
        "b~a;"},
       {R"({"edges": [{"source": "a", "target": "b", "attributes": {"source": "db"}}]})", "a~b;"}});
}

TEST(Json, DamageIsFound) {
  expect_errors(
      {{"{\"nodes\": [\n{\"id\": 1},\n", "net:2: the JSON ends"},
       {"{\"nodes\": [\n{id: 1}]}", "net:2: the JSON is malformed"},
       {"{\"nodes\": [{\"id\": 1}],\n\"links\": [{\"source\": 0, \"target\": 1}]}",
        "net:2: an edge leads to '0'"},
       {R"({"nodes": [{"id": 1}], "links": [[1, 2]]})", "'links' should be a list of objects"},
       {R"({"nodes": [{"id": 1}], "adjacency": [[{"id": 1}]]})", "lists no \"links\""},
       {R"([{"numberVerification": []}, {"cySubNetworks": [{}, {}]}])", "collection of networks"},
       {R"([{"CXVersion": "2.0"}, {"status": [{"success": false, "error": "x"}]}])", "the export failed"}});
}

TEST(Gexf, WeightIsOneWhereGephiLeavesItOut) {
  const std::string start = "<gexf><node id='a'/><node id='b'/><node id='c'/><edge source='a' target='b'/>";
  EXPECT_THAT(read_bytes(start + "<edge source='b' target='c' weight='3'/></gexf>", "", {.weights = "weight"})
                  .weights,
              ElementsAre(1, 3));
  EXPECT_THAT(error_reading(start + "</gexf>", "", {.weights = "weight"}), HasSubstr("'weight' is missing"));
}

TEST(AdjacencyMatrix, RowsGoByTheirNames) {
  expect_edges("adjacency-matrix", {{",a,b,c\nc,0,1,0\na,0,0,NA\nb,TRUE\n", "c~b;b~a;"},
                                    {"\"HLA.A\" \"X7\"\n\"HLA-A\" 0 2\n\"7\" 2 0\n", "HLA-A~7;"},
                                    {"0 1 1\n1 0 1\n1 1 0\n", "1~2;1~3;2~3;"}});
  expect_errors({{"1 2 3\n4 5 6\n", "expected a square table"}}, "adjacency-matrix");
}

TEST(LineFormats, DamageIsFound) {
  expect_errors({{"p edge 3 3\ne 1 2\n", "net:2: the header declares 3 edges"},
                 {"p edge 3 2\ne 1 2\ne 1 4\n", "net:3: '4' is not a vertex"},
                 {"# a\nb\nc\n# b\nc\n# heat shock\nd\n", "net:6: expected # and one name"},
                 {"name,x\na (pp) b,1\nb (pp) c,1\nc (x) (pp) d,1\n", "net:4: 'c (x) (pp) d' is not clearly"},
                 {"%%MatrixMarket matrix coordinate pattern general\n2 1\n", "the size line is missing"}});
}

TEST(OtherFormats, AreRefusedByName) {
  expect_errors({{"<?xml version=\"1.0\"?>\n<entrySet level=\"2\">\n", "PSI-MI XML"},
                 {"<entrySet>\n", "as MITAB"},
                 {"<?xml version=\"1.0\"?>\n<Workbook xmlns=\"urn:x:office:spreadsheet\">\n", "as CSV"},
                 {"<!DOCTYPE html>\n<html>\n", "web page"},
                 {"<?xml version=\"1.0\"?><!-- <graph> --><pathway>\n", "KGML, but not GraphML"},
                 {"{\"genes\": [1, 2]}\n", "like JSON"},
                 {"graph G {\na -- b\n}\n", "like Graphviz"},
                 {"0 1 2 3\n1 2\n", "like an adjacency list"},
                 {"digraph G\n{\na -> b;\n}\n", "like Graphviz"},
                 {"1 alpha\n2 beta\n#\n1 2\n", "like TGF"},
                 {"dl\nn = 2\ndata:\n0 1\n1 0\n", "like UCINET DL"},
                 {"*Node data\nid\na\n*Tie data\nfrom to\na b\n", "VNA"}});
}

TEST(Format, CanBeOverruled) {
  EXPECT_EQ(edges_of(read_bytes("3 3\n2 3\n1 3\n1 2\n", "edge-list")), "2~3;1~3;1~2;");
  EXPECT_EQ(edges_of(read_bytes("a pp b\n", "edge-list")), "a~pp;");
  EXPECT_EQ(edges_of(read_bytes("a x b\n", "sif")), "a~b;");
  EXPECT_THAT(error_reading("a b\n", "dot"), StartsWith("there is no format 'dot'"));
}

}  // namespace
}  // namespace betwixt
