#include <gmock/gmock.h>

#include <cmath>

#include "drivers/base/render/axis_layout.hpp"
#include "drivers/base/render/drawing.hpp"
#include "drivers/base/render/numbers.hpp"
#include "drivers/base/render/text.hpp"
#include "tests/support/support.hpp"

namespace betwixt {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST(Numbers, KeepThreeDigitsAndLeaveTheUnavailableEmpty) {
  EXPECT_EQ(rounded(0.00012345), "0.000123");
  EXPECT_EQ(rounded(0.99996), "1.00");
  EXPECT_EQ(rounded(-12.34), "-12.3");
  EXPECT_EQ(rounded(98765.4), "98765");
  EXPECT_EQ(rounded(std::nullopt) + rounded(NAN) + precise(std::nullopt) + precise(INFINITY), "");
  EXPECT_EQ(with_interval(Estimate{2, Interval{1, 3, 0.96}}), "2.00 (1.00–3.00)");
  EXPECT_EQ(with_interval(Estimate{2, Interval{1, 3, 0.75}}), "2.00 (1.00–3.00)†");
  EXPECT_EQ(percent(0.96875), "96.8%");
}

TEST(Tables, KeepTextAsText) {
  const Table table{.columns = {{"name"}, numbers("value")},
                    .rows = {{"=1+1", "-2"}, {"a,\"b\"\n|<i>", ""}, {" @x", "=2"}}};
  EXPECT_EQ(to_csv(table), "name,value\n'=1+1,-2\n\"a,\"\"b\"\" |<i>\",\n' @x,'=2\n");
  EXPECT_THAT(to_markdown(table), HasSubstr("| a,\"b\" \\|\\<i\\> |  |\n"));
  EXPECT_THAT(to_html(table), HasSubstr("<td>a,&#34;b&#34; |&#60;i&#62;</td>"));
  EXPECT_EQ(one_line("a\x1B[2J\xC2\x9Bé"), "a [2J é");
}

TEST(Text, StartsNoFormulaWhereverASpreadsheetSplitsIt) {
  EXPECT_EQ(csv_text("a;=1+1; @b;c"), "\"a;'=1+1;' @b;c\"");
  EXPECT_EQ(csv_text("\t＝1"), "' ＝1");
}

TEST(Text, LeavesAClauseAboutAnOptionAlone) {
  EXPECT_EQ(csv_text("skipped; --full runs it."), "\"skipped; --full runs it.\"");
  for (const char* text : {"a; --cmd|x", "a; --sum(1)", "a; --x -", "a; -x", "a;--x", "a; --x; =1"})
    EXPECT_THAT(csv_text(text), HasSubstr(";'")) << text;
  EXPECT_EQ(csv_text(" --full"), "' --full");
}

TEST(Text, IsAlwaysWellFormedAndInReadingOrder) {
  EXPECT_EQ(one_line("a\xFF\xC3 \xC0\x80\xED\xA0\x80🧬"),
            "a\uFFFD\uFFFD \uFFFD\uFFFD\uFFFD\uFFFD\uFFFD🧬");
  EXPECT_EQ(one_line("a\xE2\x80\xAE\xE2\x80\xAC—b"), "a  —b");
}

TEST(Text, StartsNoMarkdownBlock) {
  EXPECT_EQ(markdown_paragraph("    - a") + markdown_paragraph("12. b") + markdown_paragraph("1.5 c"),
            "\\- a12\\. b1.5 c");
}

TEST(Text, IsNoLatexCommand) {
  EXPECT_EQ(latex_text("\\input{x}%^^M"),
            "\\textbackslash{}input\\{x\\}\\%\\textasciicircum{}\\textasciicircum{}M");
  EXPECT_EQ(latex_text("é κ≤蛋"), "é $\\kappa$$\\le${[}U+86CB]");
}

TEST(Text, BreaksBetweenWordsByCharactersAndKeepsALongWordWhole) {
  EXPECT_THAT(broken_into_lines("ééé ééé a /a/long/path b", 7),
              testing::ElementsAre("ééé ééé", "a", "/a/long/path", "b"));
  EXPECT_THAT(broken_into_lines("", 7), testing::IsEmpty());
}

TEST(Tables, FitATerminalWithoutCuttingNumbers) {
  std::string name;
  for (int count = 0; count < 150; ++count) name += "é";
  const std::string text =
      to_terminal({.columns = {{"name"}, numbers("value")}, .rows = {{name, "1234567.890"}}});
  const std::string row = text.substr(text.find('\n') + 1);
  EXPECT_EQ(character_count(row), 100 + 1);
  EXPECT_THAT(row, testing::EndsWith("é  1234567.890\n"));
  EXPECT_THAT(row, HasSubstr("é…é"));
}

TEST(FileNames, StayInTheirFolder) {
  EXPECT_EQ(file_stem("../../My Net.tsv"), "my-net-tsv");
  EXPECT_EQ(file_stem("/.."), "unnamed");
  EXPECT_LE(file_stem(std::string(999, 'x')).size(), 120);
}

TEST(Axes, HaveTicksThatCanBeRead) {
  for (const double high : {3.1, 3.2, 40.0, 1e9}) {
    const AxisLayout layout = lay_out_axis({.scale = Scale::logarithmic}, std::vector{0.0, 3.1, high});
    EXPECT_THAT(layout.ticks.size(), testing::AllOf(testing::Ge(2), testing::Le(11))) << high;
    EXPECT_TRUE(0 < layout.low && layout.low < 3.1 && high < layout.high) << high;
  }
  const auto ticks = spaced_ticks({32, 1, 31, 2, 2}, Scale::logarithmic);
  ASSERT_EQ(ticks.size(), 3);
  EXPECT_EQ(ticks[2].label, "32");
}

TEST(Gnuplot, ReadsBackEveryStringUnchanged) {
  const Scratch scratch;
  const std::string text = "'' \"1 `touch ran`7 @x \\n \\140 \n# %s é \\";
  const auto script =
      scratch.write("echo.gp", "x = 'macro'\nset print '-'\nprint " + gnuplot_string(text) + '\n');
  const ProcessResult result =
      run_process({.arguments = {"gnuplot", script}, .working_folder = scratch.path()});
  EXPECT_EQ(result.output, text + '\n') << result.errors;
  EXPECT_FALSE(exists(scratch.path() / "ran"));
}

Figure small_figure(const std::string& text) {
  return {.name = text,
          .title = text,
          .subtitle = text,
          .caption = text,
          .x = {.label = text, .ticks = {{1, text}}},
          .y = {.label = text},
          .series = {{.label = text, .basis = Basis::measured, .data = {{{1}, {2, Interval{1, 3, 0.9}}}}}}};
}

TEST(Drawing, ShowsNamesAsTheyAre) {
  const Scratch scratch;
  Drawing drawing(scratch.path());
  Page page{.blocks = {Gallery{drawing.add(small_figure("../`touch ran`\n<b>&amp; a_b^{c} 5%s"))}}};
  ASSERT_TRUE(drawing.draw(page));
  const std::string svg = std::get<Gallery>(page.blocks[0])[0].svg;
  const std::string shown = ">../`touch ran` &lt;b>&amp;amp; a_b^{c} 5%s";
  int places = 0;
  for (auto at = svg.find(shown); at != std::string::npos; at = svg.find(shown, at + 1)) ++places;
  EXPECT_GE(places, 6) << "title, subtitle, two axes, tick and legend";
  EXPECT_THAT(svg, Not(HasSubstr("<b>")));
  EXPECT_FALSE(exists(scratch.path() / "plots/ran"));
}

TEST(Drawing, SetsColumnsSideBySideAndDrawsDotsCellsAndCallouts) {
  const Scratch scratch;
  Drawing drawing(scratch.path());
  const Figure columns{
      .name = "columns",
      .series = {{"a", Basis::measured, Mark::columns, 0, {{{1}, {2, Interval{1, 3, 0.9}}}, {{3}, {4}}}},
                 {"b", Basis::published, Mark::columns, 1, {{{3}, {5}}}}}};
  const Figure dots{.name = "dots",
                    .x = {.scale = Scale::logarithmic},
                    .y = {.scale = Scale::logarithmic},
                    .series = {{"a", Basis::measured, Mark::dots, 0, {{{1}, {2}}, {{30}, {40}}, {{0}, {0}}}}},
                    .callouts = {{30, 40, "`touch ran`<b>"}, {0, 0, "nowhere"}}};
  const Estimate low{1, Interval{0.5, 1.5}};
  const Estimate high{2, Interval{1.5, 2.5}};
  const Figure cells{
      .name = "cells",
      .series = {{"a", Basis::measured, Mark::cells, 0, {{low, low}, {high, low}}, {0.001, 1}}},
      .shade = {.label = "Share `touch ran`", .scale = Scale::logarithmic}};
  Page page{.blocks = {Gallery{drawing.add(columns), drawing.add(dots), drawing.add(cells)}}};
  ASSERT_TRUE(drawing.draw(page));
  const auto file = [&](const char* name) { return read_file(scratch.path() / "plots" / name); };
  EXPECT_THAT(file("columns.dat"), testing::AllOf(HasSubstr("3\t4\t2.2\t3\t"), HasSubstr("3\t5\t3\t3.8\t")));
  EXPECT_THAT(file("dots.svg"), testing::AllOf(HasSubstr("`touch ran`&lt;b>"), Not(HasSubstr("nowhere"))));
  EXPECT_THAT(file("cells.svg"),
              testing::AllOf(HasSubstr("Share `touch ran`"), HasSubstr("a (measured)"), HasSubstr(">0.01<")));
  EXPECT_FALSE(exists(scratch.path() / "plots/ran"));
}

TEST(Drawing, GivesAPointWithoutAnIntervalNoPartOfABar) {
  const auto lines_drawn = [](Scale scale, std::optional<Interval> interval) {
    const Scratch scratch;
    Figure figure = small_figure("bars");
    figure.y = {.scale = scale, .includes = {1, 100}};
    figure.series = {{.label = "runs", .data = {{{1}, {10, Interval{8, 12}}}, {{2}, {20, interval}}}}};
    Drawing drawing(scratch.path());
    Page page{.blocks = {Gallery{drawing.add(figure)}}};
    EXPECT_TRUE(drawing.draw(page));
    return std::ranges::count(read_file(scratch.path() / "plots/bars.svg"), 'M');
  };
  constexpr int bar_and_two_caps = 3;
  for (const Scale scale : {Scale::linear, Scale::logarithmic})
    EXPECT_EQ(lines_drawn(scale, Interval{15, 25}) - lines_drawn(scale, std::nullopt), bar_and_two_caps);
}

TEST(Drawing, ReplacesWhatTheFontLacks) {
  EXPECT_EQ(drawable("é αЖ 2×4 … 蛋白🧬"), "é αЖ 2×4 … \uFFFD\uFFFD\uFFFD");
  const Scratch scratch;
  (void)Drawing(scratch.path()).add(small_figure("a蛋"));
  EXPECT_THAT(read_file(scratch.path() / "plots/a.gp"), Not(HasSubstr("蛋")));
}

TEST(Drawing, GivesFiguresOfOneNameTheirOwnFiles) {
  const Scratch scratch;
  Drawing drawing(scratch.path());
  EXPECT_EQ(drawing.add(small_figure("a/b")).path, "plots/a-b");
  EXPECT_EQ(drawing.add(small_figure("A b")).path, "plots/a-b-2");
}

TEST(Drawing, StacksBarsAndLeavesAScriptThatRunsAlone) {
  const Scratch scratch;
  Figure figure = small_figure("split");
  figure.series = {
      {.label = "compute", .basis = Basis::measured, .mark = Mark::bars, .data = {{{1}, {2}}}},
      {.label = "waiting", .basis = Basis::simulated, .mark = Mark::bars, .look = 1, .data = {{{1}, {3}}}},
      {.label = "fit",
       .basis = Basis::modelled,
       .mark = Mark::line,
       .look = 2,
       .data = {{{0}, {1}}, {{2}, {6}}}}};
  (void)Drawing(scratch.path()).add(figure);
  const auto plots = scratch.path() / "plots";
  EXPECT_THAT(read_file(plots / "split.dat"), HasSubstr("1\t3\t0.65\t1.35\t2\t5\n"));
  const ProcessResult result = run_process({.arguments = {"gnuplot", "split.gp"}, .working_folder = plots});
  ASSERT_TRUE(result.succeeded()) << result.errors;
  EXPECT_THAT(read_file(plots / "split.svg"), HasSubstr("waiting (simulated)"));
  EXPECT_THAT(read_file(plots / "split.png"), testing::StartsWith("\x89PNG"));
  EXPECT_THAT(read_file(plots / "split.pdf"), testing::StartsWith("%PDF"));
}

}  // namespace
}  // namespace betwixt
