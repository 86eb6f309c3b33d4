#pragma once

#include <optional>
#include <string_view>

#include "drivers/networks/formats/interaction_rows.hpp"

// What the titles of columns mean.
namespace betwixt {

/// The columns of names, if `row` has titles such as "bait" and "prey", "Gene A" and "Gene B", or
/// "FromNodeId" and "ToNodeId".
[[nodiscard]] std::optional<ColumnPair> columns_by_titles(const Fields& row);

/// Whether those two titles say that their columns hold the two ends, as "V1" and "V2" do not.
[[nodiscard]] bool titles_both_ends(const Fields& header, ColumnPair columns);

/// Whether it is such as "id", "Node" or "gene name".
[[nodiscard]] bool is_title_of_names(std::string_view field);

/// Whether the two are of one series, as "node1" and "node27" are.
[[nodiscard]] bool are_like_titles(std::string_view one, std::string_view other);

/// Sets the columns of scores, taxa, types and methods, and those that --id asks for, from `layout`'s header
/// and the rows below it. Throws ContentError if --id finds none.
void find_other_columns(const Sample& sample, const ReadOptions& options, Layout& layout);

}  // namespace betwixt
