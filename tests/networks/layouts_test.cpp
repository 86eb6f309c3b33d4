// Seeded random networks in every layout. Each reads back the same or is refused, and never otherwise.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <set>

#include "drivers/base/system/errors.hpp"
#include "kernels/generators/random.hpp"
#include "tests/networks/reading.hpp"
#include "tests/networks/workbooks.hpp"

namespace betwixt {
namespace {

using NamePairs = std::set<std::pair<std::string, std::string>>;

// A connected network, and the ways to write its parts.
struct Drawn {
  std::vector<std::string> names;
  std::vector<Edge> edges;

  Drawn(std::uint64_t seed, bool is_numbered) {
    Random random(seed);
    const auto count = static_cast<Vertex>(6 + random.below(seed % 8 == 0 ? 40 : 8));
    for (Vertex v = 1; v <= count; ++v) {
      const auto letter = static_cast<char>('G' + random.below(12));
      names.push_back(is_numbered     ? std::to_string(v)
                      : seed % 3 == 0 ? fmt::format("{}RX-{}", letter, v)
                                      : fmt::format("K{}{}", letter, v));
    }
    std::set<std::pair<Vertex, Vertex>> pairs{{0, 1}, {0, 2}, {1, 2}};
    for (Vertex v = 3; v < count; ++v) pairs.emplace(random.below(v), v);
    for (auto more = random.below(count); more > 0; --more) {
      const auto v = static_cast<Vertex>(1 + random.below(count - 1));
      pairs.emplace(random.below(v), v);
    }
    for (const auto& [a, b] : pairs)
      edges.push_back(seed % 2 == 0 && random.chance(0.5) ? Edge{b, a} : Edge{a, b});
    if (seed % 4 < 2) random.shuffle(std::span(edges));
  }

  /// {0} and {1} are the names, {2} and {3} their numbers from 1, {4} the edge's number and {5} its weight.
  [[nodiscard]] std::string each_edge(std::string_view pattern, std::string_view between = "") const {
    std::string text;
    for (std::size_t at = 0; at < edges.size(); ++at) {
      const auto [a, b] = edges[at];
      text.append(at == 0 ? "" : between) +=
          fmt::format(fmt::runtime(pattern), names[a], names[b], a + 1, b + 1, at, weight(a, b));
    }
    return text;
  }

  /// {0} is the name, {1} its number from 1, and {2} each later neighbour as `neighbour` has it.
  [[nodiscard]] std::string each_node(std::string_view pattern, std::string_view between = "",
                                      std::string_view neighbour = "") const {
    std::string text;
    for (Vertex v = 0; v < names.size(); ++v) {
      std::string list;
      for (const auto [a, b] : edges) {
        if (std::min(a, b) == v)
          list += fmt::format(fmt::runtime(neighbour), names[std::max(a, b)], weight(a, b));
      }
      text.append(v == 0 ? "" : between) += fmt::format(fmt::runtime(pattern), names[v], v + 1, list);
    }
    return text;
  }

  [[nodiscard]] std::string matrix(char separator, bool has_row_names, bool is_weighted,
                                   bool is_upper = false) const {
    std::string text;
    for (Vertex a = 0; a < names.size(); ++a) {
      if (has_row_names) text += names[a] + separator;
      for (Vertex b = 0; b < names.size(); ++b) {
        const bool is_edge =
            std::ranges::count(edges, Edge{a, b}) + std::ranges::count(edges, Edge{b, a}) > 0 &&
            (a < b || !is_upper);
        text += fmt::format("{}{}",
                            !is_edge      ? 0
                            : is_weighted ? weight(a, b)
                                          : 1,
                            b + 1 < names.size() ? separator : '\n');
      }
    }
    return text;
  }

