#include "drivers/reproduce/main_findings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/reproduce/claim_tables.hpp"

namespace betwixt {
namespace {

/// What is said of one claim and of several, in the order of Verdict.
constexpr std::array<std::array<const char*, 2>, verdict_names.size()> outcomes{
    {{"is reproduced", "are reproduced"},
     {"differs", "differ"},
     {"is inconclusive", "are inconclusive"},
     {"is not testable", "are not testable"}}};

std::string how_many_got_each(const std::vector<Judgement>& tests) {
  const char* const noun = tests.front().claim.kind == ClaimKind::result ? "result" : "check";
  std::vector<std::string> parts;
  for (std::size_t verdict = 0; verdict < outcomes.size(); ++verdict) {
    const auto count = std::ranges::count(tests, static_cast<Verdict>(verdict), &Judgement::verdict);
    if (count == 0) continue;
    const char* const outcome = outcomes.at(verdict).at(count == 1 ? 0 : 1);
    if (count == std::ssize(tests)) {
      return count == 1 ? fmt::format("Its one {} {}.", noun, outcome)
                        : fmt::format("{} {}s {}.", count == 2 ? "Both" : fmt::format("All {}", count), noun,
                                      outcome);
    }
    parts.push_back(fmt::format("{} {}", count, outcome));
  }
  const std::string last = std::exchange(parts.back(), "");
  return fmt::format("Of {}, {} and {}.", counted(tests.size(), noun), joined(parts), last);
}

/// Empty if they are too many for a summary.
std::string those_that_differ(std::vector<Judgement> tests) {
  constexpr std::size_t most_named = 5;
  std::erase_if(tests, [](const Judgement& one) { return one.verdict != Verdict::differs; });
  if (tests.size() > most_named) return {};
  std::vector<std::string> sentences;
  for (const auto& alike : grouped(tests, [](const Judgement& one) { return one.claim.name; })) {
    std::vector<std::string> values;
    std::vector<std::string> required;
    for (auto [claim, finding, verdict, reason] : alike) {
      claim.words.clear();
      if (finding.ours) finding.ours->interval.reset();
      const char* const link = parse_exactly<int>(claim.key) ? " at " : " for ";
      values.push_back(joined({our_value(finding), claim.key}, link));
      required.push_back(requirement(claim));
    }
    if (std::ranges::count(required, required.front()) == std::ssize(required)) required.resize(1);
    sentences.push_back(fmt::format("{}: ours is {} (required: {}).", alike.front().claim.quantity,
                                    joined(values), joined(required)));
  }
  return joined(sentences, " ");
}

std::string what_decided(const std::vector<Judgement>& tests) {
  std::vector<std::string> sentences;
  for (const Basis basis : {Basis::simulated, Basis::modelled}) {
    const auto count = std::ranges::count_if(tests, [&](const Judgement& one) {
      return one.verdict != Verdict::not_testable && one.finding.basis == basis;
    });
    if (count == 0) continue;
    const std::string which = count == std::ssize(tests) ? "each" : fmt::format("{} of them", count);
    sentences.push_back(fmt::format("For {} our value is {}.", which, name_of(basis)));
  }
  return joined(sentences, " ");
}

}  // namespace

std::string outcome_of(const MainFinding& finding, std::span<const Judgement> judgements) {
  std::vector<Judgement> tests;
  std::ranges::copy_if(judgements, std::back_inserter(tests), [&](const Judgement& one) {
    return std::ranges::count(finding.claims, one.claim.name) > 0;
  });
  const auto is_result = [](const Judgement& one) { return one.claim.kind == ClaimKind::result; };
  if (std::ranges::any_of(tests, is_result)) std::erase_if(tests, std::not_fn(is_result));
  if (tests.empty()) return finding.says;
  std::vector<std::string> sentences{finding.says, "Our verdict:", how_many_got_each(tests),
                                     what_decided(tests), those_that_differ(tests)};
  for (const Judgement& one : tests) {
    for (const std::string& condition : one.finding.conditions) add_once(sentences, condition);
  }
  return joined(sentences, " ");
}

}  // namespace betwixt
