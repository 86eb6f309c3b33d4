#include "drivers/harness/tasks/answer_check.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "drivers/harness/launch/compute.hpp"
#include "drivers/harness/tasks/task_table.hpp"
#include "tests/harness/graphs.hpp"

namespace betwixt {
namespace {

using testing::HasSubstr;

/// Moves one number of any kind of answer by that factor.
Answer nudged(Answer answer, double factor) {
  if (auto* scores = std::any_cast<Scores>(&answer)) *std::ranges::max_element(*scores) *= factor;
  if (auto* dendrogram = std::any_cast<Dendrogram>(&answer)) dendrogram->removals.at(0).betweenness *= factor;
  if (auto* lengths = std::any_cast<DistanceSummary>(&answer)) lengths->mean_distance *= factor;
  return answer;
}

Answer removing(const std::vector<EdgeId>& edges) {
  Answer answer;
  for (const EdgeId edge : edges) editable<Dendrogram>(answer).removals.push_back({edge});
  return answer;
}

TEST(AnswerCheck, AllowsRoundingAndNothingMore) {
  const Graph graph = in_three_parts();
  for (const TaskPtr& task : every_task()) {
    SCOPED_TRACE(label_of(task));
    const AnswerCheck check(graph, task);
    const Answer right = compute(graph, task, {}).answer;
    EXPECT_EQ(check.fault_in(nudged(right, 1 + 1e-11)), std::nullopt);
    EXPECT_TRUE(check.fault_in(nudged(right, 1 + 1e-8)));
    EXPECT_TRUE(check.fault_in(nudged(right, NAN)));
    EXPECT_TRUE(check.fault_in(nudged(right, INFINITY)));
    EXPECT_TRUE(check.fault_in({}));
  }
}

TEST(AnswerCheck, InvariantsCatchAWrongBaseline) {
  const Graph graph = in_three_parts();
  for (const TaskPtr& task : every_task()) {
    SCOPED_TRACE(label_of(task));
    const Answer right = compute(graph, task, {}).answer;
    EXPECT_EQ(task->broken_invariant(graph, right), std::nullopt);
    EXPECT_TRUE(task->broken_invariant(graph, nudged(right, 1.0001)));
  }
}

TEST(AnswerCheck, TakesTheReferenceEngineWhileItIsAffordable) {
  const Graph graph = three_by_three();
  const auto baseline = [&graph](std::size_t removals) {
    return AnswerCheck(graph, girvan_newman_task({.stop = {removals}}), {}, 9 * 12 * 2).baseline_name();
  };
  EXPECT_EQ(baseline(2), "sequential reference");
  EXPECT_EQ(baseline(3), "sequential tuned");
}

TEST(AnswerCheck, OnlyAPeerMayBreakATieOtherwise) {
  const Graph graph = three_by_three();
  const TaskPtr task = girvan_newman_task();
  const TaskPtr reversed = girvan_newman_task({.tie_rank = {11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0}});
  const Answer other = compute(graph, reversed, {}).answer;
  AnswerCheck check(graph, task);
  EXPECT_THAT(check.fault_in(other).value_or(""), HasSubstr("removal 1 is edge"));
  EXPECT_EQ(check.fault_in_peer(other), std::nullopt);
}

TEST(AnswerCheck, APeerMustRemoveATopEdgeEachTime) {
  const Graph path(4, {{0, 1}, {1, 2}, {2, 3}});
  AnswerCheck check(path, girvan_newman_task());
  const auto fault = [&check](const std::vector<EdgeId>& order) {
    return check.fault_in_peer(removing(order)).value_or("none");
  };
  EXPECT_EQ(fault({1, 2, 0}), "none");
  EXPECT_EQ(fault({0, 1, 2}), "removal 1 is edge 0 at 3, when the top score is 4");
  EXPECT_THAT(fault({1, 2, 2}), HasSubstr("removal 3 is edge 2, which is not in the graph"));
  EXPECT_THAT(fault({1, 2, 99}), HasSubstr("not in the graph"));
  EXPECT_EQ(fault({1}), "1 removals instead of 3");
}

}  // namespace
}  // namespace betwixt
