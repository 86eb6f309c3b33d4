#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "drivers/analysis/clustering/partition_file.hpp"
#include "drivers/networks/text/fields.hpp"

namespace betwixt {

// Tells from a file's rows how it sets out its clusters.

struct NumberedRow {
  std::uint64_t line = 0;
  /// Never empty.
  Fields fields;
};

/// "3" for "3.0", which is how pandas writes a column of whole numbers that has gaps.
[[nodiscard]] std::string_view without_decimal_zero(std::string_view label);

/// Whether each row is a cluster's number and then its members. Rows of one length could be a table of
/// numbered proteins too, so they count only if they run from 1 and no member comes twice.
[[nodiscard]] bool are_cluster_lines(std::span<const NumberedRow> all_rows);

/// Whether `row` has a title for the proteins and one for their clusters.
[[nodiscard]] bool titles_both_columns(const Fields& row);

struct MembershipColumns {
  std::size_t name = 0;
  std::size_t cluster = 1;
  /// The rows before it are titles.
  std::size_t first_row = 0;
};

/// A header is known by titles such as "protein" and "cluster", which also say where each is, or by being
/// text above a column of numbers. Without titles the names come first, unless only that column repeats.
/// A `layout` of columns overrules both.
[[nodiscard]] MembershipColumns find_membership_columns(std::span<const NumberedRow> rows,
                                                        PartitionLayout layout);

/// The members of each cluster in what `betwixt cluster --json` prints. Throws ContentError.
[[nodiscard]] std::vector<std::vector<std::string>> clusters_in_json(std::string_view text);

/// Whether the names are followed by a titled column of 0 and 1 for each cluster.
[[nodiscard]] bool has_column_for_each_cluster(std::span<const NumberedRow> rows,
                                               const MembershipColumns& columns);

}  // namespace betwixt
