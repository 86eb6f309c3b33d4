#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drivers/base/render/figure.hpp"
#include "drivers/reproduce/evidence.hpp"
#include "drivers/reproduce/verdict.hpp"

namespace betwixt {

using RowQuantity = std::optional<Estimate> ScalingRow::*;

struct CurveChoice {
  /// The name of a TimingJob.
  std::string timing;
  /// Empty takes any.
  std::string dataset;
  /// A label. Empty takes any.
  std::string task;
  std::string kernel = "mpi";
};

/// One kernel against processors, under every basis that a timing has. The engine is the reference one,
/// which is the papers', unless the timing lacks it. `evidence` must outlive this.
class TimedCurve {
 public:
  TimedCurve(const Evidence& evidence, const CurveChoice& choice);

  /// Empty if the timing has not run.
  [[nodiscard]] const std::string& engine() const { return engine_; }

  /// The measured value wherever the machine had the processors, and else the simulated or modelled one. If
  /// there is none, the finding says why.
  [[nodiscard]] Finding at(int processors, RowQuantity quantity) const;

  /// The relative speedup of that point in each round that also ran the kernel on one processor.
  [[nodiscard]] std::vector<double> speedups_by_round(int processors) const;

  /// One for each basis, without network variants.
  [[nodiscard]] std::vector<Series> series(RowQuantity quantity, const std::string& label,
                                           std::size_t look) const;

 private:
  /// Null if there is none.
  [[nodiscard]] const ScalingRow* deciding_row(int processors) const;
  [[nodiscard]] std::string why_absent(int processors) const;
  [[nodiscard]] std::string origin(const ScalingRow& row) const;
  [[nodiscard]] std::string variant_range(const ScalingRow& row) const;

  Effort effort_;
  std::string timing_name_;
  const Timing* timing_ = nullptr;
  std::string engine_;
  std::vector<ScalingRow> rows_;
};

/// Why a job's evidence is not there.
[[nodiscard]] std::string why_not_run(Effort effort);

/// For claims about the papers' own algorithm: makes a finding from the tuned engine decide nothing.
[[nodiscard]] Finding by_reference_engine(const TimedCurve& curve, Finding finding);

/// Multiplies our value and its interval.
[[nodiscard]] Finding scaled(Finding finding, double factor);

}  // namespace betwixt
