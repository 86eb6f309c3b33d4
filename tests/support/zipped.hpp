#pragma once

#include <archive.h>
#include <archive_entry.h>

#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace betwixt {

/// A zip archive of files, each a path and its content.
inline std::string zipped(const std::vector<std::pair<std::string, std::string>>& files) {
  std::string bytes;
  const std::unique_ptr<archive, int (*)(archive*)> zip(archive_write_new(), archive_write_free);
  archive_write_set_format_zip(zip.get());
  archive_write_set_bytes_per_block(zip.get(), 0);
  const auto append = [](archive* /*zip*/, void* text, const void* block, std::size_t size) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(block), size);
    return static_cast<la_ssize_t>(size);
  };
  archive_write_open(zip.get(), &bytes, nullptr, append, nullptr);
  for (const auto& [path, text] : files) {
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    archive_entry_set_pathname(entry.get(), path.c_str());
    archive_entry_set_filetype(entry.get(), AE_IFREG);
    if (!path.empty() && archive_write_header(zip.get(), entry.get()) == ARCHIVE_OK)
      archive_write_data(zip.get(), text.data(), text.size());
  }
  archive_write_close(zip.get());
  return bytes;
}

}  // namespace betwixt
