#include "tests/support/photographed.h"

#include "core/formats/picture_codec.h"
#include "core/foundation/base/units.h"
#include "core/survey/findings/finding_place.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

bool isBlue(int red, int blue) {
  return blue > 2 * red + 20;
}

BlueSpot spotOf(std::vector<Vector2> places, const Mark& near) {
  std::erase_if(
      places, [&](const Vector2& place) { return (place - Vector2(near.along, near.height)).norm() > 0.3; });
  const auto count = static_cast<double>(places.size());
  Vector2 centre = Vector2::Zero();
  for (const Vector2& place : places) centre += place / count;
  double squares = 0;
  for (const Vector2& place : places) squares += (place - centre).squaredNorm();
  return {centre.x(), centre.y(), std::sqrt(squares / count)};
}

}  // namespace

Scenario photographedShaft(Preset preset, std::uint64_t seed) {
  Scenario scenario = makeScenario(preset, seed, 11);
  scenario.sensors.photo_width = 640;
  return scenario;
}

Inspection simulateAndInspect(const Scenario& scenario, const Path& session) {
  simulateSession(scenario, session, Overwrite::kYes);
  return inspectIntoSession(session, session, settingsOf(session), Overwrite::kYes);
}

BlueSpot blueSpotOnMosaic(const Inspection& inspection, const Mark& near) {
  std::vector<Vector2> places;
  const double pixel = 1.0 / inspection.album.pixels_per_metre;
  for (const auto& [key, jpeg] : inspection.album.tiles) {
    if (key.first != near.wall || std::abs(key.second + 0.5 - near.height) > 1) continue;
    const cv::Mat_<cv::Vec3b> tile = decodePicture(jpegImage({}, jpeg));
    for (auto at = tile.begin(); at != tile.end(); ++at) {
      if (isBlue((*at)[0], (*at)[2]))
        places.emplace_back(inspection.shape.alongAt(near.wall, (at.pos().x + 0.5) * pixel),
                            key.second + 1 - (at.pos().y + 0.5) * pixel);
    }
  }
  return spotOf(places, near);
}

BlueSpot blueSpotInPcd(const Path& file, const Mark& near) {
  struct Point {
    std::array<float, 3> place;
    std::uint8_t blue, green, red, unused;
    float deviation;
  };
  const std::string content = contentOf(file);
  if (content.find("FIELDS x y z rgb deviation\n") > 200)
    throw std::runtime_error("the cloud has no colours");
  std::vector<Vector2> places;
  for (ByteReader reader(bytesOf(std::span(content).subspan(content.find("DATA binary\n") + 12)));
       reader.remaining() > 0;) {
    const auto point = reader.read<Point>();
    if (isBlue(point.red, point.blue))
      places.emplace_back(point.place.at(alongAxis(near.wall)), point.place[2]);
  }
  return spotOf(places, near);
}

int suggestionsAt(const Inspection& inspection, const std::string& kind, const Mark& mark) {
  return static_cast<int>(std::ranges::count_if(inspection.notes.findings, [&](const Finding& finding) {
    const FindingPlace place = placeOf(finding, inspection.shape, {});
    return finding.kind == (kind == "rust" ? "corrosion" : kind) && place.wall == mark.wall &&
           std::hypot(place.along - mark.along, place.height - mark.height) < 0.2;
  }));
}

}  // namespace plumbline
