#pragma once

#include <optional>
#include <string>

#include "drivers/networks/formats/interaction_rows.hpp"

// The edge list takes whatever no other format claims, so it alone must ask whether its result can be what
// was meant.
namespace betwixt {

struct Doubt {
  enum class Weight {
    /// The file may well be what it seems.
    slight,
    /// The file shows which columns were meant, and they are `better`.
    settled,
    grave,
  };

  /// Such as "column 2 holds weights".
  std::string reason;
  Weight weight = Weight::grave;
  /// These two are set only where they are likely to give the right network.
  std::optional<ColumnPair> better;
  std::string cure;
  /// Where the doubt is about one line.
  std::uint64_t line = 0;
};

/// Why `layout`'s two columns of names may not be the network, judged by the sample.
[[nodiscard]] std::optional<Doubt> find_doubt(const Sample& sample, const Layout& layout);

/// The same, judged by all that has been read, as the start of a huge network may have no name twice.
[[nodiscard]] std::optional<Doubt> find_doubt(NetworkBuilder& network);

/// Whether the first column of the rows below the heading is more likely their numbers than vertices.
[[nodiscard]] bool seems_numbered(const Sample& sample, const Layout& layout);

/// As `find_doubt`, for a row that follows a blank line or a comment, however far down.
[[nodiscard]] std::optional<Doubt> find_second_header(const Sample& sample, const Layout& layout,
                                                      const Row& row);

}  // namespace betwixt
