#pragma once

#include <filesystem>
#include <span>

#include "drivers/io/datasets/catalogue.hpp"
#include "drivers/io/network_source.hpp"

namespace betwixt {

/// Reads `dataset` as the catalogue says. Throws InputError, with the cure, unless all its files are in
/// `folders` with the right checksums.
[[nodiscard]] LoadedNetwork load_dataset(const Dataset& dataset,
                                         std::span<const std::filesystem::path> folders);

}  // namespace betwixt