  static double weight(Vertex a, Vertex b) { return (2 * ((a + 1) * (b + 1) % 7) + 1) / 8.0; }
};

NamePairs name_pairs(const std::vector<std::string>& names, const std::vector<Edge>& edges) {
  NamePairs pairs;
  for (const auto [a, b] : edges) pairs.emplace(std::min(names[a], names[b]), std::max(names[a], names[b]));
  return pairs;
}

enum class Fate { read, may_be_refused };
enum class Named { either_way, by_words, by_numbers };

struct Written {
  std::string text;
  Fate fate = Fate::read;
  Named named = Named::either_way;
  /// What --weights takes; empty if it has none.
  std::string weights;
};

std::vector<Written> tables_of(const Drawn& net) {
  constexpr Fate read = Fate::read;
  constexpr Fate doubted = Fate::may_be_refused;
  constexpr Named any = Named::either_way;
  constexpr Named words = Named::by_words;
  const std::string titles = net.each_node("{0}", ",") + '\n';
  return {
      {net.each_edge("{0}\t{1}\n")},
      {net.each_edge("{0} {1} {5}\n"), read, any, "3"},
      {net.each_edge("{0} {1} {{'weight': {5}}}\n"), read, any, "weight"},
      {net.each_edge("{0},{1},{4},true,pp\n")},
      {",0,1\n" + net.each_edge("{4},{0},{1}\n")},
      {",Unnamed: 0,x,y,w\n" + net.each_edge("{2},{4},{0},{1},{5}\n"), read, any, "w"},
      {"0,1\n" + net.each_edge("{0},{1}\n"), read, words},
      {"\t#node1\tnode2\n" + net.each_edge("{4}\t{0}\t{1}\n")},
      {"\"\",\"V1\",\"V2\"\n" + net.each_edge("\"{4}\",\"{0}\",\"{1}\"\n")},
      {"SUID,interaction,name,w\n" + net.each_edge("9{4},binds (weakly),{0} (binds (weakly)) {1},{5}\n"),
       read, any, "w"},
      {"PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\n" + net.each_edge("{0}\treacts-with\t{1}\n") +
       "\nPARTICIPANT\tPARTICIPANT_TYPE\tNAME\n" + net.each_node("{0}\tProteinReference\tx\n")},
      {net.each_edge("{0}\t{5}\t{1}\n"), doubted, any, "2"},
      {net.each_edge("{5}\t{0}\t{1}\n"), doubted, any, "1"},
      {net.each_edge("{0}\t{4}\t{1}\n"), doubted, words},
      {net.each_edge("{4}\t{0}\t{1}\n"), doubted, words},
      {net.each_edge("e{4}\t{0}\t{1}\n"), doubted, words},
      {net.each_edge("TRUE\t{0}\t{1}\n"), doubted},
      {net.each_edge("{0}\tY{2}W\t{1}\tY{3}W\n"), doubted},
      {net.each_edge("{0} {1}\t{4}\n"), doubted, words},
      {net.each_edge("{0}\t{1} {5}\n"), doubted},
      {net.each_edge("{0}_{1},{5}\n"), doubted},
      {net.each_edge("('{0}', '{1}')\n"), doubted},
      {net.each_edge("[{0}, {1}],\n"), doubted},
      {net.each_edge("{0},{1}\n") + "\nid,colour\n" + net.each_node("{0},red\n"), doubted},
      {"id,label\n" + net.each_node("{0},L{1}\n") + "source,target\n" + net.each_edge("{0},{1}\n"), doubted},
      {net.each_node("{0} L{1}\n") + "#\n" + net.each_edge("{0} {1}\n"), doubted},
      {"#a.py\n# GMT Sun\n# \n" + net.each_node("{0}{2}\n", "", " {0}")},
      {net.each_node("{0}{2}\n", "", "\t{0}"), doubted},
      {net.each_node("{0}:{2}\n", "", " {0}")},
      {net.each_node("{0}\t{2}\n", "", "{0},"), doubted},
      {net.each_node("# {0}\n{2}", "", "{0}\n")},
      {net.each_node("# {0}\n{2}", "", "{0} {1}\n"), read, any, "weight"},
      {',' + titles + net.matrix(',', true, true), read, any, "weight"},
      {',' + titles + net.matrix(',', true, false, true)},
      {titles + net.matrix(',', true, false)},
      {titles + net.matrix(',', false, true), read, any, "weight"},
      {net.matrix('\t', true, false), read, words},
      {net.matrix(' ', false, true), read, Named::by_numbers, "weight"},
      {net.matrix(' ', false, false, true), read, Named::by_numbers},
      {fmt::format("c x\np edge {} {}\n", net.names.size(), net.edges.size()) +
           net.each_edge("e {2} {3} {5}\n"),
       read, Named::by_numbers, "weight"},
      {workbook({{"One", "<row>" + text_cell("bait") + text_cell("prey") + text_cell("w") + "</row>" +
                             net.each_edge("<row>" + text_cell("{0}") + text_cell("{1}") +
                                           "<c><v>{5}</v></c></row>")}}),
       read, any, "w"},
  };
}

std::vector<Written> documents_of(const Drawn& net) {
  std::vector<Written> files{
      {"<gexf><graph><nodes>" + net.each_node("<node id='n{1}' label='{0}'/>") + "</nodes><edges>" +
       net.each_edge("<edge source='n{2}' target='n{3}' weight='{5}'/>") + "</edges></graph></gexf>"},
      {"<graph label='x'>" +
       net.each_edge("<edge source='-{2}' target='-{3}'><att name='Weight' value='{5}'/></edge>\n") +
       net.each_node("<node id='-{1}' label='{0}'/>") + "</graph>"},
      {R"({"links": [)" + net.each_edge(R"({{"source": "{0}", "target": "{1}", "weight": {5}}})", ",") +
       R"(], "nodes": [)" + net.each_node(R"({{"id": "{0}"}})", ",") + "]}"},
      {R"({"elements": [)" + net.each_node(R"({{"data": {{"id": "{1}", "name": "{0}"}}}},)") +
       net.each_edge(R"({{"data": {{"source": {2}, "target": {3}, "weight": {5}}}}})", ",\n") + "]}"},
      {R"([{"edgeAttributes": [)" + net.each_edge(R"({{"po": {4}, "n": "weight", "v": "{5}"}})", ",") +
       R"(]}, {"nodes": [)" + net.each_node(R"({{"@id": {1}, "n": "{0}"}})", ",") + R"(]}, {"edges": [)" +
       net.each_edge(R"({{"@id": {4}, "s": {2}, "t": {3}}})", ",") + "]}]"},
      {R"([{"CXVersion": "2.0"}, {"nodes": [)" +
       net.each_node(R"({{"id": {1}, "v": {{"name": "{0}"}}}})", ",") + R"(]}, {"edges": [)" +
       net.each_edge(R"({{"id": {4}, "s": {2}, "t": {3}, "v": {{"weight": {5}}}}})", ",") + "]}]"}};
  for (Written& file : files) file.weights = "weight";
  return files;
}

void expect_same_or_refused(const Drawn& net, const Written& file) {
  SCOPED_TRACE(file.text);
  Network network;
  const std::string error =
      input_error_of([&] { network = read_bytes(file.text, "", {.weights = file.weights}); });
  if (error == "no InputError") {
    EXPECT_EQ(name_pairs(network.names, network.graph.edges()), name_pairs(net.names, net.edges));
    EXPECT_EQ(network.names.size(), net.names.size());
  } else if (const std::size_t hint = error.find("add --columns "); file.fate == Fate::read) {
    ADD_FAILURE() << error;
  } else if (hint != std::string::npos) {  // What it suggests must give the network, perhaps by other names.
    const Graph hinted = read_bytes(file.text, "", {.columns = error.substr(hint + 14, 3)}).graph;
    EXPECT_EQ(std::pair(std::size_t{hinted.vertex_count()}, std::size_t{hinted.edge_count()}),
              std::pair(net.names.size(), net.edges.size()))
        << error;
  }
  for (std::size_t id = 0; id < network.weights.size(); ++id) {
    const auto drawn = [&](Vertex v) {
      return static_cast<Vertex>(std::ranges::find(net.names, network.names[v]) - net.names.begin());
    };
    EXPECT_EQ(network.weights[id], Drawn::weight(drawn(network.graph.edges()[id].source),
                                                 drawn(network.graph.edges()[id].target)));
  }
}

TEST(Layouts, ReadBackTheSameOrAreRefused) {
  for (std::uint64_t seed = 1; seed <= 24 && !HasFailure(); ++seed) {
    for (const bool is_numbered : {false, true}) {
      const Drawn net(seed, is_numbered);
      for (const std::vector<Written>& files : {tables_of(net), documents_of(net)}) {
        for (Written file : files) {
          if (file.named == (is_numbered ? Named::by_words : Named::by_numbers)) continue;
          expect_same_or_refused(net, file);
          if (!std::exchange(file.weights, {}).empty()) expect_same_or_refused(net, file);
        }
      }
    }
  }
}

// The short way for plain lines must agree with the long one, which a space after each line forces.
TEST(Layouts, PlainLinesReadAsAnyOthers) {
  const std::vector<std::string> odd{"NA", "-",    "#1", "\"q\"", "Größe", "a-long-name-of-three-words",
                                     "x~", "from", "é"};
  for (const char separator : {'\t', ' ', ',', '|'}) {
    Random random(separator);
    const auto name = [&] {
      return random.chance(0.01) ? odd[random.below(odd.size())]
                                 : std::string(random.below(12), 'p') + std::to_string(random.below(20));
    };
    std::string plain = fmt::format("from{}to\n", separator);
    std::string spaced = plain;
    for (int row = 0; row < 20'000; ++row) {
      const std::string line =
          row % 7'000 == 6'999 ? fmt::format("from{}to", separator) : name() + separator + name();
      if (row < 2'000 && line.starts_with("from")) continue;
      plain += line + '\n';
      spaced += line + " \n";
    }
    const Network fast = read_bytes(plain);
    const Network slow = read_bytes(spaced);
    EXPECT_TRUE(edges_of(fast) == edges_of(slow));
    EXPECT_EQ(fast.notices, slow.notices);
    EXPECT_THAT(error_reading(plain + "lone\n"),
                testing::HasSubstr(fmt::format("net:{}: ", std::ranges::count(plain, '\n') + 1)));
  }
}

}  // namespace
}  // namespace betwixt
