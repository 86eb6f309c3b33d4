#include "drivers/base/render/short_names.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "drivers/base/render/text.hpp"

namespace betwixt {
namespace {

using NameSet = std::set<std::string>;

// The words in which `name` differs from some of `alike`, with as much of its start as fits.
std::string by_difference(const std::string& name, const NameSet& alike, std::size_t limit) {
  std::size_t start = name.size();
  std::size_t end = 0;
  for (const std::string& other : alike) {
    if (other == name) continue;
    start = std::min<std::size_t>(start, std::ranges::mismatch(name, other).in1 - name.begin());
    end = std::max<std::size_t>(
        end, name.rend() - std::mismatch(name.rbegin(), name.rend(), other.rbegin(), other.rend()).first);
  }
  constexpr std::string_view breaks = " /<>,_";
  end = std::min(name.find_first_of(breaks, std::max(start, end)), name.size());
  start = start == 0 ? 0 : name.find_last_of(breaks, start - 1) + 1;
  std::string words = name.substr(start, end - start) + (end < name.size() ? "…" : "");
  std::string head = name.substr(0, start);
  if (character_count(head + words) <= limit) return head + words;
  while (!head.empty() && character_count(head + words) >= limit) {
    while (head.size() > 1 && (head.back() & 0xc0) == 0x80) head.pop_back();
    head.pop_back();
  }
  return shortened(head + "…" + words, limit);
}

}  // namespace

std::vector<std::string> shortened_apart(const std::vector<std::string>& names, std::size_t limit) {
  std::vector<std::string> shown;
  shown.reserve(names.size());
  for (const std::string& name : names) shown.push_back(shortened(name, limit));
  for (const bool is_last_resort : {false, true}) {
    std::map<std::string, NameSet> shown_as;
    for (std::size_t at = 0; at < names.size(); ++at) shown_as[shown[at]].insert(names[at]);
    for (std::size_t at = 0; at < names.size(); ++at) {
      const NameSet& alike = shown_as[shown[at]];
      if (alike.size() > 1) shown[at] = is_last_resort ? names[at] : by_difference(names[at], alike, limit);
    }
  }
  return shown;
}

}  // namespace betwixt
