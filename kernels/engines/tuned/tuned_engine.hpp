#pragma once

#include "kernels/engines/engine_table.hpp"

namespace betwixt {

/// The same answers as the reference engine, by the methods of docs/engines.md.
std::unique_ptr<Engine> make_tuned_engine(const EngineOptions& options);

}  // namespace betwixt
