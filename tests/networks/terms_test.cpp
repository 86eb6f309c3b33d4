// Annotations whose misreading would give wrong p-values in silence.
#include <gmock/gmock.h>

#include "drivers/networks/annotations/matching.hpp"
#include "tests/networks/reading_cases.hpp"

namespace betwixt {
namespace {

// Such as "red:ab;", on a network of A1, B1, C1 and D1.
std::string terms_matched(const std::string& text, const AnnotationOptions& options = {}) {
  TextInput input(bytes_in_memory(text), "terms");
  std::string terms;
  for (const MatchedTerm& term :
       match_annotation(read_annotation(input, options), {"A1", "B1", "C1", "D1"}).terms) {
    terms += term.id + ':';
    for (const Vertex v : term.members) terms += static_cast<char>('a' + v);
    terms += ';';
  }
  return terms;
}

TEST(Terms, AreWhatTheFileMeans) {
  for (const auto& [text, terms] : std::vector<ReadingCase>{
           {"A1\tGO:01, GO:02\nB1\tGO:02 GO:03\n", "GO:01:a;GO:02:ab;GO:03:b;"},
           {"A1\tkinase,nucleus\nB1\tkinase\n", "kinase:ab;nucleus:a;"},
           {"A1\tcell cycle, repair\nB1\tcell cycle\nC1\trepair\n", "cell cycle:ab;repair:ac;"},
           {"A1\ttranscription, DNA-templated\nB1\t1,3-beta-glucan\n",
            "transcription, DNA-templated:a;1,3-beta-glucan:b;"},
           {"A1\tGO:01\tenables\nB1\tGO:01\tcontributes_to|NOT\n", "GO:01:a;"},
           {"A1\tGO:01\tCCR4-NOT complex\nB1\tGO:01\tCCR4-NOT complex\n", "GO:01:ab;"},
           {"red\tA1\tB1\tC1\nblue\tD1\tZ1\tZ2\tB1\n", "red:abc;blue:bd;"},
           {"A1\tA1\tB1\tC1\nB1\tB1\tC1\tD1\tZ1\n", "A1:bc;B1:cd;"},
           {"red\tna\tA1,0.5\tB1,-2\nblue\tna\tC1,1\n", "red:ab;blue:c;"},
           {"red,blue\nA1,TRUE,FALSE\nB1,TRUE,TRUE\n", "red:ab;blue:b;"},
           {"term\tA1\tB1\tC1\nred\t1\t0\t1\nblue\t0\t1\t0\n", "red:ac;blue:b;"},
           {"A1\t['x, y', 'z']\nB1\t['z']\nC1\t[]\n", "x, y:a;z:ab;"},
           {"A1\tc(\"x\", \"z\")\nB1\tz\nC1\tcharacter(0)\n", "x:a;z:ab;"},
           {"x\t['A1', 'B1']\nz\t['C1']\n", "x:ab;z:c;"},
           {"A1\t[2Fe-2S]\nB1\t(R)-acid (free)\n", "[2Fe-2S]:a;(R)-acid (free):b;"},
           {"A1\tGO:01\tGO:02\nB1\tGO:03\tGO:01\tGO:02\nC1\tGO:03\tGO:02\n", "GO:01:ab;GO:02:abc;GO:03:bc;"},
           {",gene,term\n0,A1,x\n1,B1,x\n2,C1,z\n", "x:ab;z:c;"},
           {"gene,module\nA1,0\nB1,1\nC1,1\n", "0:a;1:bc;"}}) {
    EXPECT_EQ(terms_matched(text), terms) << text;
  }
  EXPECT_EQ(terms_matched("red\tA1\tB1\tC1\n", {.format = "gmt"}), "red:bc;");
  EXPECT_EQ(terms_matched("#who\twhat\nA1\tx\n", {.columns = "who,what"}), "x:a;");
  for (const char* text : {"A1,1,0\nB1,0,1\n", ",gene,red,blue\n0,A1,1,0\n1,B1,0,1\n"})
    EXPECT_THAT(input_error_of([&] { terms_matched(text); }), testing::HasSubstr("table of 0 and 1"));
}

}  // namespace
}  // namespace betwixt
