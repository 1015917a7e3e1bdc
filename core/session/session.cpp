#include "core/session/session.h"

#include <nettle/base16.h>
#include <nettle/sha2.h>

#include "core/base/names.h"
#include "core/sensors/frame_store.h"
#include "core/session/blob_codec.h"

namespace plumbline {
namespace {

constexpr std::int64_t kApplicationId = 0x504C4D42;  // "PLMB"
constexpr std::int64_t kFarthestLevel = 100'000;

constexpr const char* kSchema = R"sql(
  CREATE TABLE streams(
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, kind TEXT NOT NULL, frame TEXT NOT NULL,
    source_type TEXT NOT NULL, not_kept INTEGER NOT NULL);
  CREATE TABLE measurements(
    id INTEGER PRIMARY KEY, stream INTEGER NOT NULL REFERENCES streams, time_ns INTEGER NOT NULL,
    data BLOB NOT NULL);
  CREATE INDEX measurements_by_stream ON measurements(stream);
  CREATE TABLE entries(name TEXT PRIMARY KEY, value BLOB NOT NULL);
  CREATE TABLE slabs(level INTEGER PRIMARY KEY, points BLOB NOT NULL, colours BLOB NOT NULL);
  CREATE TABLE tiles(wall TEXT NOT NULL, metre INTEGER NOT NULL, jpeg BLOB NOT NULL);
  CREATE TABLE findings(id INTEGER PRIMARY KEY, json TEXT NOT NULL);
)sql";

void createSchema(const Database& database) {
  const std::string sql = std::string("PRAGMA page_size = 16384; BEGIN;") + kSchema +
                          "PRAGMA application_id = " + std::to_string(kApplicationId) +
                          "; PRAGMA user_version = " + std::to_string(kSessionFormatVersion) + "; COMMIT";
  database.execute(sql.c_str());
}

void checkFormat(const Database& database) {
  if (database.integer("PRAGMA application_id") != kApplicationId) {
    throw Error(database.name(), Text::tr("this database is not a Plumbline session"));
  }
  if (const std::int64_t version = database.integer("PRAGMA user_version"); version > kSessionFormatVersion) {
    throw Error(
        database.name(),
        Text::tr("this session has format %1, from a newer Plumbline; this one reads up to format %2. "
                 "Update Plumbline to open it")
            .arg(version)
            .arg(kSessionFormatVersion));
  }
}

Error damaged(const Path& file) {
  return {file, Text::tr("the session is damaged")};
}

}  // namespace

Session::Session(const Path& file, Access access, const Path& shown_as)
    : database_(file, access, shown_as.empty() ? file : shown_as) {
  if (access == Access::kWrite && database_.integer("PRAGMA page_count") == 0) createSchema(database_);
  checkFormat(database_);
}

void Session::copyFrom(const Session& source) {
  source.database_.copyTo(database_);
}

void Session::beginWriting() {
  if (!writing_) database_.execute("BEGIN IMMEDIATE");
  writing_ = true;
}

void Session::commit() {
  if (writing_) database_.execute("COMMIT");
  writing_ = false;
}

void Session::rollBack() {
  insert_measurement_.reset();
  database_.rollBack();
  writing_ = false;
}

StreamId Session::addStream(const StreamInfo& info) {
  beginWriting();
  const std::int64_t id = database_.integer("SELECT count(*) FROM streams");
  database_.prepare("INSERT INTO streams VALUES(?, ?, ?, ?, ?, ?)")
      .bind(id, info.name, nameOf(info.kind), info.frame, info.source_type,
            info.kind == StreamKind::kOther ? info.count : 0)
      .step();
  return static_cast<StreamId>(id);
}

void Session::add(StreamId stream, Measurement measurement) {
  beginWriting();
  if (!insert_measurement_) {
    insert_measurement_ =
        database_.prepare("INSERT INTO measurements(stream, time_ns, data) VALUES(?, ?, ?)");
  }
  insert_measurement_
      ->bind(static_cast<std::int64_t>(stream), toNanoseconds(timeOf(measurement)),
             encodeMeasurement(measurement))
      .step();
}

