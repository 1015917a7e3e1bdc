#include "core/storage/session/stored_inspection.h"

#include "core/storage/session/blob_codec.h"
#include "core/storage/session/result_json.h"
#include "core/survey/comparison/shaft_change.h"

namespace plumbline {

namespace {

/// The wall maps are allocated by the shaft's size, which a stored result must not be free to choose.
void checkExtent(const Inspection& inspection) {
  constexpr double kFarthestHeight = 2000;
  constexpr double kFarthestWall = 100;
  constexpr double kLargestWallArea = 100'000;
  const InspectionResult& result = inspection.result;
  const std::vector<Slab>& slabs = inspection.cloud.slabs;
  if (std::max(std::abs(result.lowest_height), std::abs(result.highest_height)) > kFarthestHeight)
    throw Error(Text::tr("the stored result is damaged"));
  if (result.map || slabs.empty()) return;
  const Outline mean = result.meanOutline();
  const double area = 2 * (mean.size(0) + mean.size(1)) * heightOf(slabs.back().level - slabs.front().level);
  const bool near = std::ranges::all_of(mean.values, [](double at) { return std::abs(at) < kFarthestWall; });
  const bool inside = std::ranges::all_of(result.obstructions, [&](const Obstruction& obstruction) {
    return obstruction.box.min().cwiseAbs().cwiseMax(obstruction.box.max().cwiseAbs()).maxCoeff() <
               kFarthestHeight &&
           !obstruction.box.isEmpty();
  });
  if (!near || !inside || mean.size(0) < 0 || mean.size(1) < 0 || area > kLargestWallArea)
    throw Error(Text::tr("the stored result is damaged"));
}

}  // namespace

PhotoLoader photoLoaderOf(const Path& session) {
  return
      [session](PhotoId id) { return Session(session, Access::kRead).image(static_cast<std::int64_t>(id)); };
}

void storeSettings(Session& session, const InspectionSettings& settings) {
  session.putText(Entry::kSettings, settingsToYaml(settings));
  session.putText(Entry::kRig, settings.rig_yaml);
  session.putText(Entry::kTolerance, settings.tolerance_yaml);
}

InspectionSettings loadSettings(const Session& session) {
  InspectionSettings settings;
  if (const auto yaml = session.getText(Entry::kSettings)) {
    settings = namingFile(session.name(), [&] { return settingsFromYaml(*yaml); });
  }
  settings.rig_yaml = session.getText(Entry::kRig).value_or(settings.rig_yaml);
  settings.tolerance_yaml = session.getText(Entry::kTolerance).value_or(settings.tolerance_yaml);
  return settings;
}

void storeNotes(Session& session, const Notes& notes, const Trajectory& shaft_from_base) {
  session.put(Entry::kJob, encodeJob(notes.job));
  session.put(Entry::kCatalogue, encodeTexts(textsOf(notes.catalogue)));
  session.put(Entry::kChecks, encodeChecks(notes.checks));
  session.put(Entry::kChange, notes.change ? encodeChange(*notes.change) : Bytes());
  session.put(Entry::kRoles, encodeRoles(notes.roles));
  std::map<std::int64_t, std::string> findings;
  for (const Finding& finding : notes.findings)
    findings[finding.id] = storedFinding(finding, shaft_from_base);
  session.putFindings(findings);
}

std::vector<RoleChoice> loadRoles(const Session& session) {
  const std::optional<Bytes> roles = session.get(Entry::kRoles);
  return roles ? namingFile(session.name(), [&] { return decodeRoles(*roles); }) : std::vector<RoleChoice>();
}

Notes loadNotes(const Session& session, const Trajectory& shaft_from_base) {
  const std::optional<Bytes> job = session.get(Entry::kJob);
  const std::optional<Bytes> catalogue = session.get(Entry::kCatalogue);
  const std::map<std::int64_t, std::string> findings = session.findings();
  std::vector<RoleChoice> roles = loadRoles(session);
  return namingFile(session.name(), [&] {
    Notes notes;
    notes.roles = std::move(roles);
    if (job) notes.job = decodeJob(*job);
    if (const std::optional<Bytes> checks = session.get(Entry::kChecks)) notes.checks = decodeChecks(*checks);
    if (const Bytes change = session.get(Entry::kChange).value_or(Bytes()); !change.empty())
      notes.change = std::make_shared<const ShaftChange>(decodeChange(change));
    if (catalogue) notes.catalogue = catalogueFrom(decodeTexts(*catalogue));
    for (const auto& [id, stored] : findings)
      notes.findings.push_back(restoredFinding(stored, shaft_from_base));
    return notes;
  });
}

void addCheck(Session& session, const AccuracyCheck& check) {
  const std::optional<Bytes> stored = session.get(Entry::kChecks);
  std::vector<AccuracyCheck> checks;
  if (stored) checks = namingFile(session.name(), [&] { return decodeChecks(*stored); });
  checks.push_back(check);
  session.put(Entry::kChecks, encodeChecks(checks));
}

void storeInspection(Session& session, const Inspection& inspection) {
  storeSettings(session, inspection.settings);
  session.putText(Entry::kResult, resultToJson(inspection.result));
  // The JSON holds the messages in English; these are the same in a form that can be translated.
  std::vector<Text> texts = inspection.result.warnings;
  texts.push_back(inspection.result.reason);
  session.put(Entry::kResultTexts, encodeTexts(texts));
  session.put(Entry::kTrajectory, encodeTrajectory(inspection.shaft_from_base));
  session.putCloud(inspection.cloud);
  session.put(Entry::kFloorPlan, inspection.result.map ? encodeFloorPlan(inspection.plan) : Bytes());
  session.put(Entry::kInwardGrids,
              inspection.result.fit ? encodeWallGrids(inspection.inward_grids) : Bytes());
  session.put(Entry::kAlbum, encodeAlbum(inspection.album));
  session.putTiles(inspection.album.tiles);
  storeNotes(session, inspection.notes, inspection.shaft_from_base);
}

Inspection loadInspected(const Path& file, const Progress& progress) {
  requireSession(file);
  std::optional<Inspection> inspection = loadInspection(Session(file, Access::kRead), progress);
  if (!inspection) throw Error(file, Text::tr("this session has not been inspected yet"));
  return std::move(*inspection);
}

std::optional<Inspection> loadInspection(const Session& session, const Progress& progress) {
  const std::optional<std::string> json = session.getText(Entry::kResult);
  const std::optional<Bytes> texts = session.get(Entry::kResultTexts);
  const std::optional<Bytes> trajectory = session.get(Entry::kTrajectory);
  if (!json || !texts || !trajectory) return std::nullopt;

  Inspection inspection{loadSettings(session), {}, {}, session.cloud(progress)};
  const std::optional<Bytes> album = session.get(Entry::kAlbum);
  namingFile(session.name(), [&] {
    if (album) inspection.album = decodeAlbum(*album);
    inspection.result = resultFromJson(*json);
    inspection.shaft_from_base = decodeTrajectory(*trajectory);
    if (inspection.result.map)
      inspection.plan = decodeFloorPlan(session.get(Entry::kFloorPlan).value_or(Bytes()));
    if (inspection.result.inside_walls && inspection.settings.design)
      inspection.inward_grids = decodeWallGrids(session.get(Entry::kInwardGrids).value_or(Bytes()));
    Warnings& warnings = inspection.result.warnings = decodeTexts(*texts);
    if (warnings.empty() || inspection.shaft_from_base.empty())
      throw Error(Text::tr("the stored result is damaged"));
    inspection.result.reason = warnings.back();
    warnings.pop_back();
    checkExtent(inspection);
  });
  deriveSurfaces(inspection);
  inspection.load_photo = photoLoaderOf(session.name());
  inspection.album.tiles = session.tiles();
  inspection.notes = loadNotes(session, inspection.shaft_from_base);
  followRoles(inspection, inspection.notes.roles);
  return inspection;
}

}  // namespace plumbline
