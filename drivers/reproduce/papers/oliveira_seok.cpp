// Multilevel spectral clustering of yeast. The paper's copies of the network and of MIPS are not available,
// so what matters most is whether its orderings hold.
#include "drivers/reproduce/papers/oliveira_seok/parts.hpp"

namespace betwixt {
namespace oliveira_seok {
namespace {

constexpr const char* name = "oliveira-seok";

Recipe recipe(const Published& /*published*/, Effort effort) {
  TimingJob levels = repeated_timing(name, timing_name, effort);
  // A run takes milliseconds.
  levels.most_repetitions *= 5;
  return {.timings = {levels}, .studies = {scores_job(effort)}};
}

Finding find(const Claim& claim, const Published& /*published*/, const Evidence& evidence) {
  const bool is_about_time =
      claim.name.ends_with("seconds") || claim.name.ends_with("speedup") || claim.name.ends_with("share");
  return is_about_time ? time_finding(claim, evidence) : score_finding(claim, evidence);
}

}  // namespace
}  // namespace oliveira_seok

const Paper oliveira_seok_paper{oliveira_seok::name, oliveira_seok::recipe, oliveira_seok::find,
                                oliveira_seok::show};

}  // namespace betwixt
