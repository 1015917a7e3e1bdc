#include "core/storage/session/session.h"

#include <nettle/base16.h>
#include <nettle/sha2.h>

#include "core/foundation/base/names.h"
#include "core/foundation/sensors/frame_store.h"
#include "core/storage/session/blob_codec.h"

namespace plumbline {
namespace {

/// 2 km up or down.
constexpr std::int64_t kFarthestLevel = 20'000;
constexpr float kFarthestPoint = 1e6;

Time timeIn(const Statement& row, int column, const Path& file) {
  // Far beyond any real stamp, and small enough that differences of times cannot overflow.
  constexpr std::int64_t kLatest = std::int64_t{1} << 62U;
  if (row.integer(column) < 0 || row.integer(column) > kLatest) throw DamagedSession(file);
  return timeFromNanoseconds(row.integer(column));
}

Measurement measurementIn(const RowReader& row, StreamKind kind, const Path& file) {
  return namingFile(file, [&] { return decodeMeasurement(kind, timeIn(row, 2, file), row.blob(3)); });
}

}  // namespace

Session::Session(const Path& file, Access access, const Path& shown_as)
    : database_(file, access, shown_as.empty() ? file : shown_as) {
  prepareTables(database_, access);
}

SessionHealth Session::copyFrom(const Path& source, const Progress& progress) {
  beginWriting();
  SessionHealth health = rescueRows(source, &database_, progress);
  if (!health.result_is_whole)
    database_.prepare("DELETE FROM entries WHERE name = ?").bind(nameOf(Entry::kResult)).step();
  // The damage is told with the stored result, and with any later one.
  for (const Entry entry : {Entry::kSourceWarnings, Entry::kResultTexts}) {
    const std::optional<Bytes> stored = get(entry);
    if (health.isIntact() || (!stored && entry == Entry::kResultTexts)) continue;
    Warnings warnings = stored ? namingFile(source, [&] { return decodeTexts(*stored); }) : Warnings();
    warnings.insert(warnings.begin(), health.contents.warnings.begin(), health.contents.warnings.end());
    put(entry, encodeTexts(warnings));
  }
  commit();
  return health;
}

void Session::beginWriting() {
  if (writing_) return;
  database_.execute("BEGIN IMMEDIATE");
  writing_ = true;
  last_measurement_.reset();
}

void Session::commit() {
  if (writing_) database_.execute("COMMIT");
  writing_ = false;
}

void Session::rollBack() {
  measurement_writer_.reset();
  database_.rollBack();
  writing_ = false;
}

StreamId Session::addStream(const StreamInfo& info) {
  beginWriting();
  const std::int64_t id = database_.integer("SELECT count(*) FROM streams");
  if (id >= kMostSessionStreams)
    throw Error(name(), Text::tr("a session holds at most %1 streams").arg(kMostSessionStreams));
  RowWriter(database_, SessionTable::kStreams)
      .add({id, info.name, nameOf(info.kind), info.frame, info.source_type,
            info.kind == StreamKind::kOther ? info.count : 0});
  return static_cast<StreamId>(id);
}

void Session::add(StreamId stream, Measurement measurement) {
  beginWriting();
  if (!measurement_writer_) measurement_writer_.emplace(database_, SessionTable::kMeasurements);
  if (!last_measurement_) last_measurement_ = database_.integer("SELECT max(id) FROM measurements");
  measurement_writer_->add({++*last_measurement_, static_cast<std::int64_t>(stream),
                            toNanoseconds(timeOf(measurement)), encodeMeasurement(measurement)});
}

void Session::put(Entry entry, ByteView value) {
  beginWriting();
  RowWriter(database_, SessionTable::kEntries).add({nameOf(entry), value});
}

void Session::putText(Entry entry, const std::string& value) {
  put(entry, bytesOf(std::span<const char>(value)));
}

void Session::putCloud(const Cloud& cloud) {
  beginWriting();
  database_.execute("DELETE FROM slabs");
  RowWriter rows(database_, SessionTable::kSlabs);
  for (const Slab& slab : cloud.slabs)
    rows.add({std::int64_t{slab.level}, bytesOf(std::span(slab.points)), bytesOf(std::span(slab.colours))});
}

void Session::putTiles(const std::map<Album::TileKey, Bytes>& tiles) {
  beginWriting();
  database_.execute("DELETE FROM tiles");
  RowWriter rows(database_, SessionTable::kTiles);
  for (const auto& [key, jpeg] : tiles) rows.add({nameOf(key.first), std::int64_t{key.second}, jpeg});
}

void Session::putFindings(const std::map<std::int64_t, std::string>& findings) {
  beginWriting();
  database_.execute("DELETE FROM findings");
  RowWriter rows(database_, SessionTable::kFindings);
  for (const auto& [id, json] : findings) rows.add({id, json});
}

std::map<Album::TileKey, Bytes> Session::tiles() const {
  std::map<Album::TileKey, Bytes> tiles;
  for (RowReader row(database_, SessionTable::kTiles); row.next();) {
    const std::optional<Wall> wall = parseName<Wall>(row.text(0));
    if (!wall || row.integer(1) < -kFarthestLevel || row.integer(1) > kFarthestLevel)
      throw DamagedSession(name());
    const ByteView jpeg = row.blob(2);
    tiles[{*wall, static_cast<int>(row.integer(1))}].assign(jpeg.begin(), jpeg.end());
  }
  return tiles;
}

std::map<std::int64_t, std::string> Session::findings() const {
  std::map<std::int64_t, std::string> findings;
  for (RowReader row(database_, SessionTable::kFindings); row.next();) findings[row.integer(0)] = row.text(1);
  return findings;
}

std::vector<FrameRecord> Session::indexOf(StreamKind kind, StreamKind other_kind) const {
  std::vector<FrameRecord> index;
  Statement row = database_.prepare(
      "SELECT id, stream, time_ns FROM measurements WHERE stream IN (SELECT id FROM streams WHERE kind IN "
      "(?, ?)) ORDER BY id");
  for (row.bind(nameOf(kind), nameOf(other_kind)); row.step();)
    index.push_back({row.integer(0), static_cast<StreamId>(row.integer(1)), timeIn(row, 2, name())});
  return index;
}

Measurement Session::measurement(std::int64_t id, StreamKind kind) const {
  RowReader row(database_, SessionTable::kMeasurements, "WHERE id = ?");
  row.bind(id);
  if (!row.next()) throw DamagedSession(name());
  return measurementIn(row, kind, name());
}

std::vector<FrameRecord> Session::imageIndex() const {
  return indexOf(StreamKind::kImage, StreamKind::kImage);
}

Image Session::image(std::int64_t id) const {
  return std::get<Image>(measurement(id, StreamKind::kImage));
}

FrameStore Session::frames() const {
  FrameStore store;
  store.records = indexOf(StreamKind::kImage, StreamKind::kPoints);
  store.load = [this, streams = contents().streams](const FrameRecord& record) {
    if (static_cast<std::size_t>(record.stream) >= streams.size()) throw DamagedSession(name());
    return measurement(record.id, streams[static_cast<std::size_t>(record.stream)].kind);
  };
  return store;
}

void Session::checkStructure() const {
  Statement verdict = database_.prepare("PRAGMA integrity_check(1)");
  if (!verdict.step() || verdict.text(0) != "ok") throw DamagedSession(name());
}

std::string Session::rawDataChecksum(const Progress& progress) const {
  sha256_ctx hash{};
  sha256_init(&hash);
  for (Statement row = database_.prepare("SELECT stream, time_ns, data FROM measurements ORDER BY id");
       row.step();) {
    progress.throwIfCancelled();
    const ByteView data = row.blob(2);
    const std::array<std::int64_t, 3> head{row.integer(0), row.integer(1), std::ssize(data)};
    for (const ByteView bytes : {bytesOf(std::span<const std::int64_t>(head)), data})
      sha256_update(&hash, bytes.size(), bytes.data());
  }
  std::array<std::uint8_t, SHA256_DIGEST_SIZE> digest{};
  sha256_digest(&hash, digest.size(), digest.data());
  std::string hex(BASE16_ENCODE_LENGTH(digest.size()), ' ');
  base16_encode_update(hex.data(), digest.size(), digest.data());
  return hex;
}

Contents Session::contents() const {
  Contents contents;
  Statement kept = database_.prepare("SELECT count(*) FROM measurements WHERE stream = ?");
  for (RowReader row(database_, SessionTable::kStreams, "ORDER BY id"); row.next();) {
    const auto kind = parseName<StreamKind>(row.text(2));
    if (!kind || row.integer(0) != std::ssize(contents.streams) || row.integer(0) >= kMostSessionStreams)
      throw DamagedSession(name());
    kept.bind(row.integer(0)).step();
    contents.streams.push_back(
        {row.text(1), *kind, row.text(3), row.text(4), countOf(row, 5) + kept.integer(0)});
  }
  if (const auto warnings = get(Entry::kSourceWarnings)) {
    contents.warnings = namingFile(name(), [&] { return decodeTexts(*warnings); });
  }
  return contents;
}

std::vector<Measurement> Session::measurements(StreamId stream) const {
  std::vector<Measurement> measurements;
  replay(stream, [&](StreamId, Measurement measurement) { measurements.push_back(std::move(measurement)); });
  return measurements;
}

void Session::replay(std::optional<StreamId> stream,
                     const std::function<void(StreamId, Measurement)>& receive,
                     const Progress& progress) const {
  const std::vector<StreamInfo> streams = contents().streams;
  const auto last = static_cast<std::size_t>(database_.integer("SELECT max(id) FROM measurements"));
  RowReader row(database_, SessionTable::kMeasurements,
                stream ? "WHERE stream = ? ORDER BY id" : "ORDER BY id");
  if (stream) row.bind(static_cast<std::int64_t>(*stream));
  while (row.next()) {
    progress.report(row.integer(0), last);
    const auto id = static_cast<std::size_t>(row.integer(1));
    if (id >= streams.size()) throw DamagedSession(name());
    receive(static_cast<StreamId>(id), measurementIn(row, streams[id].kind, name()));
  }
}

Recording Session::recording(const Progress& progress) const {
  Recording recording;
  const std::vector<StreamInfo> streams = contents().streams;
  RowReader row(database_, SessionTable::kMeasurements, "WHERE stream = ? ORDER BY id");
  for (std::size_t id = 0; id < streams.size(); ++id) {
    progress.report(id, streams.size());
    recording.streams.push_back({streams[id], {}});
    if (streams[id].kind == StreamKind::kImage || streams[id].kind == StreamKind::kPoints) continue;
    for (row.bind(static_cast<std::int64_t>(id)); row.next();) {
      progress.throwIfCancelled();
      recording.streams.back().measurements.push_back(measurementIn(row, streams[id].kind, name()));
    }
  }
  return recording;
}

std::optional<Bytes> Session::get(Entry entry) const {
  RowReader row(database_, SessionTable::kEntries, "WHERE name = ?");
  row.bind(nameOf(entry));
  if (!row.next()) return std::nullopt;
  const ByteView value = row.blob(1);
  return Bytes(value.begin(), value.end());
}

std::optional<std::string> Session::getText(Entry entry) const {
  const std::optional<Bytes> value = get(entry);
  if (!value) return std::nullopt;
  return std::string(value->begin(), value->end());
}

Cloud Session::cloud(const Progress& progress) const {
  const auto total = static_cast<std::size_t>(database_.integer("SELECT count(*) FROM slabs"));
  Cloud cloud;
  for (RowReader row(database_, SessionTable::kSlabs, "ORDER BY level"); row.next();) {
    progress.report(cloud.slabs.size(), total);
    const ByteView bytes = row.blob(1);
    const bool level_sane = row.integer(0) > -kFarthestLevel && row.integer(0) < kFarthestLevel;
    if (bytes.empty() || bytes.size() % sizeof(CloudPoint) != 0 || !level_sane) throw DamagedSession(name());
    Slab& slab = cloud.slabs.emplace_back(static_cast<int>(row.integer(0)),
                                          std::vector<CloudPoint>(bytes.size() / sizeof(CloudPoint)));
    std::memcpy(slab.points.data(), bytes.data(), bytes.size());
    if (!std::ranges::all_of(slab.points, [](const CloudPoint& point) {
          return std::abs(point.x) + std::abs(point.y) + std::abs(point.z) < kFarthestPoint;
        }))
      throw DamagedSession(name());
    const ByteView colours = row.blob(2);
    if (colours.size() != sizeof(Rgb) * slab.points.size()) continue;
    slab.colours.resize(slab.points.size());
    std::memcpy(slab.colours.data(), colours.data(), colours.size());
  }
  return cloud;
}

std::int64_t Session::pointCount() const {
  return database_.integer("SELECT sum(length(points)) FROM slabs") / std::int64_t{sizeof(CloudPoint)};
}

}  // namespace plumbline
