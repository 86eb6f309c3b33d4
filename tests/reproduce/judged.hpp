#pragma once

#include <algorithm>
#include <stdexcept>

#include "drivers/reproduce/paper.hpp"

namespace betwixt {

inline Judgement judged_in(const Paper& paper, const std::string& id, const Evidence& evidence) {
  const Published published = published_numbers(paper);
  const auto claim = std::ranges::find(published.claims, id, &Claim::id);
  if (claim == published.claims.end()) throw std::invalid_argument("there is no claim " + id);
  return judge(*claim, paper.find(*claim, published, evidence));
}

}  // namespace betwixt
