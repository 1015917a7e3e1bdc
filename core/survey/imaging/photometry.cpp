#include "core/survey/imaging/photometry.h"

#include <numeric>
#include <utility>

#include "core/estimation/solvers/least_squares.h"
#include "core/estimation/solvers/robust_loss.h"
#include "core/foundation/base/parallel.h"
#include "core/foundation/base/statistics.h"
#include "core/survey/imaging/photo_view.h"

namespace plumbline {
namespace {

constexpr double kSpotSpacing = 0.2;
constexpr int kSmallWidth = 200;
constexpr double kWantedBrightness = 160;

struct PhotometryOptions {
  int rows_each_way = 7;
  double first_column = 0.6;  ///< in spacings from the corner
  double lowest_spot_m = 0.1;
  float darkest = 8;  ///< beyond these, a colour may be clipped
  float brightest = 250;
  // Of logarithms.
  double exposure_sigma = 0.05;
  double shading_sigma = 0.5;
  double calibrated_shading_sigma = 0.002;
};
constexpr PhotometryOptions kPhotometry;
constexpr int kMostSpotColumns = 1000;

/// One photograph's view of one spot of a grid on the walls.
struct SpotSighting {
  std::int64_t spot = 0;
  int photo = 0;
  Colour log_colour;
  Shading terms{};
};

std::vector<SpotSighting> sightingsOf(const PhotoView& view, int photo, double height,
                                      const ShaftShape& shape) {
  std::vector<SpotSighting> sightings;
  const std::int64_t middle = std::lround(height / kSpotSpacing);
  for (std::int64_t row = middle - kPhotometry.rows_each_way; row <= middle + kPhotometry.rows_each_way;
       ++row) {
    for (const Wall wall : kWalls) {
      for (int column = 0; (column + 1) * kSpotSpacing < shape.widthOf(wall); ++column) {
        const Vector3 place =
            shape.pointOn(wall, shape.alongAt(wall, (column + kPhotometry.first_column) * kSpotSpacing),
                          static_cast<double>(row) * kSpotSpacing);
        const auto look = view.look({place.cast<float>(), inwardNormal(wall).cast<float>()});
        if (!look || look->hidden || place.z() < kPhotometry.lowest_spot_m) continue;
        const Colour colour = view.smoothColourAt(look->pixel);
        if (colour.minCoeff() > kPhotometry.darkest && colour.maxCoeff() < kPhotometry.brightest)
          sightings.push_back({(4 * row + static_cast<int>(wall)) * kMostSpotColumns + column, photo,
                               colour.log(), look->terms});
      }
    }
  }
  return sightings;
}

/// Each photograph's level in the quantity `mix` of the three log colours, then the shading if it is wanted.
std::vector<double> solveLevels(const std::vector<SpotSighting>& sightings, int photos, const Colour& mix,
                                const Shading* known_shading) {
  constexpr double kSigma = 0.02;
  constexpr int kTerms = std::tuple_size_v<Shading>;
  LeastSquares problem;
  problem.addUnknowns(photos + kTerms);
  // Without these the exposure could creep along the shaft, from overlap to overlap.
  for (int i = 0; i < photos; ++i) problem.addRow({{i}}, 0, kPhotometry.exposure_sigma);
  for (int k = 0; k < kTerms; ++k) {
    const float calibrated = known_shading == nullptr ? 0 : known_shading->at(k);
    problem.addRow({{photos + k}}, calibrated,
                   calibrated == 0 ? kPhotometry.shading_sigma : kPhotometry.calibrated_shading_sigma);
  }
  std::vector<int> rows;
  std::vector<Term> terms;
  for (std::size_t i = 1; i < sightings.size(); ++i) {
    const SpotSighting& a = sightings[i - 1];
    const SpotSighting& b = sightings[i];
    if (a.spot != b.spot) continue;
    terms = {{a.photo}, {b.photo, -1}};
    for (int k = 0; k < kTerms && known_shading != nullptr; ++k)
      terms.push_back({photos + k, a.terms.at(k) - b.terms.at(k)});
    rows.push_back(problem.addRow(terms, ((a.log_colour - b.log_colour) * mix).sum(), kSigma));
  }
  // Doorways and rails look different from each side.
  for (int round = 0; round < 3; ++round) {
    problem.solve();
    for (const int row : rows)
      problem.setSigma(row, kSigma / std::sqrt(cauchyWeight(problem.residual(row) / kSigma)));
  }
  std::vector<double> levels(photos + kTerms);
  for (int i = 0; i < photos + kTerms; ++i) levels[i] = problem[i];
  return levels;
}

void setGains(Album& album, const std::vector<SpotSighting>& sightings) {
  const auto count = static_cast<int>(album.photos.size());
  // Green, then red and blue against it.
  const std::array<Colour, 3> mixes{{{0, 1, 0}, {1, -1, 0}, {0, -1, 1}}};
  std::array<std::vector<double>, 3> levels;
  parallelFor(mixes.size(), [&](std::size_t i) {
    levels[i] = solveLevels(sightings, count, mixes[i], i == 0 ? &album.shading : nullptr);
  });
  const std::vector<double>& green = levels[0];
  std::ranges::transform(std::span(green).subspan(count), album.shading.begin(),
                         [](double value) { return static_cast<float>(value); });
  std::vector<double> evened;
  for (const SpotSighting& seen : sightings)
    evened.push_back(seen.log_colour[1] - green[seen.photo] -
                     std::inner_product(seen.terms.begin(), seen.terms.end(), album.shading.begin(), 0.0));
  const double overall = evened.empty() ? 0 : std::log(kWantedBrightness) - median(evened);
  for (int i = 0; i < count; ++i) {
    const auto gain = [&](double tint) { return static_cast<float>(std::exp(overall - green[i] - tint)); };
    album.photos[i].gain = {gain(levels[1][i]), gain(0), gain(levels[2][i])};
  }
}

/// Takes out the photographs that have a problem, and the stations that are then empty.
void dropUnreadable(Album& album, const std::vector<std::optional<Text>>& problems, Warnings& warnings) {
  const std::vector<Vector3> stations = std::exchange(album.stations, {});
  const std::vector<Photo> photos = std::exchange(album.photos, {});
  for (std::size_t i = 0; i < photos.size(); ++i) {
    if (problems[i]) continue;
    const Vector3& centre = stations[photos[i].station];
    if (album.stations.empty() || album.stations.back() != centre) album.stations.push_back(centre);
    album.photos.emplace_back(photos[i]).station = album.stations.size() - 1;
  }
  const auto first = std::ranges::find_if(problems, &std::optional<Text>::has_value);
  if (first == problems.end()) return;
  const Photo& photo = photos[first - problems.begin()];
  warnings.push_back(Text::tr("Photographs left out: %1. The first is from %2 at %3 m, where %4.")
                         .arg(photos.size() - album.photos.size())
                         .arg(album.cameras[photo.camera].name)
                         .arg(photo.shaft_from_camera.translation.z(), 1)
                         .arg(**first));
}

}  // namespace

void evenOutPhotos(Album& album, const PhotoLoader& load, const Cloud& cloud, const ShaftShape& shape,
                   Warnings& warnings, const Progress& progress) {
  const std::size_t count = album.photos.size();
  std::vector<std::vector<SpotSighting>> by_photo(count);
  std::vector<std::optional<Text>> problems(count);
  parallelFor(count, progress, [&](std::size_t i) {
    const Photo& photo = album.photos[i];
    try {
      const Image image = load(photo.id);
      by_photo[i] = sightingsOf(PhotoView(album, photo, image, cloud, kSmallWidth), static_cast<int>(i),
                                photo.shaft_from_camera.translation.z(), shape);
    } catch (const Error& error) {
      problems[i] = error.text();
    }
  });
  std::vector<SpotSighting> sightings;
  for (const std::vector<SpotSighting>& some : by_photo)
    sightings.insert(sightings.end(), some.begin(), some.end());
  std::ranges::sort(sightings, {}, [](const SpotSighting& seen) { return std::pair(seen.spot, seen.photo); });
  setGains(album, sightings);
  dropUnreadable(album, problems, warnings);
}

}  // namespace plumbline
