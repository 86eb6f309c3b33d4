#pragma once

#include <vector>

#include "drivers/experiment/plan.hpp"

namespace betwixt {

struct Dataset {
  Network network;
  DatasetSummary summary;
};

/// Reads each of the plan's datasets once, in its order, and keeps the component that the experiment asks for.
/// Throws InputError.
[[nodiscard]] std::vector<Dataset> load_datasets(const Experiment& experiment, const Plan& plan);

/// Null if none has that label.
[[nodiscard]] const Dataset* find_dataset(const std::vector<Dataset>& datasets, const std::string& label);

}  // namespace betwixt
