#include "drivers/system/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "drivers/system/descriptor.hpp"
#include "drivers/system/errors.hpp"

namespace betwixt {
namespace {

namespace fs = std::filesystem;

Descriptor open_to_write(const fs::path& file, int flags) {
  return Descriptor(open(file.c_str(), O_WRONLY | O_CLOEXEC | flags, 0666));
}

bool write_durably(const Descriptor& file, std::string_view content) {
  if (!file.is_open()) return false;
  while (!content.empty()) {
    const ssize_t count = write(file.number(), content.data(), content.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) content.remove_prefix(count);
  }
  return fdatasync(file.number()) == 0 || errno == EINVAL;  // EINVAL: a pipe or a terminal
}

std::string write_failure(const fs::path& file) {
  const char* reason = std::strerror(errno);
  return fmt::format("cannot write {}: {}", file.string(), reason);
}

}  // namespace

std::string read_file(const fs::path& file) {
  const Descriptor source(open(file.c_str(), O_RDONLY | O_CLOEXEC));
  std::string content;
  std::array<char, 65536> buffer;
  while (source.is_open()) {
    const ssize_t count = read(source.number(), buffer.data(), buffer.size());
    if (count == 0) return content;
    if (count < 0 && errno != EINTR) break;
    if (count > 0) content.append(buffer.data(), count);
  }
  const char* reason = std::strerror(errno);
  throw InputError(fmt::format("cannot read {}: {}", file.string(), reason));
}

void write_file(const fs::path& file, std::string_view content) {
  std::error_code ignored;
  if (fs::is_other(fs::status(file, ignored))) {
    if (!write_durably(open_to_write(file, 0), content)) throw RunError(write_failure(file));
    return;
  }
  // Renaming over a link would replace the link, and not what it points to.
  const fs::path linked = fs::canonical(file, ignored);
  const fs::path& target = linked.empty() ? file : linked;
  const fs::path draft = target.parent_path() / fmt::format(".betwixt-{}.part", gettid());
  Descriptor sink = open_to_write(draft, O_CREAT | O_TRUNC | O_NOFOLLOW);
  if (write_durably(sink, content) && sink.close() && std::rename(draft.c_str(), target.c_str()) == 0) return;
  const std::string message = write_failure(file);
  fs::remove(draft, ignored);
  throw RunError(message);
}

void append_to_file(const fs::path& file, std::string_view content) {
  const Descriptor sink = open_to_write(file, O_CREAT | O_APPEND);
  const off_t size_before = sink.is_open() ? lseek(sink.number(), 0, SEEK_END) : -1;
  if (write_durably(sink, content)) return;
  const std::string message = write_failure(file);
  std::error_code ignored;
  if (size_before >= 0) fs::resize_file(file, size_before, ignored);
  throw RunError(message);
}

TemporaryFolder::TemporaryFolder() {
  const char* chosen = std::getenv("TMPDIR");
  const fs::path parent = fs::absolute(chosen != nullptr && *chosen != '\0' ? chosen : "/tmp");
  std::string name = parent / "betwixt-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    throw RunError(write_failure(parent) + "; set TMPDIR to a folder that you can write");
  }
  path_ = name;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace betwixt
