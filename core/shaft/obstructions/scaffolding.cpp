#include "core/shaft/obstructions/scaffolding.h"

#include <algorithm>

namespace plumbline {
namespace {

struct ScaffoldOptions {
  double thickest_tube_m = 0.08;
  double in_line_m = 0.02;
  double longest_end_m = 0.3;  ///< of a ledger, beyond its pole
  double touching_m = 0.05;
  double at_wall_m = 0.15;
  double around_poles_m = 0.25;
  double shortest_ledger_m = 0.5;
};
constexpr ScaffoldOptions kScaffold;

/// The end of a tube, beyond its pole, may be seen apart from the rest. It lies in line with one of `parts`.
std::vector<std::size_t> ledgerEnds(const std::vector<MeasuredPiece>& pieces,
                                    const std::set<std::size_t>& parts) {
  std::vector<std::size_t> ends;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const Obstruction& end = pieces[i].obstruction;
    const Eigen::AlignedBox3d& seen = pieces[i].piece.seen;
    const auto is_in_line = [&](std::size_t part) {
      Eigen::AlignedBox3d line = grownBy(pieces[part].piece.seen, kScaffold.in_line_m);
      line.min()[normalAxis(end.wall)] -= kScaffold.longest_end_m;
      line.max()[normalAxis(end.wall)] += kScaffold.longest_end_m;
      return !pieces[part].piece.upright && line.contains(seen);
    };
    if (!isRecognised(end.kind) &&
        std::max(seen.sizes().z(), seen.sizes()[alongAxis(end.wall)]) < kScaffold.thickest_tube_m &&
        std::ranges::any_of(parts, is_in_line))
      ends.push_back(i);
  }
  return ends;
}

}  // namespace

std::set<std::size_t> joinScaffolding(std::vector<MeasuredPiece>& pieces) {
  std::vector<std::size_t> poles;
  Eigen::AlignedBox3d frame;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (pieces[i].obstruction.kind != ObstructionKind::kFreeStanding || !pieces[i].piece.upright) continue;
    poles.push_back(i);
    frame.extend(pieces[i].piece.seen);
  }
  if (poles.size() < 2) return {};
  std::set<std::size_t> parts(poles.begin(), poles.end());
  bool has_ledger = false;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const auto& [obstruction, piece, gap] = pieces[i];
    if (isRecognised(obstruction.kind) || piece.upright) continue;
    const auto touched = std::ranges::count_if(poles, [&, &seen = piece.seen](std::size_t pole) {
      return grownBy(pieces[pole].piece.seen, kScaffold.touching_m).intersects(seen);
    });
    // A ledger may be wedged against a wall, and then still has a pole at it.
    if (touched == 0 &&
        (gap < kScaffold.at_wall_m || !grownBy(frame, kScaffold.around_poles_m).intersects(piece.seen)))
      continue;
    if (gap < kScaffold.at_wall_m && obstruction.depth.value < pieces[poles.front()].gap) continue;
    parts.insert(i);
    has_ledger = has_ledger || piece.seen.sizes().head<2>().maxCoeff() > kScaffold.shortest_ledger_m;
  }
  if (!has_ledger) return {};
  for (const std::size_t i : ledgerEnds(pieces, parts)) parts.insert(i);
  parts.erase(poles.front());
  Obstruction& whole = pieces[poles.front()].obstruction;
  const double face = whole.faceFrom(whole.wall);
  for (const std::size_t i : parts) whole.box.extend(pieces[i].piece.seen);
  whole.kind = ObstructionKind::kScaffolding;
  whole.depth.value += std::abs(whole.faceFrom(whole.wall) - face);
  whole.findMiddle();
  return parts;
}

}  // namespace plumbline
