#include "core/shaft/walls/shaft_outline.h"

#include <algorithm>
#include <complex>
#include <map>

#include "core/foundation/base/statistics.h"

namespace plumbline {
namespace {

constexpr double kChordLength = 0.12;
constexpr double kFaceDepth = 0.025;
constexpr double kCell = 0.1;
constexpr std::size_t kCandidates = 5;

/// A short straight run of neighbouring beams.
struct Chord {
  Vector2 middle;
  Vector2 direction;
  std::size_t cut = 0;
};

std::vector<Chord> straightChords(const std::vector<std::vector<Vector2>>& cuts) {
  std::vector<Chord> chords;
  for (std::size_t cut = 0; cut < cuts.size(); ++cut) {
    const std::vector<Vector2>& points = cuts[cut];
    for (std::size_t first = 0, last = 0; last < points.size(); first += 2) {
      last = std::max(last, first + 2);
      while (last < points.size() && (points[last] - points[first]).norm() < kChordLength) ++last;
      if (last >= points.size()) break;
      const Vector2 span = points[last] - points[first];
      const Vector2& middle = points[(first + last) / 2];
      const Vector2 direction = span.normalized();
      const double sag = direction.unitOrthogonal().dot(middle - points[first]);
      if (span.norm() < 2 * kChordLength && std::abs(sag) < 0.015) chords.push_back({middle, direction, cut});
    }
  }
  return chords;
}

/// Directions a quarter turn apart coincide when their angles are taken four times.
std::optional<double> wallAngle(const std::vector<Chord>& chords) {
  std::complex<double> sum;
  for (const Chord& chord : chords) {
    const std::complex<double> direction(chord.direction.x(), chord.direction.y());
    sum += direction * direction * direction * direction;
  }
  if (!(std::abs(sum) > 0.5 * static_cast<double>(chords.size()))) return std::nullopt;
  return std::arg(sum) / 4;
}

/// A plane that may be a wall, and the stretches along it that were seen at many heights.
struct Face {
  double position = 0;
  std::vector<double> seen_along;

  [[nodiscard]] double fill(double from, double to) const {
    const auto inside = std::count_if(seen_along.begin(), seen_along.end(),
                                      [&](double along) { return along > from && along < to; });
    return std::min(1.0, static_cast<double>(inside) * kCell / (to - from));
  }
};

double densestPosition(const std::vector<Chord>& sorted, int axis) {
  std::size_t best_first = 0;
  std::size_t best_count = 0;
  for (std::size_t first = 0, last = 0; first < sorted.size(); ++first) {
    while (last < sorted.size() && sorted[last].middle[axis] - sorted[first].middle[axis] < 2 * kFaceDepth)
      ++last;
    if (last - first > best_count) std::tie(best_first, best_count) = std::pair(first, last - first);
  }
  return sorted[best_first + best_count / 2].middle[axis];
}

std::vector<Face> candidateFaces(std::vector<Chord> chords, Wall wall, std::size_t cut_count,
                                 double least_share) {
  const int axis = normalAxis(wall);
  std::erase_if(chords, [&](const Chord& chord) {
    return std::abs(chord.direction[axis]) > 0.25 || inwardSign(wall) * chord.middle[axis] > 0;
  });
  std::sort(chords.begin(), chords.end(),
            [&](const Chord& a, const Chord& b) { return a.middle[axis] < b.middle[axis]; });

  std::vector<Face> faces;
  while (!chords.empty() && faces.size() < kCandidates) {
    Face& face = faces.emplace_back(densestPosition(chords, axis));
    const auto on_face = [&](const Chord& chord) {
      return std::abs(chord.middle[axis] - face.position) <= kFaceDepth;
    };
    std::map<double, std::vector<bool>> cuts_by_cell;
    for (const Chord& chord : chords) {
      if (!on_face(chord)) continue;
      const double along = (std::floor(chord.middle[alongAxis(wall)] / kCell) + 0.5) * kCell;
      cuts_by_cell.try_emplace(along, cut_count).first->second[chord.cut] = true;
    }
    for (const auto& [along, seen] : cuts_by_cell) {
      if (static_cast<double>(std::count(seen.begin(), seen.end(), true)) >
          least_share * static_cast<double>(cut_count))
        face.seen_along.push_back(along);
    }
    std::erase_if(chords, on_face);
  }
  return faces;
}

/// How completely four faces close a rectangle, or 0 if a side is mostly open.
double closure(const PerWall<const Face*>& faces) {
  double sum = 0;
  for (const Wall wall : kWalls) {
    const double from = faces[lowWall(alongAxis(wall))]->position;
    const double to = faces[highWall(alongAxis(wall))]->position;
    const double fill = to - from > 0.4 ? faces[wall]->fill(from, to) : 0;
    if (fill < 0.3) return 0;
    // A face must also reach towards both corners, which a door and the sides of a lobby do not.
    const double end = (to - from) / 5;
    const double at_ends = std::min(faces[wall]->fill(from, from + end), faces[wall]->fill(to - end, to));
    // What fills less than half, at one end only, is more likely a column's face.
    sum += fill + (at_ends == 0 && fill < 0.5 ? -1.5 : at_ends);
  }
  return sum;
}

std::optional<Outline> mostClosed(const std::vector<Chord>& chords, std::size_t cut_count,
                                  double least_share) {
  PerWall<std::vector<Face>> candidates;
  for (const Wall wall : kWalls) candidates[wall] = candidateFaces(chords, wall, cut_count, least_share);

  std::optional<Outline> best;
  double best_closure = 0;
  for (const Face& front : candidates[Wall::kFront]) {
    for (const Face& back : candidates[Wall::kBack]) {
      for (const Face& left : candidates[Wall::kLeft]) {
        for (const Face& right : candidates[Wall::kRight]) {
          const double closed = closure({{&front, &back, &left, &right}});
          if (closed <= best_closure) continue;
          best_closure = closed;
          best = Outline{{{front.position, back.position, left.position, right.position}}};
        }
      }
    }
  }
  return best;
}

}  // namespace

std::optional<ShaftOutline> findShaftOutline(const std::vector<std::vector<Vector2>>& cuts) {
  std::vector<Chord> chords = straightChords(cuts);
  const std::optional<double> angle = wallAngle(chords);
  if (!angle) return std::nullopt;
  const Eigen::Matrix2d turn = Eigen::Rotation2Dd(-*angle).toRotationMatrix();
  for (Chord& chord : chords) chord = {turn * chord.middle, turn * chord.direction, chord.cut};
  // Above and below a door the wall is there for a small share of the height, and divider beams for less
  // still.
  for (const double least_share : {1.0 / 12, 1.0 / 60}) {
    if (const std::optional<Outline> outline = mostClosed(chords, cuts.size(), least_share))
      return ShaftOutline{*angle, *outline};
  }
  return std::nullopt;
}

}  // namespace plumbline
