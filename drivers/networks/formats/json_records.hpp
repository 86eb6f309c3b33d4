#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "drivers/networks/formats/node_table.hpp"

// What the formats in JSON share. All throw ContentError.
namespace betwixt {

/// An object in a list, made flat: `{"data": {"id": 1, "at": [2, 3]}}` has "data/id" 1 and "data/at" [2,3].
struct JsonRecord {
  std::uint64_t line = 0;
  std::vector<std::pair<std::string, std::string>> members;

  /// The first of `keys` that it has; else empty.
  [[nodiscard]] std::string get(std::initializer_list<std::string_view> keys) const;
};

/// A path is the keys that lead to a value, between slashes; lists add nothing to it.
struct JsonReader {
  /// The paths of the lists whose objects are wanted.
  std::vector<std::string_view> lists;
  std::function<void(std::string_view list, const JsonRecord&)> take_record;
  /// Hears of every other plain value, and with an empty text of every other object.
  std::function<void(std::string_view path, std::string_view text)> take_other;
};

/// Streams the text, and holds one record at a time. Python's NaN and Infinity count as text.
void read_json(TextInput& input, const JsonReader& reader);

[[nodiscard]] bool looks_like_json(const Sample& sample);

/// A node or an edge that waits for the end of the file, where what it refers to may be.
struct ListedItem {
  std::uint64_t line = 0;
  std::string id;
  /// An edge's.
  std::string source;
  std::string target;
  /// Keys are in lower case.
  std::vector<std::pair<std::string, std::string>> attributes;
};

/// Gives `table` the whole network.
void add_listed(const std::vector<ListedItem>& nodes, const std::vector<ListedItem>& edges, TextInput& input,
                NodeTable table);

}  // namespace betwixt
