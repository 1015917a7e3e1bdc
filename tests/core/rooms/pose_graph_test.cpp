#include "core/rooms/cart/pose_graph.h"

#include "tests/support/check.h"

namespace plumbline {
namespace {

/// Known to 10 mm and 10 mrad.
PoseLink linkOf(std::size_t from, std::size_t to, const PlanPose& motion) {
  return {from, to, {motion, 1e4 * Eigen::Matrix3d::Identity()}};
}

PoseGraph straightChain() {
  PoseGraph graph;
  for (int i = 0; i <= 4; ++i) graph.poses.push_back({{i, 0}, 0});
  for (std::size_t i = 0; i < 4; ++i) graph.links.push_back(linkOf(i, i + 1, {{1, 0}, 0}));
  return graph;
}

}  // namespace

class PoseGraphTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void aLoopsErrorIsSharedByItsLinks() {
    PoseGraph graph = straightChain();
    graph.links.push_back(linkOf(0, 4, {{4.05, 0}, 0}));
    QCOMPARE(graph.optimise(20), Convergence::kConverged);
    for (int i = 0; i <= 4; ++i) VERIFY_AT_MOST((graph.poses[i].place - Vector2(1.01 * i, 0)).norm(), 1e-6);
    VERIFY_NEAR(graph.mahalanobisDistanceOf(graph.links.back()), 1, 1e-4);
    VERIFY_NEAR(graph.chainLengthsFrom(0).at(3), 3.3, 1e-9);
  }

  void aSquareIsFoundFromAPoorStartAcrossTheHalfTurn() {
    PoseGraph graph;
    for (std::size_t i = 0; i < 4; ++i) {
      graph.poses.push_back(i == 0 ? PlanPose() : graph.poses.back() * PlanPose{{2.3, 0.2}, 1.8});
      graph.links.push_back(linkOf(i, (i + 1) % 4, {{2, 0}, kPi / 2}));
    }
    QCOMPARE(graph.optimise(20), Convergence::kConverged);
    QVERIFY((graph.poses[2].inverse() * PlanPose{{2, 2}, kPi}).within(1e-6, 1e-6));
    QVERIFY((graph.poses[3].inverse() * PlanPose{{0, 2}, -kPi / 2}).within(1e-6, 1e-6));
  }

  void aFalseLoopCountsForLittleWhenItIsDoubted() {
    PoseGraph graph = straightChain();
    graph.links.push_back(linkOf(0, 4, {{1, 0}, 0}));
    graph.links.back().doubtful = true;
    QVERIFY(graph.optimise(20) != Convergence::kFailed);
    VERIFY_NEAR(graph.poses[4].place.x(), 4, 0.002);
  }

  void aWallSeenThroughoutStraightensThePath() {
    PoseGraph graph;
    graph.poses.emplace_back();
    for (std::size_t i = 0; i < 4; ++i) {
      graph.links.push_back(linkOf(i, i + 1, {{1, 0}, 0.01}));
      graph.poses.push_back(graph.poses.back() * graph.links.back().from_from_to.pose);
    }
    VERIFY_AT_LEAST(graph.poses[4].place.y(), 0.05);
    for (std::size_t i = 0; i <= 4; ++i) graph.addSightings(i, {{0, {{0, 1.5}, -kPi / 2, 3, 0.001, 0.0005}}});
    QVERIFY(graph.optimise(50) != Convergence::kFailed);
    VERIFY_AT_MOST(std::abs(graph.poses[4].place.y()), 0.01);
  }

  void aFailureIsReportedAndMovesNothing() {
    PoseGraph graph = straightChain();
    graph.links.push_back(linkOf(0, 4, {{NAN, 0}, 0}));
    QCOMPARE(graph.optimise(20), Convergence::kFailed);
    QCOMPARE(graph.poses[4].place, Vector2(4, 0));
  }
};

PLUMBLINE_TEST(PoseGraphTest)

}  // namespace plumbline

#include "pose_graph_test.moc"
