// Each case reads in a process of its own, under a cap on memory and on processor time.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <sys/resource.h>

#include <cstdio>

#include "drivers/networks/datasets/network_source.hpp"
#include "drivers/networks/text/limits.hpp"
#include "tests/networks/reading.hpp"

namespace betwixt {
namespace {

constexpr std::size_t megabyte = 1'000'000;

// `start`, and then `unit` again and again, for about `bytes` more.
ByteSource repeating(const std::string& start, const std::string& unit, std::size_t bytes = SIZE_MAX) {
  std::string block = unit;
  while (block.size() < block_bytes) block += unit;
  return [=, text = start, at = std::size_t{0}](std::span<char> buffer) mutable -> std::size_t {
    if (at == text.size()) {
      if (bytes < block.size()) return 0;
      bytes -= block.size();
      text = block;
      at = 0;
    }
    const std::size_t count = text.copy(buffer.data(), buffer.size(), at);
    at += count;
    return count;
  };
}

void expect_under_cap(const ByteSource& source, const std::string& outcome,
                      std::size_t memory = 50 * megabyte) {
  const auto read = [&] {
    const rlimit data{memory, memory};
    const rlimit seconds{10, 10};
    if (setrlimit(RLIMIT_DATA, &data) != 0 || setrlimit(RLIMIT_CPU, &seconds) != 0) _exit(1);
    TextInput input(source, "net");
    std::fputs(input_error_of([&] {
                 std::fprintf(stderr, "%u edges ", read_network(input).graph.edge_count());
               }).c_str(),
               stderr);
    _exit(0);
  };
  GTEST_FLAG_SET(death_test_style,
                 "threadsafe");  // A fresh process, so that earlier tests' memory is not counted.
  EXPECT_EXIT(read(), testing::ExitedWithCode(0), outcome);
}

TEST(Limits, HeaderAllocatesNothing) {
  for (const std::string count : {"2000000000", "99999999"}) {
    const std::string refusal = "header declares '?" + count;
    expect_under_cap(bytes_in_memory("*Vertices " + count + "\n*Edges\n1 2\n"), refusal);
    expect_under_cap(bytes_in_memory(fmt::format("%%MatrixMarket\n{0} {0} 1\n1 2\n", count)), refusal);
    expect_under_cap(bytes_in_memory(count + " 1\n2\n1\n"), refusal + "|expected two names");
    expect_under_cap(bytes_in_memory("LEDA.GRAPH\nvoid\nvoid\n" + count + "\n|{}|\n"),
                     refusal + "|file ends");
  }
}

TEST(Limits, EndlessLinesAreRefused) {
  expect_under_cap(repeating("a b\nb ", "c"), "net:2: the line is longer than the limit", 300 * megabyte);
  expect_under_cap(repeating("a,b\n", "c,", 9 * megabyte), "more fields than the limit", 400 * megabyte);
  expect_under_cap(repeating("a b\nb ", "c", megabyte), "net:2: the name .* is longer than the limit");
  expect_under_cap(repeating("sep=,\nb,\"", "c\n"), "net:2: a quote is not closed");
}

TEST(Limits, EndlessTokensAndNestingAreRefused) {
  expect_under_cap(repeating("graph [ x \"", "c"), "longer than the limit");
  expect_under_cap(repeating("<graphml><graph id='", "c"), "longer than the limit");
  expect_under_cap(repeating("graph [\n", "x [\n"), "nested deeper than the limit");
  expect_under_cap(repeating(R"({"nodes": [{"id": ")", "c"), "longer than the limit");
  expect_under_cap(repeating(R"({"nodes": [{"id": )", "["), "nested deeper than the limit");
  expect_under_cap(repeating("<graphml>\n", "<x>\n"), "nested deeper than the limit");
}

TEST(Limits, EndlessArchivesAreRefused) {
  const std::string bomb = packed({"gzip", "-c", "net"}, std::string(megabyte, '#') + '\n');
  expect_under_cap(repeating("", bomb), "expands past the limit");
  expect_under_cap(repeating("", packed({"tar", "cf", "-", "README"}, "").substr(0, 512)),
                   "more members than the limit");
}

TEST(Limits, HugeFileIsRefusedUnread) {
  const Scratch scratch;
  const std::filesystem::path sparse = scratch.write("net", "a b\n");
  resize_file(sparse, limits::file_bytes + 1);
  EXPECT_THAT(input_error_of([&] { (void)load_network({.name = sparse}); }),
              testing::HasSubstr("larger than the limit"));
}

TEST(Limits, MemoryFollowsTheGraph) {
  expect_under_cap(
      repeating("", "first-protein second-protein\nsecond-protein third-protein\n", 100 * megabyte),
      "^2 edges");
}

}  // namespace
}  // namespace betwixt
