#include "core/shaft/measures/largest_box.h"

#include "core/foundation/base/random.h"
#include "tests/support/check.h"

namespace plumbline {

class LargestBoxTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void itMatchesTryingEveryBox() {
    ClearBox walls;
    for (const Wall wall : kWalls) walls.sides[wall] = {wall, -inwardSign(wall)};
    walls.size = {Measured{2, 0}, Measured{2, 0}};
    Random random(1);
    for (int trial = 0; trial < 200; ++trial) {
      std::vector<Obstruction> obstructions(1 + trial % 7);
      for (Obstruction& one : obstructions) {
        const Vector3 corner(random.uniform(-1, 0.9), random.uniform(-1, 0.9), 0);
        one.box = {corner, corner + Vector3(random.uniform(0, 0.3), random.uniform(0, 0.3), 1)};
        one.role = Role::kStructure;
      }
      const ClearBox box = largestBox(walls, obstructions, {Role::kStructure}, {});
      VERIFY_NEAR(box.size[0].value * box.size[1].value, largestArea(obstructions), 1e-9);
      QCOMPARE(largestBox(walls, obstructions, {Role::kUndecided}, {}).size[0].value, 2);
    }
  }

 private:
  static double largestArea(const std::vector<Obstruction>& obstructions) {
    std::array<std::vector<Vector2>, 2> spans;
    for (const int axis : {0, 1}) {
      std::vector<double> edges{-1, 1};
      for (const Obstruction& one : obstructions)
        edges.insert(edges.end(), {one.box.min()[axis], std::min(1.0, one.box.max()[axis])});
      for (const double from : edges) {
        for (const double to : edges) spans.at(axis).emplace_back(from, std::max(from, to));
      }
    }
    double largest = 0;
    for (const Vector2& x : spans[0]) {
      for (const Vector2& y : spans[1]) {
        const bool free = std::ranges::none_of(obstructions, [&](const Obstruction& one) {
          return one.box.max().x() > x[0] && one.box.min().x() < x[1] && one.box.max().y() > y[0] &&
                 one.box.min().y() < y[1];
        });
        if (free) largest = std::max(largest, (x[1] - x[0]) * (y[1] - y[0]));
      }
    }
    return largest;
  }
};

PLUMBLINE_TEST(LargestBoxTest)

}  // namespace plumbline

#include "largest_box_test.moc"