void Session::put(Entry entry, ByteView value) {
  beginWriting();
  database_.prepare("INSERT OR REPLACE INTO entries VALUES(?, ?)").bind(nameOf(entry), value).step();
}

void Session::putText(Entry entry, const std::string& value) {
  put(entry, bytesOf(std::span<const char>(value)));
}

void Session::putCloud(const Cloud& cloud) {
  beginWriting();
  database_.execute("DELETE FROM slabs");
  Statement insert = database_.prepare("INSERT INTO slabs VALUES(?, ?, ?)");
  for (const Slab& slab : cloud.slabs)
    insert.bind(slab.level, bytesOf(std::span(slab.points)), bytesOf(std::span(slab.colours))).step();
}

void Session::putTiles(const std::map<Album::TileKey, Bytes>& tiles) {
  beginWriting();
  database_.execute("DELETE FROM tiles");
  Statement insert = database_.prepare("INSERT INTO tiles VALUES(?, ?, ?)");
  for (const auto& [key, jpeg] : tiles) insert.bind(nameOf(key.first), key.second, jpeg).step();
}

void Session::putFindings(const std::map<std::int64_t, std::string>& findings) {
  beginWriting();
  database_.execute("DELETE FROM findings");
  Statement insert = database_.prepare("INSERT INTO findings VALUES(?, ?)");
  for (const auto& [id, json] : findings) insert.bind(id, json).step();
}

std::map<Album::TileKey, Bytes> Session::tiles() const {
  std::map<Album::TileKey, Bytes> tiles;
  for (Statement row = database_.prepare("SELECT wall, metre, jpeg FROM tiles"); row.step();) {
    const std::optional<Wall> wall = parseName<Wall>(row.text(0));
    if (!wall) throw damaged(name());
    const ByteView jpeg = row.blob(2);
    tiles[{*wall, static_cast<int>(row.integer(1))}].assign(jpeg.begin(), jpeg.end());
  }
  return tiles;
}

std::map<std::int64_t, std::string> Session::findings() const {
  std::map<std::int64_t, std::string> findings;
  for (Statement row = database_.prepare("SELECT id, json FROM findings"); row.step();)
    findings[row.integer(0)] = row.text(1);
  return findings;
}

std::vector<std::tuple<std::int64_t, StreamId, Time>> Session::imageIndex() const {
  std::vector<std::tuple<std::int64_t, StreamId, Time>> index;
  Statement row = database_.prepare(
      "SELECT id, stream, time_ns FROM measurements WHERE stream IN (SELECT id FROM streams WHERE kind = ?) "
      "ORDER BY id");
  for (row.bind(nameOf(StreamKind::kImage)); row.step();)
    index.emplace_back(row.integer(0), static_cast<StreamId>(row.integer(1)),
                       timeFromNanoseconds(row.integer(2)));
  return index;
}

Image Session::image(std::int64_t id) const {
  Statement row = database_.prepare("SELECT time_ns, data FROM measurements WHERE id = ?");
  if (!row.bind(id).step()) throw damaged(name());
  return std::get<Image>(namingFile(name(), [&] {
    return decodeMeasurement(StreamKind::kImage, timeFromNanoseconds(row.integer(0)), row.blob(1));
  }));
}

