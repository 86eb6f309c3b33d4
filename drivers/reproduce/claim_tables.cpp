#include "drivers/reproduce/claim_tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "drivers/base/render/numbers.hpp"
#include "drivers/base/system/lists.hpp"
#include "drivers/base/system/strings.hpp"
#include "drivers/reports/scaling/labels.hpp"

namespace betwixt {
namespace {

std::string published_value(const Claim& claim) {
  return claim.rule == Rule::within && claim.words.empty() ? precise(claim.value) : requirement(claim);
}

std::string reason_and_origin(const Judgement& one) {
  return joined({one.reason, one.finding.note, joined(one.finding.conditions, " ")}, " ");
}

/// Empty for a rule that was written beforehand.
std::string hindsight_note(const Claim& claim) {
  if (claim.written == RuleWritten::beforehand) return {};
  return claim.written == RuleWritten::after_code
             ? "The rule was written with or after the code that it judges."
             : "The rule was written after its result was known.";
}

std::string full_note(const Judgement& one) {
  const Claim& claim = one.claim;
  std::vector<std::string> parts{reason_and_origin(one)};
  if (const auto& ours = one.finding.ours; ours && ours->interval) {
    parts.push_back(fmt::format("Interval {} to {}, at {}.", rounded(ours->interval->low),
                                rounded(ours->interval->high), percent(ours->interval->coverage)));
  }
  parts.push_back(fmt::format("{}; {}: {}.", claim.source, claim.quantity, requirement(claim)));
  parts.push_back(hindsight_note(claim));
  return joined(parts, " ");
}

std::string yes_or_no(std::optional<bool> answer) { return answer ? (*answer ? "yes" : "no") : ""; }

}  // namespace

std::string our_value(const Finding& finding) {
  const auto& ours = finding.ours;
  if (ours && !ours->interval && ours->value == std::round(ours->value)) return precise(ours->value);
  // Such as a p-value, which would otherwise be a row of zeros.
  if (ours && !ours->interval && std::abs(ours->value) < 1e-4) return fmt::format("{:.2g}", ours->value);
  return with_interval(ours);
}

Table claims_data(std::span<const PaperVerdicts> papers) {
  Table table{.columns = {{"paper"}, {"claim"}, numbers("published"), numbers("ours"), {"basis"}}};
  for (const char* heading : {"verdict", "note", "kind", "in_tolerance", "rule_written"})
    table.columns.push_back({heading});
  for (const auto& [paper, judgements] : papers) {
    for (const Judgement& one : judgements) {
      // Without a value of ours, the row's only number is the paper's.
      table.rows.push_back(
          {paper, one.claim.id(), published_value(one.claim), precise(value_of(one.finding.ours)),
           one.finding.ours ? name_of(one.finding.basis) : "published", name_of(one.verdict), full_note(one),
           name_of(one.claim.kind), yes_or_no(one.is_in_tolerance()), name_of(one.claim.written)});
    }
  }
  return table;
}

Table verdict_counts(std::span<const PaperVerdicts> papers) {
  Table table{.title = "Verdicts on results",
              .columns = {{"Paper"}},
              .note = "Sizes of inputs, a paper's own arithmetic and restated claims are not counted."};
  for (const std::string_view verdict : verdict_names) table.columns.push_back(numbers(std::string(verdict)));
  for (const auto& [paper, judgements] : papers) {
    std::array<int, verdict_names.size()> counts{};
    for (const Judgement& one : judgements) {
      if (one.claim.kind == ClaimKind::result) ++counts.at(static_cast<std::size_t>(one.verdict));
    }
    auto& row = table.rows.emplace_back(1, paper);
    for (const int count : counts) row.push_back(std::to_string(count));
  }
  return table;
}

Table verdict_table(std::span<const Judgement> judgements) {
  Table table{.title = "Every claim",
              .columns = {{"Claim"},
                          {"Kind"},
                          {"Published, with tolerance"},
                          numbers("Ours"),
                          {"Basis"},
                          {"Verdict"},
                          {"Reason and origin"}},
              .note =
                  "* The rule was written with or after the code that it judges. ** It was written after its "
                  "result was known."};
  for (const Judgement& one : judgements) {
    const std::string stars(static_cast<std::size_t>(one.claim.written), '*');
    table.rows.push_back({one.claim.id(), name_of(one.claim.kind), requirement(one.claim) + stars,
                          our_value(one.finding), name_of(one.finding.basis), name_of(one.verdict),
                          reason_and_origin(one)});
  }
  return with_dagger_explained(std::move(table));
}

Table brief_verdict_table(const PaperVerdicts& paper) {
  Table table{.title = paper.paper + ": results that differ",
              .columns = {{"Claim"}, {"Published"}, numbers("Ours"), {"Basis"}}};
  for (auto [claim, finding, verdict, reason] : paper.judgements) {
    if (verdict != Verdict::differs || claim.kind != ClaimKind::result) continue;
    claim.words.clear();
    if (finding.ours) finding.ours->interval.reset();
    table.rows.push_back({claim.id(), requirement(claim), our_value(finding), name_of(finding.basis)});
  }
  return table;
}

Table reading_table(const Published& published) {
  Table table{.title = "How the paper was read",
              .columns = {{"Claims"}, {"Source"}, {"Quantity"}, {"Reading"}, {"Rule written"}}};
  for (const auto& claims : grouped(published.claims, [](const Claim& claim) { return claim.name; })) {
    std::vector<std::string> readings;
    std::vector<std::string> times;
    for (const Claim& claim : claims) {
      add_once(readings, claim.reading);
      add_once(times, name_of(claim.written));
    }
    table.rows.push_back(
        {claims[0].name, claims[0].source, claims[0].quantity, joined(readings, " "), joined(times)});
  }
  return table;
}

Table side_by_side(std::span<const Judgement> judgements, std::string title, std::string key_heading,
                   const std::vector<ClaimColumn>& columns) {
  Table table{.title = std::move(title), .columns = {{std::move(key_heading)}}};
  std::vector<std::string> keys;
  for (const ClaimColumn& column : columns) {
    table.columns.insert(table.columns.end(),
                         {numbers(column.heading + ", paper"), numbers(column.heading + ", ours")});
    for (const Judgement& one : judgements) {
      if (one.claim.name == column.claims) add_once(keys, one.claim.key);
    }
  }
  table.columns.insert(table.columns.end(), {{"Basis of ours"}, {"Verdict"}});
  for (const std::string& key : keys) {
    auto& row = table.rows.emplace_back(1, key);
    std::vector<std::string> bases;
    std::vector<std::string> verdicts;
    for (const ClaimColumn& column : columns) {
      const auto one = std::ranges::find_if(judgements, [&](const Judgement& j) {
        return j.claim.name == column.claims && j.claim.key == key;
      });
      if (one == judgements.end()) {
        row.resize(row.size() + 2);
        continue;
      }
      row.insert(row.end(), {published_value(one->claim), our_value(one->finding)});
      add_once(bases, name_of(one->finding.basis));
      verdicts.push_back(name_of(one->verdict));
    }
    if (std::ranges::count(verdicts, verdicts[0]) == std::ssize(verdicts)) verdicts.resize(1);
    row.insert(row.end(), {joined(bases, ", "), joined(verdicts, ", ")});
  }
  return with_dagger_explained(std::move(table));
}

}  // namespace betwixt
