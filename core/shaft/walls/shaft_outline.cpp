#include "core/shaft/walls/shaft_outline.h"

#include <algorithm>
#include <map>

#include "core/estimation/surfaces/line_segments.h"
#include "core/foundation/base/statistics.h"

namespace plumbline {
namespace {

struct OutlineOptions {
  double chord_length_m = 0.12;
  double most_chord_sag_m = 0.015;
  double least_agreement = 0.5;   ///< of the chords' directions: 1 if all are square
  double most_chord_skew = 0.25;  ///< the sine of its angle to a face
  double face_depth_m = 0.025;
  double cell_m = 0.1;         ///< along a face
  std::size_t candidates = 5;  ///< faces on each side
  double shortest_side_m = 0.4;
  double least_fill = 0.3;  ///< the share of a side that its face must show
  double end_parts = 5;     ///< a side's end is one of this many parts
  double column_fill = 0.5;
  double column_penalty = 1.5;
  /// Above and below a door the wall is there for a small share of the height.
  double wall_share = 1.0 / 12;
  /// And divider beams for less still.
  double beam_share = 1.0 / 60;
};
constexpr OutlineOptions kOutline;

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
      while (last < points.size() && (points[last] - points[first]).norm() < kOutline.chord_length_m) ++last;
      if (last >= points.size()) break;
      const Vector2 span = points[last] - points[first];
      const Vector2& middle = points[(first + last) / 2];
      const Vector2 direction = span.normalized();
      const double sag = direction.unitOrthogonal().dot(middle - points[first]);
      if (span.norm() < 2 * kOutline.chord_length_m && std::abs(sag) < kOutline.most_chord_sag_m)
        chords.push_back({middle, direction, cut});
    }
  }
  return chords;
}

std::optional<double> wallAngle(const std::vector<Chord>& chords) {
  WallDirection walls;
  for (const Chord& chord : chords) walls.add(chord.direction);
  if (!(walls.resultant() > kOutline.least_agreement * static_cast<double>(chords.size())))
    return std::nullopt;
  return walls.angle();
}

/// A plane that may be a wall, and the stretches along it that were seen at many heights.
struct Face {
  double position = 0;
  std::vector<double> seen_along;

  [[nodiscard]] double fill(double from, double to) const {
    const auto inside = std::count_if(seen_along.begin(), seen_along.end(),
                                      [&](double along) { return along > from && along < to; });
    return std::min(1.0, static_cast<double>(inside) * kOutline.cell_m / (to - from));
  }
};

double densestPosition(const std::vector<Chord>& sorted, int axis) {
  std::size_t best_first = 0;
  std::size_t best_count = 0;
  for (std::size_t first = 0, last = 0; first < sorted.size(); ++first) {
    while (last < sorted.size() &&
           sorted[last].middle[axis] - sorted[first].middle[axis] < 2 * kOutline.face_depth_m)
      ++last;
    if (last - first > best_count) {
      best_first = first;
      best_count = last - first;
    }
  }
  return sorted[best_first + best_count / 2].middle[axis];
}

std::vector<Face> candidateFaces(std::vector<Chord> chords, Wall wall, std::size_t cut_count,
                                 double least_share) {
  const int axis = normalAxis(wall);
  std::erase_if(chords, [&](const Chord& chord) {
    return std::abs(chord.direction[axis]) > kOutline.most_chord_skew ||
           inwardSign(wall) * chord.middle[axis] > 0;
  });
  std::sort(chords.begin(), chords.end(),
            [&](const Chord& a, const Chord& b) { return a.middle[axis] < b.middle[axis]; });

  std::vector<Face> faces;
  while (!chords.empty() && faces.size() < kOutline.candidates) {
    Face& face = faces.emplace_back(densestPosition(chords, axis));
    const auto on_face = [&](const Chord& chord) {
      return std::abs(chord.middle[axis] - face.position) <= kOutline.face_depth_m;
    };
    std::map<double, std::vector<bool>> cuts_by_cell;
    for (const Chord& chord : chords) {
      if (!on_face(chord)) continue;
      const double along =
          (std::floor(chord.middle[alongAxis(wall)] / kOutline.cell_m) + 0.5) * kOutline.cell_m;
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
    const double fill = to - from > kOutline.shortest_side_m ? faces[wall]->fill(from, to) : 0;
    if (fill < kOutline.least_fill) return 0;
    // A face must also reach towards both corners, which a door and the sides of a lobby do not.
    const double end = (to - from) / kOutline.end_parts;
    const double at_ends = std::min(faces[wall]->fill(from, from + end), faces[wall]->fill(to - end, to));
    // What fills less than half, at one end only, is more likely a column's face.
    sum += fill + (at_ends == 0 && fill < kOutline.column_fill ? -kOutline.column_penalty : at_ends);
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
  for (const double least_share : {kOutline.wall_share, kOutline.beam_share}) {
    if (const std::optional<Outline> outline = mostClosed(chords, cuts.size(), least_share))
      return ShaftOutline{*angle, *outline};
  }
  return std::nullopt;
}

}  // namespace plumbline
