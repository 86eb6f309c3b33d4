#include "kernels/engines/engine_table.hpp"

#include <array>
#include <stdexcept>
#include <string>

#include "kernels/engines/reference/reference_engine.hpp"
#include "kernels/engines/tuned/tuned_engine.hpp"

namespace betwixt {
namespace {

constexpr std::array<EngineEntry, 2> engines{
    {{"reference", make_reference_engine}, {"tuned", make_tuned_engine}}};

}  // namespace

std::span<const EngineEntry> engine_table() { return engines; }

std::unique_ptr<Engine> make_engine(std::string_view name, const EngineOptions& options) {
  for (const EngineEntry& entry : engines) {
    if (entry.name == name) return entry.make(options);
  }
  throw std::invalid_argument("there is no engine '" + std::string(name) + "'");
}

}  // namespace betwixt
