#pragma once

#include "kernels/engines/engine_table.hpp"

namespace betwixt {

/// Brandes's algorithm as the papers give it: one source at a time, and after a removal everything in the
/// touched component again.
std::unique_ptr<Engine> make_reference_engine(const EngineOptions& options);

}  // namespace betwixt
