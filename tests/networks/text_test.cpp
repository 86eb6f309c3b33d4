#include <gmock/gmock.h>

#include "drivers/networks/datasets/network_source.hpp"
#include "tests/networks/reading.hpp"

namespace betwixt {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;

const std::string greek = "a\t\xce\xb2\n\xce\xb2\tc\n";
const std::string greek_edges = "a~\xce\xb2;\xce\xb2~c;";

std::vector<std::vector<std::string>> packers() {
  return {{"gzip", "-c", "net"},     {"bzip2", "-c", "net"},    {"xz", "-0c", "net"},
          {"zstd", "-c", "net"},     {"tar", "cf", "-", "net"}, {"zip", "-q", "-", "net"},
          {"tar", "czf", "-", "net"}};
}

// Longer than the sample and than a block.
std::string long_path() {
  std::string text;
  for (int v = 0; v < 20'000; ++v)
    text += "name" + std::to_string(v) + " name" + std::to_string(v + 1) + "\r\n";
  return text;
}

TEST(Text, LineEndsAndMarksChangeNothing) {
  for (const char* text : {"a b\r\nb c\r\n", "a b\rb c",
                           "\xef\xbb\xbf"
                           "a b\n\xef\xbb\xbf"
                           "b c\n"}) {
    EXPECT_EQ(edges_of(read_bytes(text)), "a~b;b~c;");
  }
  EXPECT_THAT(error_reading("a b\r\nb c\r\nd\r\n"), HasSubstr("net:3:"));
}

TEST(Text, WideEncodingsChangeNothing) {
  for (const char* encoding : {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32"}) {
    const std::string wide = packed({"iconv", "-f", "UTF-8", "-t", encoding, "net"}, greek);
    EXPECT_EQ(edges_of(read_bytes(wide)), greek_edges) << encoding;
    EXPECT_EQ(edges_of(read_bytes(packed({"gzip", "-c", "net"}, wide))), greek_edges) << encoding;
    EXPECT_THAT(error_reading(wide.substr(0, wide.size() - 1)), HasSubstr("cut off")) << encoding;
  }
}

TEST(Text, BytesMayArriveOneAtATime) {
  const std::string wide = packed({"iconv", "-f", "UTF-8", "-t", "UTF-16", "net"}, "a b\r\nb c\r\n");
  for (const std::string& bytes : {wide, packed({"gzip", "-c", "net"}, wide)}) {
    const ByteSource whole = bytes_in_memory(bytes);
    TextInput input([&](std::span<char> buffer) { return whole(buffer.first(1)); }, "net");
    EXPECT_EQ(edges_of(read_network(input)), "a~b;b~c;");
    EXPECT_EQ(input.line_number(), 2);
  }
}

TEST(Text, CompressionChangesNothing) {
  const std::string text = long_path();
  const std::string edges = edges_of(read_bytes(text));
  for (const auto& packer : packers())
    EXPECT_TRUE(edges_of(read_bytes(packed(packer, text))) == edges) << packer[0];
  EXPECT_EQ(edges_of(read_bytes(packed(packers()[0], "a b\n") + packed(packers()[0], "b c\n"))), "a~b;b~c;");
}

// bzip2 gives out no line before the end of its first block.
TEST(Text, CutOffFileIsAnErrorWithItsPlace) {
  for (const auto& packer : packers()) {
    const std::string whole = packed(packer, long_path());
    EXPECT_THAT(error_reading(whole.substr(0, whole.size() / 2)),
                ContainsRegex(packer[0] == "bzip2" ? "^net: .*cut off" : "^net.*:[0-9]+: .*cut off"))
        << packer[0];
  }
  const std::string gzip = packed(packers()[0], greek);
  for (std::size_t length = 2; length < gzip.size(); ++length) {
    EXPECT_THAT(error_reading(gzip.substr(0, length)), HasSubstr("cut off")) << length;
  }
}

TEST(Text, GzipChecksumIsChecked) {
  for (const auto& packer : {packers().front(), packers().back()}) {
    std::string gzip = packed(packer, long_path());
    gzip[gzip.size() - 6] ^= 1;
    EXPECT_THAT(error_reading(gzip), HasSubstr("damaged")) << packer[0];
  }
}

TEST(Text, LateFaultHasItsLine) {
  EXPECT_THAT(error_reading(long_path() + "lone\n"), HasSubstr("net:20001: expected two"));
  EXPECT_THAT(error_reading(long_path() + std::string("a\0b c\n", 6)),
              HasSubstr("net:20001: this is binary"));
}

TEST(Text, ArchiveOfSeveralFilesIsRefused) {
  EXPECT_THAT(error_reading(packed({"tar", "cf", "-", "net", "other"}, greek)),
              HasSubstr("several files, 'net', 'other'"));
}

TEST(Text, MemberOfAnArchiveIsChosen) {
  const std::string both = packed({"zip", "-q", "-", "README", "net", "other"}, greek);
  EXPECT_EQ(edges_of(read_bytes(both, "", {.member = "other"})), "x~y;");
  EXPECT_THAT(error_reading(both, "", {.member = "none"}), HasSubstr("holds only 'README', 'net', 'other'"));
  EXPECT_EQ(edges_of(read_bytes(packed({"tar", "cf", "-", "README", "net"}, greek))), greek_edges);
}

TEST(Text, MemberLeadsNoPathAnywhere) {
  const Scratch scratch;
  for (const std::string& name : {std::string("../escaped"), (scratch.path() / "escaped").string()}) {
    scratch.write("in/net.tar", packed({"tar", "cPf", "-", "--transform=s,net," + name + ",", "net"}, greek));
    EXPECT_EQ(edges_of(load_network({.name = "net.tar", .base_folder = scratch.path() / "in"}).network),
              greek_edges);
    EXPECT_FALSE(exists(scratch.path() / "escaped") || std::filesystem::exists("../escaped"));
  }
  std::filesystem::create_symlink(scratch.write("outside", greek), scratch.path() / "link");
  EXPECT_THAT(error_reading(packed({"tar", "cf", "-", "-C", scratch.path(), "link"}, "")),
              HasSubstr("without a file"));
}

TEST(Text, SpreadsheetsAreNamed) {
  const std::string workbook =
      packed({"tar", "cf", "-", "--transform=s,net,xl/workbook.xml,", "net"}, "<x/>");
  for (const std::string& bytes : {workbook, std::string("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")}) {
    EXPECT_THAT(error_reading(bytes), AllOf(HasSubstr("save the"), HasSubstr("as CSV")));
  }
}

TEST(Text, CodePageIsAnnouncedAndCanBeNamed) {
  const Network network = read_bytes("a caf\xe9\n");
  EXPECT_EQ(edges_of(network), "a~café;");
  EXPECT_THAT(network.notices, testing::Contains(HasSubstr("--encoding")));
  EXPECT_EQ(edges_of(read_bytes("a \xe2\n", "", {.encoding = "ISO-8859-7"})), "a~β;");
  EXPECT_THAT(error_reading("a b\n", "", {.encoding = "runes"}), HasSubstr("no encoding 'runes'"));
}

TEST(Text, EndlessZerosAreRefused) {
  EXPECT_THAT(input_error_of([] { (void)load_network({.name = "/dev/zero"}); }), HasSubstr("binary data"));
}

TEST(Text, EmptyFileStaysEmptyWhenPacked) {
  for (const auto& packer : packers())
    EXPECT_THAT(error_reading(packed(packer, "")), HasSubstr("is empty")) << packer[0];
}

TEST(Source, FileIsRelativeToTheBaseAndHashedAsStored) {
  const Scratch scratch;
  const std::string gzip = packed(packers()[0], greek);
  scratch.write("in/net.gz", gzip);
  const LoadedNetwork loaded = load_network({.name = "in/net.gz", .base_folder = scratch.path()});
  EXPECT_EQ(edges_of(loaded.network), greek_edges);
  EXPECT_EQ(loaded.provenance.label, "in/net.gz");
  EXPECT_EQ(loaded.provenance.files.at(0).sha256, packed({"sha256sum", "net"}, gzip).substr(0, 64));
  const auto odd = scratch.write("-a b/ü [1] *$'\"#%;\n.txt", greek);
  EXPECT_EQ(edges_of(load_network({.name = odd}).network), greek_edges);
  EXPECT_THAT(input_error_of([&] { (void)load_network({.name = scratch.path()}); }),
              HasSubstr("is a folder"));
  EXPECT_THAT(input_error_of([] { (void)load_network({.name = "dip-yest"}); }),
              AllOf(HasSubstr("dip-yest"), HasSubstr("betwixt datasets")));
}

}  // namespace
}  // namespace betwixt
