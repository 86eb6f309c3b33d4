#include "drivers/reproduce/claim.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>

#include "drivers/base/system/errors.hpp"

namespace betwixt {
namespace {

/// Decimal tolerances are not exact in binary.
double slack_of(const Claim& claim) { return claim.tolerance + 1e-12 * std::abs(claim.value); }

bool has_floor(Rule rule) { return rule != Rule::at_most && rule != Rule::below; }
bool has_ceiling(Rule rule) { return rule != Rule::at_least && rule != Rule::above; }

}  // namespace

bool Claim::is_met_by(double ours) const {
  if (rule == Rule::above) return ours > value + slack_of(*this);
  if (rule == Rule::below) return ours < value - slack_of(*this);
  return std::isfinite(ours) && !is_missed_by_all(ours, ours);
}

bool Claim::is_missed_by_all(double low, double high) const {
  return (has_floor(rule) && high < value - slack_of(*this)) ||
         (has_ceiling(rule) && low > value + slack_of(*this));
}

std::vector<Claim> Published::named(const std::string& name) const {
  std::vector<Claim> found;
  std::ranges::copy_if(claims, std::back_inserter(found),
                       [&](const Claim& claim) { return claim.name == name; });
  return found;
}

double Published::value(const std::string& name, const std::string& key) const {
  for (const Claim& claim : claims) {
    if (claim.name == name && claim.key == key) return claim.value;
  }
  throw InputError(fmt::format("the published numbers of {} lack {} for {}", authors, name, key));
}

std::string requirement(const Claim& claim) {
  std::string text = fmt::format("{:.9g}", claim.value);
  constexpr std::array<const char*, rule_names.size()> bounds{"", "at least ", "at most ", "above ",
                                                              "below "};
  text.insert(0, bounds.at(static_cast<std::size_t>(claim.rule)));
  if (claim.tolerance > 0) text += fmt::format(" ± {:.3g}", claim.tolerance);
  return claim.words.empty() ? text : fmt::format("{} ({})", claim.words, text);
}

}  // namespace betwixt