FrameStore Session::frames() const {
  FrameStore store;
  Statement index = database_.prepare(
      "SELECT id, stream, time_ns FROM measurements WHERE stream IN (SELECT id FROM streams WHERE kind IN "
      "(?, ?)) ORDER BY id");
  for (index.bind(nameOf(StreamKind::kImage), nameOf(StreamKind::kPoints)); index.step();)
    store.records.push_back(
        {index.integer(0), static_cast<StreamId>(index.integer(1)), timeFromNanoseconds(index.integer(2))});
  store.load = [this, streams = contents().streams](const FrameRecord& record) {
    Statement row = database_.prepare("SELECT data FROM measurements WHERE id = ?");
    if (!row.bind(record.id).step() || static_cast<std::size_t>(record.stream) >= streams.size())
      throw damaged(name());
    return namingFile(name(), [&] {
      return decodeMeasurement(streams[static_cast<std::size_t>(record.stream)].kind, record.time,
                               row.blob(0));
    });
  };
  return store;
}

std::string Session::rawDataChecksum() const {
  sha256_ctx hash{};
  sha256_init(&hash);
  for (Statement row = database_.prepare("SELECT stream, time_ns, data FROM measurements ORDER BY id");
       row.step();) {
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
  Statement row = database_.prepare(
      "SELECT id, name, kind, frame, source_type, "
      "not_kept + (SELECT count(*) FROM measurements WHERE stream = streams.id) FROM streams ORDER BY id");
  while (row.step()) {
    const auto kind = parseName<StreamKind>(row.text(2));
    if (!kind || row.integer(0) != std::ssize(contents.streams)) throw damaged(name());
    contents.streams.push_back({row.text(1), *kind, row.text(3), row.text(4), row.integer(5)});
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
  // Far beyond any real stamp, and small enough that differences of times cannot overflow.
  constexpr std::int64_t kLatest = std::int64_t{1} << 62U;
  const auto last = static_cast<std::size_t>(database_.integer("SELECT max(id) FROM measurements"));
  const std::string sql = std::string(
                              "SELECT kind, time_ns, data, stream, measurements.id FROM measurements JOIN "
                              "streams ON stream = streams.id ") +
                          (stream ? "WHERE stream = ? " : "") + "ORDER BY measurements.id";
  Statement row = database_.prepare(sql.c_str());
  if (stream) row.bind(static_cast<std::int64_t>(*stream));
  while (row.step()) {
    progress.report(row.integer(4), last);
    const StreamKind kind = parseName<StreamKind>(row.text(0)).value_or(StreamKind::kOther);
    if (row.integer(1) < 0 || row.integer(1) > kLatest) throw damaged(name());
    receive(static_cast<StreamId>(row.integer(3)), namingFile(name(), [&] {
              return decodeMeasurement(kind, timeFromNanoseconds(row.integer(1)), row.blob(2));
            }));
  }
}

Recording Session::recording(const Progress& progress) const {
  Recording recording;
  const std::vector<StreamInfo> streams = contents().streams;
  for (std::size_t id = 0; id < streams.size(); ++id) {
    progress.report(id, streams.size());
    recording.streams.push_back({streams[id], {}});
    if (streams[id].kind == StreamKind::kImage || streams[id].kind == StreamKind::kPoints) continue;
    recording.streams.back().measurements = measurements(static_cast<StreamId>(id));
  }
  return recording;
}

std::optional<Bytes> Session::get(Entry entry) const {
  Statement row = database_.prepare("SELECT value FROM entries WHERE name = ?");
  if (!row.bind(nameOf(entry)).step()) return std::nullopt;
  const ByteView value = row.blob(0);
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
  for (Statement row = database_.prepare("SELECT level, points, colours FROM slabs ORDER BY level");
       row.step();) {
    progress.report(cloud.slabs.size(), total);
    const ByteView bytes = row.blob(1);
    const bool level_sane = row.integer(0) > -kFarthestLevel && row.integer(0) < kFarthestLevel;
    if (bytes.empty() || bytes.size() % sizeof(CloudPoint) != 0 || !level_sane) throw damaged(name());
    Slab& slab = cloud.slabs.emplace_back(static_cast<int>(row.integer(0)),
                                          std::vector<CloudPoint>(bytes.size() / sizeof(CloudPoint)));
    std::memcpy(slab.points.data(), bytes.data(), bytes.size());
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
