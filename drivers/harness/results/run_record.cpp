#include "drivers/harness/results/run_record.hpp"

namespace betwixt {

Basis baseline_basis(Basis basis) { return basis == Basis::oversubscribed ? Basis::measured : basis; }

Point on_one_processor(Point point) {
  point.ranks = 1;
  point.threads = 1;
  point.basis = baseline_basis(point.basis);
  return point;
}

Point sequential_twin(const Point& point) {
  Point twin = on_one_processor(point);
  if (point.kernel != program_kernel) twin.kernel = sequential_kernel;
  twin.shares.clear();
  return twin;
}

Point partner_key(Point point) {
  if (point.kernel == program_kernel && point.variant.empty()) point.engine.clear();
  point.variant.clear();
  return point;
}

}  // namespace betwixt
