#pragma once

#include <map>

#include "core/foundation/geometry/plan_pose.h"
#include "core/rooms/plan/cuts.h"

namespace plumbline {

/// The weighted mean and scatter of points.
struct Moments {
  double weight = 0;
  Vector3 mean = Vector3::Zero();
  Eigen::Matrix2d plan_scatter = Eigen::Matrix2d::Zero();

  void add(const Moments& other);
  void add(const PlacedCut& cut);
};

/// A vertical or a horizontal surface. Its normal points to where it was seen from.
struct Plane {
  Vector3 anchor;
  Vector3 normal;
  Eigen::AlignedBox2d extent{};  ///< in the coordinates of `flat`
  Moments moments{};
  int cuts = 0;
  Eigen::AlignedBox2i cells{};  ///< in which the map lists it

  [[nodiscard]] bool isLevel() const { return normal.z() != 0; }
  [[nodiscard]] double distanceOf(const Vector3& point) const { return normal.dot(point - anchor); }
  /// From the anchor: x and y on a level plane, else along it with the room on the left, and up.
  [[nodiscard]] Vector2 flat(const Vector3& point) const;
  [[nodiscard]] Vector3 pointAt(const Vector2& flat) const;
  /// A level line on a wall also fits a level plane, so that needs cuts in more than one place.
  [[nodiscard]] bool isSure() const;
};

constexpr int kNoPlane = -1;

/// Associates each cut with the nearest plane within a gate, or starts a plane from it. As in Karam et al.
/// (2019), section 3.3, planes are only vertical or horizontal. Each is the total least-squares fit to its
/// cuts.
class PlaneMap {
 public:
  /// The plane that the cut lies on within `gate`. kNoPlane if there is none, and nothing if it lies on two
  /// that meet.
  [[nodiscard]] std::optional<int> find(const PlacedCut& cut, double gate) const;
  /// A new plane through the cut, if it decides one; else kNoPlane.
  int found(const PlacedCut& cut);
  void add(int plane, const PlacedCut& cut);

  /// Starts afresh from the longest cuts. Returns each cut's plane.
  std::vector<int> rebuild(const std::vector<PlacedCut>& cuts, double gate, const Progress& progress);

  std::vector<Plane> planes;

 private:
  void cover(int plane, const Vector3& point);
  void mergeAndPrune(double gate);

  std::map<std::pair<int, int>, std::vector<int>> by_cell_;
};

}  // namespace plumbline
