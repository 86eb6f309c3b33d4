// Runs the commands that the manual shows. docs/architecture.md says how a page marks them.
#include <gmock/gmock.h>

#include <algorithm>
#include <cstdlib>
#include <sstream>

#include "tests/support/support.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

const fs::path root = BETWIXT_SOURCE_DIR;

struct CodeBlock {
  /// The line above it.
  std::string mark;
  std::string language;
  std::string text;
};

std::vector<std::string> pages() {
  std::vector<std::string> names{"README.md"};
  for (const fs::directory_entry& entry : fs::directory_iterator(root / "docs"))
    names.push_back(fs::path("docs") / entry.path().filename());
  std::ranges::sort(names);
  return names;
}

std::vector<CodeBlock> blocks_of(const std::string& page) {
  std::vector<CodeBlock> blocks;
  std::istringstream lines(read_file(root / page));
  std::string above;
  for (std::string line; std::getline(lines, line); above = line.empty() ? above : line) {
    if (!line.starts_with("```")) continue;
    CodeBlock& block = blocks.emplace_back(CodeBlock{above, line.substr(3)});
    while (std::getline(lines, line) && line != "```") block.text += line + '\n';
  }
  return blocks;
}

bool is_run(const CodeBlock& block) {
  return block.language == "sh" && !block.mark.starts_with("<!-- not run: ");
}

std::vector<std::string> pages_with_commands() {
  std::vector<std::string> names = pages();
  std::erase_if(names, [](const std::string& page) { return std::ranges::none_of(blocks_of(page), is_run); });
  return names;
}

void expect_lines_in(const std::string& printed, const std::string& shown) {
  std::istringstream lines(shown);
  for (std::string line; std::getline(lines, line);) {
    if (line != "...") {
      EXPECT_THAT(printed, testing::HasSubstr(line + '\n'));
    }
  }
}

class ExhaustiveManual : public testing::TestWithParam<std::string> {};

TEST_P(ExhaustiveManual, ItsCommandsWork) {
  SKIP_WITHOUT_EVERY_DATASET();
  constexpr std::string_view file_mark = "<!-- file: ";
  const Scratch scratch;
  fs::create_directory_symlink(root, scratch.path() / "betwixt");
  const std::string path = betwixt_program().parent_path().string() + ':' + std::getenv("PATH");
  std::string printed;
  for (const CodeBlock& block : blocks_of(GetParam())) {
    if (block.mark == "<!-- output -->") expect_lines_in(printed, block.text);
    if (block.mark.starts_with(file_mark))
      scratch.write(block.mark.substr(file_mark.size(), block.mark.rfind(" -->") - file_mark.size()),
                    block.text);
    if (!is_run(block)) continue;
    const ProcessResult result = run_process({.arguments = {"bash", "-e", "-o", "pipefail", "-c", block.text},
                                              .environment = {{"PATH", path},
                                                              {"GIT_AUTHOR_NAME", "test"},
                                                              {"GIT_COMMITTER_NAME", "test"},
                                                              {"EMAIL", "test@example.invalid"}},
                                              .working_folder = scratch.path()});
    ASSERT_TRUE(result.succeeded()) << block.text << describe_ending(result);
    printed = result.errors + result.output;
  }
}

INSTANTIATE_TEST_SUITE_P(Exhaustive, ExhaustiveManual, testing::ValuesIn(pages_with_commands()),
                         [](const auto& page) {
                           std::string name = fs::path(page.param).stem();
                           std::ranges::replace(name, '-', '_');
                           return name;
                         });

/// As GitHub names a heading.
bool has_anchor(const fs::path& page, const std::string& anchor) {
  std::istringstream lines(read_file(page));
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with('#')) continue;
    std::string name;
    for (const unsigned char c : line.substr(line.find(' ') + 1)) {
      if (std::isalnum(c) != 0 || c == '-' || c == '_' || c == ' ')
        name += c == ' ' ? '-' : static_cast<char>(std::tolower(c));
    }
    if (name == anchor) return true;
  }
  return false;
}

TEST(Manual, EveryLinkLeadsSomewhereAndTheReadmeListsEveryPage) {
  for (const std::string& page : pages()) {
    const std::string text = read_file(root / page);
    for (std::size_t at = text.find("]("); at != std::string::npos; at = text.find("](", at + 1)) {
      const std::string link = text.substr(at + 2, text.find(')', at) - at - 2);
      if (link.starts_with("http")) continue;
      const std::size_t hash = link.find('#');
      const fs::path target = hash == 0 ? root / page : (root / page).parent_path() / link.substr(0, hash);
      EXPECT_TRUE(fs::exists(target) &&
                  (hash == std::string::npos || has_anchor(target, link.substr(hash + 1))))
          << page << ": " << link;
    }
    if (page != "README.md") {
      EXPECT_NE(read_file(root / "README.md").find('(' + page + ')'), std::string::npos) << page;
    }
  }
}

TEST(Manual, TheCitationHasThisVersion) {
  std::istringstream words(run_betwixt({"--version"}).output);
  std::string version;
  words >> version >> version;
  EXPECT_THAT(read_file(root / "CITATION.cff"), testing::HasSubstr("\nversion: " + version + '\n'));
}

}  // namespace
}  // namespace betwixt
