// Our scores beside the paper's: its values, and its orderings of methods.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "drivers/reproduce/papers/oliveira_seok/parts.hpp"
#include "kernels/topology/summaries.hpp"

namespace betwixt::oliveira_seok {
namespace {

/// One table's scores.
struct TableScores {
  const Evidence& evidence;
  std::string table;

  [[nodiscard]] std::vector<double> all(const std::string& measure, const std::string& key) const {
    return scores(evidence, table + '/' + measure, key);
  }
  /// NaN if the study lacks it, so that no comparison with it holds.
  [[nodiscard]] double median(const std::string& measure, const std::string& key) const {
    return median_of(all(measure, key)).value_or(NAN);
  }
  [[nodiscard]] std::vector<double> required(const std::string& measure, const std::string& key) const {
    std::vector<double> found = all(measure, key);
    if (found.empty()) Study::refuse(fmt::format("{}/{}/{}", table, measure, key));
    return found;
  }
};

/// The paper's value is from one random run, so it may be any of those that seeds commonly give.
Finding from_seeds(const Claim& claim, std::vector<double> samples) {
  if (samples.size() == 1) return exactly(samples.front());
  std::ranges::sort(samples);
  const auto tail =
      static_cast<std::size_t>(static_cast<double>(samples.size()) * (1 - default_confidence) / 2);
  const double low = samples[tail];
  const double high = samples[samples.size() - 1 - tail];
  Finding finding{.ours = estimate_median(samples),
                  .basis = Basis::measured,
                  .note = fmt::format("The median of {} seeds, of which the middle 95% gave {} to {}.",
                                      samples.size(), low, high)};
  if (low <= claim.value && claim.value <= high)
    finding.why_miss_may_be_chance =
        "The paper has one random run, and its value is one that our seeds give.";
  return finding;
}

std::string shifted_row(const Claim& claim, const Evidence& evidence) {
  const double deeper =
      TableScores{evidence, "table-1"}.median("size", fmt::format("hesn-{}", claim.number() + 1));
  if (!claim.is_met_by(deeper)) return {};
  return fmt::format("The printed row is shifted: we have {} one level deeper, where Table 1 has this count.",
                     deeper);
}

/// Empty unless one cluster is far larger than the rest, and its edges alone could make up the excess.
std::string uneven_cuts(const Claim& claim, const TableScores& ours) {
  const double excess = ours.median("inside", claim.key) - claim.value;
  const double proteins = ours.median("largest", claim.key);
  const double edges = ours.median("inside-largest", claim.key);
  const double all_proteins = TableScores{ours.evidence, "residual"}.median("size", "vertices");
  const bool could_explain = excess > 0 && edges >= excess && proteins >= all_proteins / 4;
  if (!could_explain) return {};
  return fmt::format(
      "our largest cluster keeps {} proteins and {} edges, and the paper's may be smaller. We cut each "
      "eigenvector where the objective is lowest, and the paper does not say where it cuts.",
      proteins, edges);
}

Finding value_finding(const Claim& claim, const std::string& measure, const TableScores& ours) {
  Finding finding = from_seeds(claim, ours.required(measure, claim.key));
  if (measure == "in-mips") {
    finding.remark(
        fmt::format("Without the high-throughput complexes it is {}.", ours.median(measure, "curated")));
    finding.guess = "ours is the catalogue of 2005-11-14, and the paper names no release.";
  } else if (ours.table == "residual") {
    finding.guess = "the paper's copy of DIP is not available, and ours is only the nearest one.";
  } else if (claim.name == "table-3/size") {
    finding.cause = shifted_row(claim, ours.evidence);
  } else if (measure == "inside" && ours.table != "table-1") {
    finding.guess = uneven_cuts(claim, ours);
  } else if (measure == "tau") {
    finding.why_not_testable = "The paper's release of MIPS is not available.";
    finding.remark(fmt::format("Without the high-throughput complexes it is {}.",
                               ours.median("tau-curated", claim.key)));
  }
  return finding;
}

/// Empty unless `favourite` would be ahead in edges inside, but for the largest cluster of each.
std::string behind_in_the_largest(const TableScores& ours, const std::string& favourite,
                                  const std::string& other) {
  const auto in_the_rest = [&](const std::string& key) {
    return ours.median("inside", key) - ours.median("inside-largest", key);
  };
  const bool is_all_there = in_the_rest(favourite) > in_the_rest(other) &&
                            ours.median("largest", favourite) < ours.median("largest", other);
  if (!is_all_there) return {};
  return fmt::format(
      "The whole loss is in the largest cluster, which has {} proteins against {}. The other clusters keep "
      "{} "
      "edges against {}.",
      ours.median("largest", favourite), ours.median("largest", other), in_the_rest(favourite),
      in_the_rest(other));
}

/// Table 2 has no seed, yet small changes to the input move its scores as a seed moves those of Table 3. So a
/// lead there, or a deficit, counts only beyond what two seeds differ by after one level of coarsening.
void allow_for_chance(Finding& lead, const Evidence& evidence, const std::string& measure) {
  const std::vector<double> by_seed = TableScores{evidence, "table-3"}.all(measure, "1");
  if (by_seed.size() < 2 || !lead.ours) return;
  constexpr double normal_quantile = 1.96;
  const double margin = normal_quantile * std::numbers::sqrt2 * spread_of(by_seed).deviation;
  lead.ours->interval = {lead.ours->value - margin, lead.ours->value + margin, default_confidence};
  lead.remark(
      fmt::format("No seed enters here, so the interval is borrowed: after one level of coarsening, 95% of "
                  "pairs of seeds "
                  "differ by less than {:.0f}.",
                  margin));
}

enum class Better { higher, lower };

/// By how much `favourite` beats the best of `others`, seed by seed.
Finding lead(const TableScores& ours, const std::string& measure, const std::string& favourite,
             const std::vector<std::string>& others, Better better = Better::higher) {
  const double sign = better == Better::higher ? 1 : -1;
  const std::string& other = *std::ranges::max_element(
      others, {}, [&](const auto& key) { return sign * ours.median(measure, key); });
  const std::vector<double> theirs = ours.required(measure, other);
  std::vector<double> leads = ours.required(measure, favourite);
  // Another method that has no seed has one score, which stands for all.
  for (std::size_t i = 0; i < leads.size(); ++i) leads[i] = sign * (leads[i] - theirs[i % theirs.size()]);

  Finding finding{.ours = estimate_median(leads), .basis = Basis::measured};
  const char* const kind = ours.table == "table-3" ? "level " : "";
  finding.note = fmt::format("Here {0}{1} has {2}, and {0}{3} has {4}.", kind, favourite,
                             ours.median(measure, favourite), other, ours.median(measure, other));
  if (leads.size() > 1) {
    finding.remark(fmt::format("Those are medians; the first is ahead with {} of {} seeds.",
                               std::ranges::count_if(leads, [](double one) { return one > 0; }),
                               leads.size()));
  } else {
    allow_for_chance(finding, ours.evidence, measure);
  }
  if (measure == "inside") finding.cause = behind_in_the_largest(ours, favourite, other);
  return finding;
}

}  // namespace

Finding score_finding(const Claim& claim, const Evidence& evidence) {
  if (scores(evidence, "residual/size", "vertices").empty())
    return {.why_not_testable = why_not_run(evidence.effort)};
  const std::size_t slash = claim.name.find('/');
  const TableScores ours{evidence, claim.name.substr(0, slash)};
  std::string measure = claim.name.substr(slash + 1);
  const auto strip = [&measure](std::string_view prefix) {
    const bool found = measure.starts_with(prefix);
    if (found) measure.erase(0, prefix.size());
    return found;
  };
  const std::string& key = claim.key;
  if (measure == "lvrm-smallest")
    return lead(ours, "size", "lvrm-" + key, {"rvrm-" + key, "hesn-" + key}, Better::lower);
  if (strip("hesn-lead-")) return lead(ours, measure, "hesn-" + key, {"rvrm-" + key, "lvrm-" + key});
  if (strip("degree-lead-")) return lead(ours, measure, "degree-" + key, {"zero-" + key, "one-" + key});
  if (strip("level-gain-")) return lead(ours, measure, key, {std::to_string(claim.number() - 1)});
  return value_finding(claim, measure, ours);
}

}  // namespace betwixt::oliveira_seok
