#pragma once

#include <optional>

#include "core/base/progress.h"
#include "core/imaging/album.h"
#include "core/mapping/cloud.h"
#include "core/sensors/frame_store.h"
#include "core/sensors/recording.h"
#include "core/session/database.h"

namespace plumbline {

constexpr int kSessionFormatVersion = 1;

/// The named blobs of a session. docs/formats.md describes each.
enum class Entry : std::uint8_t {
  kSourceName,
  kSourceWarnings,
  kRig,
  kTolerance,
  kSettings,
  kResult,
  kResultTexts,
  kTrajectory,
  kAlbum,
  kJob,
  kCatalogue,
  kChecks,
  kChange,
  kFloorPlan,
};

constexpr auto namesOf(Entry /*unused*/) {
  return std::array{"source_name", "source_warnings", "rig",        "tolerance", "settings",
                    "result",      "result_texts",    "trajectory", "album",     "job",
                    "catalogue",   "checks",          "change",     "floor_plan"};
}

/// One inspection in one SQLite file. Measurements can be added but never changed or removed.
/// Writes become durable at commit(); what is not committed is dropped.
class Session : public MeasurementSink {
 public:
  /// With Access::kWrite, a missing or empty file becomes a new session.
  Session(const Path& file, Access access, const Path& shown_as = {});
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() override = default;

  /// Makes this new session a copy of `source`.
  void copyFrom(const Session& source);

  StreamId addStream(const StreamInfo& info) override;
  void add(StreamId stream, Measurement measurement) override;
  void put(Entry entry, ByteView value);
  void putText(Entry entry, const std::string& value);
  void putCloud(const Cloud& cloud);
  void putTiles(const std::map<Album::TileKey, Bytes>& tiles);
  void putFindings(const std::map<std::int64_t, std::string>& findings);
  void commit();
  /// Drops what is not committed, as after a failed write.
  void rollBack();

  [[nodiscard]] const Path& name() const { return database_.name(); }
  [[nodiscard]] Contents contents() const;
  /// Everything but the images and the point clouds, which are too large to hold at once.
  [[nodiscard]] Recording recording(const Progress& progress = {}) const;
  [[nodiscard]] std::vector<Measurement> measurements(StreamId stream) const;
  /// One at a time, in order of arrival. With no stream, those of all.
  void replay(std::optional<StreamId> stream, const std::function<void(StreamId, Measurement)>& receive,
              const Progress& progress = {}) const;
  [[nodiscard]] std::optional<Bytes> get(Entry entry) const;
  [[nodiscard]] std::optional<std::string> getText(Entry entry) const;
  [[nodiscard]] Cloud cloud(const Progress& progress = {}) const;
  [[nodiscard]] std::int64_t pointCount() const;
  [[nodiscard]] std::map<Album::TileKey, Bytes> tiles() const;
  [[nodiscard]] std::map<std::int64_t, std::string> findings() const;
  /// The id, stream and time of every image.
  [[nodiscard]] std::vector<std::tuple<std::int64_t, StreamId, Time>> imageIndex() const;
  [[nodiscard]] Image image(std::int64_t id) const;
  /// Images and point clouds. This session must outlive the store.
  [[nodiscard]] FrameStore frames() const;
  /// SHA-256 of the measurements, in hexadecimal. docs/formats.md says what goes into it.
  [[nodiscard]] std::string rawDataChecksum() const;

 private:
  void beginWriting();

  Database database_;
  std::optional<Statement> insert_measurement_;
  bool writing_ = false;
};

}  // namespace plumbline
