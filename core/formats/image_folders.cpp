#include "core/formats/image_folders.h"

#include <algorithm>
#include <charconv>
#include <map>

#include "core/formats/binary_file.h"
#include "core/formats/camera_file.h"
#include "core/formats/folder_files.h"
#include "core/formats/limits.h"
#include "core/formats/number_table.h"
#include "core/formats/picture_codec.h"
#include "core/formats/sensor_pose_file.h"
#include "core/formats/spreadsheet_error.h"
#include "core/foundation/base/names.h"

namespace plumbline {
namespace {
constexpr double kAssumedFrameRate = 30;

struct ListedFrame {
  Time time;
  std::string file;  ///< a Path would take several times the memory
};

Path eurocRootOf(const Path& folder) {
  return isFileAt(folder / "mav0/cam0/data.csv") ? folder / "mav0" : folder;
}

std::optional<Path> intrinsicsIn(const Path& folder) {
  const std::vector<Path> files = filesIn(folder, [](const std::string& name) {
    return name.find("intrinsic") != std::string::npos || name.starts_with("camera_info");
  });
  const auto of_depth = std::ranges::find_if(
      files, [](const Path& file) { return file.filename().string().find("depth") != std::string::npos; });
  return files.empty() ? std::nullopt : std::optional(of_depth == files.end() ? files.front() : *of_depth);
}

std::vector<Path> depthImagesIn(const Path& folder) {
  const auto is_png = [](const std::string& name) {
    return name.ends_with(".png") || name.ends_with(".PNG");
  };
  for (const std::vector<Path>& files :
       {filesIn(
            folder,
            [&](const std::string& name) { return is_png(name) && name.find("depth") != std::string::npos; }),
        filesIn(folder / "depth", is_png)}) {
    if (!files.empty()) return files;
  }
  return filesIn(folder, is_png);
}

/// Exact to the nanosecond: a whole number of them, or seconds with decimals.
std::optional<Time> stampIn(std::string_view word, bool in_seconds) {
  const std::optional<double> value = numberIn(word);
  if (!value || !(std::abs(*value) < kLatestSecond * (in_seconds ? 1 : 1e9))) return std::nullopt;
  // NumPy writes an exponent unless it is told otherwise. A double holds today's date to the microsecond.
  if (in_seconds && word.find_first_of("eE") != std::string_view::npos)
    return Time(std::chrono::microseconds(std::llround(*value * 1e6)));
  const std::size_t point = std::min(word.find_first_of(".,"), word.size());
  std::string digits(word.substr(0, point));
  if (in_seconds)
    digits += (std::string(word.substr(std::min(point + 1, word.size()))) + "000000000").substr(0, 9);
  std::int64_t nanoseconds = 0;
  const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), nanoseconds);
  const bool whole = failure == std::errc() && end == digits.data() + digits.size() && point > 0 &&
                     (in_seconds || point == word.size());
  return whole ? std::optional(timeFromNanoseconds(nanoseconds)) : std::nullopt;
}

/// Blanks for a list's separators and quotes. Between semicolons or tabs, a comma is a decimal mark.
std::string blankSeparated(std::string_view line) {
  const bool decimal_commas =
      line.find(';') != std::string_view::npos ||
      (line.find('\t') != std::string_view::npos && line.find(",\t") == std::string_view::npos);
  std::string blanked(line);
  std::ranges::replace_if(
      blanked,
      [&](char letter) {
        return letter == ';' || letter == '|' || letter == '"' || (letter == ',' && !decimal_commas);
      },
      ' ');
  return blanked;
}

/// A first row with a slip in its stamp must not pass for a title.
bool isTitle(std::span<const std::string_view> words) {
  const auto is_number = [](std::string_view word) { return numberIn(word).has_value(); };
  const auto is_picture = [](std::string_view word) {
    return word.ends_with(".png") || word.ends_with(".jpg");
  };
  return std::isalpha(static_cast<unsigned char>(words[0][0])) != 0 &&
         std::ranges::count_if(words, is_number) < 3 && std::ranges::none_of(words, is_picture);
}

/// Calls `take` with the stamp and the `count` words after it of each line that is no remark or heading.
void readStampedRows(const Path& file, bool in_seconds, std::size_t count,
                     const std::function<bool(Time, std::span<const std::string_view>)>& take) {
  std::vector<std::string_view> words;
  bool in_rows = false;
  for (LineReader lines(file); lines.next();) {
    const std::string line = blankSeparated(lines.line());
    splitWords(line, words);
    if (words.empty() || (words[0].starts_with('#') && !(in_rows && isSpreadsheetError(words[0]))) ||
        (!in_rows && isTitle(words)))
      continue;
    in_rows = true;
    const std::optional<Time> time = stampIn(words[0], in_seconds);
    if (!time || words.size() != 1 + count || !take(*time, std::span(words).subspan(1)))
      throw Error(
          file,
          Text::tr("line %1 should hold a time stamp and %2 more values").arg(lines.lineNumber()).arg(count));
  }
}

std::vector<ListedFrame> listedIn(const Path& list, const Path& folder, bool in_seconds) {
  std::vector<ListedFrame> frames;
  readStampedRows(list, in_seconds, 1, [&](Time time, std::span<const std::string_view> words) {
    if (frames.size() == kMostListedFrames)
      throw Error(list, tooMany(Text::tr("images"), kMostListedFrames).text());
    std::string written(words[0]);
    std::ranges::replace(written, '\\', '/');
    // A list that someone sent must not bring other files into a session.
    const Path name = Path(written).lexically_normal();
    frames.push_back({time, (folder / name).string()});
    return name.is_relative() && *name.begin() != "..";
  });
  return frames;
}

/// A link can lead anywhere, so what is no picture is left out, and counts as a damaged frame.
Bytes pictureAt(const Path& file) {
  BinaryFile source(file);
  const std::uint32_t start = source.size() < 4 ? 0 : source.read<std::uint32_t>();
  if (start != 0x474E5089 && (start & 0xFFFFU) != 0xD8FF) return {};
  if (source.size() > kLargestPictureFile) throw tooLarge(Text::tr("the picture"), kLargestPictureFile);
  source.seek(0);
  return source.read(source.size());
}

/// A 3 by 3 or 4 by 4 matrix, "fx fy cx cy", or a file that readCameraFile takes.
CameraInfo readIntrinsics(const Path& file) {
  if (file.extension() == ".yaml" || file.extension() == ".yml" || file.extension() == ".ini")
    return readCameraFile(file, "cam0").lens;
  std::vector<double> numbers;
  std::vector<std::string_view> words;
  for (LineReader lines(file); lines.next() && numbers.size() <= 16;) {
    splitWords(lines.line().substr(0, lines.line().find('#')), words);
    for (const std::string_view word : words)
      numbers.push_back(numberIn(word.substr(0, word.find_last_not_of(",;") + 1)).value_or(NAN));
  }
  const std::map<std::size_t, std::array<std::size_t, 4>> layouts{
      {4, {0, 1, 2, 3}}, {9, {0, 4, 2, 5}}, {16, {0, 5, 2, 6}}};
  if (!layouts.contains(numbers.size()) ||
      !std::ranges::all_of(layouts.at(numbers.size()), [&](std::size_t i) { return numbers[i] > 1; }))
    throw Error(file, Text::tr("must hold a camera matrix, or the four numbers fx fy cx cy"));
  const auto [fx, fy, cx, cy] = layouts.at(numbers.size());
  CameraInfo lens;
  lens.intrinsics = {numbers[fx], 0, numbers[cx], 0, numbers[fy], numbers[cy], 0, 0, 1};
  return lens;
}

class FolderImport {
 public:
  FolderImport(MeasurementSink& sink, std::string source_type)
      : sink_(sink), source_type_(std::move(source_type)) {}

  StreamId addStream(const std::string& name, StreamKind kind, const std::string& frame) {
    return sink_.addStream({name, kind, frame, source_type_});
  }

  /// A lens without a size takes that of the first picture.
  void addCamera(const std::string& name, const std::vector<ListedFrame>& frames, const std::string& encoding,
                 std::optional<CameraInfo> lens, const Progress& progress) {
    const StreamId stream = addStream(name, StreamKind::kImage, name);
    std::size_t missing = 0;
    for (std::size_t done = 0; const ListedFrame& frame : frames) {
      const Path file = frame.file;
      progress.report(done++, frames.size());
      if (!isFileAt(file)) {
        ++missing;
        continue;
      }
      Image image{.time = frame.time, .encoding = encoding, .data = namingFile(file, [&] {
                                                              return pictureAt(file);
                                                            })};
      if (lens) {
        const cv::Size size = namingFile(file, [&] {
          return (isDepthImage(image) ? cv::Mat(decodeValues(image)) : decodePicture(image)).size();
        });
        if (lens->width == 0) std::tie(lens->width, lens->height) = std::pair(size.width, size.height);
        lens->time = frame.time;
        sink_.add(addStream(name + "/info", StreamKind::kCameraInfo, name),
                  *std::exchange(lens, std::nullopt));
      }
      sink_.add(stream, std::move(image));
    }
    if (missing > 0)
      warnings.push_back(Text::tr("Images of %1 that are listed but not there: %2 of %3.")
                             .arg(name)
                             .arg(missing)
                             .arg(frames.size()));
  }

  void addEuroc(const Path& root, const Progress& progress) {
    const Path imu_file = root / "imu0/sensor.yaml";
    const Pose body_from_imu = isFileAt(imu_file) ? readBodyFromSensor(imu_file) : Pose();
    TransformSet transforms{{}, true, {{{}, "base_link", "imu0", body_from_imu}}};
    for (double done = 0; const std::string name : {"cam0", "cam1"}) {
      if (!isFileAt(root / name / "data.csv")) continue;
      std::optional<CameraFile> camera;
      if (isFileAt(root / name / "sensor.yaml")) camera = readCameraFile(root / name / "sensor.yaml", name);
      if (camera && camera->imu_from_camera)
        transforms.links.push_back({{}, "base_link", name, *camera->imu_from_camera});
      addCamera(name, listedIn(root / name / "data.csv", root / name / "data", false), "png",
                camera ? std::optional(camera->lens) : std::nullopt, progress.part(done, done + 0.5));
      done += 0.5;
    }
    sink_.add(addStream("transforms", StreamKind::kTransforms, ""), transforms);
    if (!isFileAt(root / "imu0/data.csv")) return;
    const StreamId imu = addStream("imu0", StreamKind::kImu, "imu0");
    readStampedRows(root / "imu0/data.csv", false, 6,
                    [&](Time time, std::span<const std::string_view> words) {
                      Eigen::Vector<double, 6> values;
                      for (int i = 0; i < 6; ++i) values[i] = numberIn(words[i]).value_or(NAN);
                      if (!values.allFinite()) return false;
                      sink_.add(imu, ImuSample{time, {}, values.head<3>(), values.tail<3>()});
                      return true;
                    });
  }

  /// Its depth images count 5000 to the metre, and its three Kinects' lenses are published.
  void addTum(const Path& folder, const Progress& progress) {
    CameraInfo lens;
    lens.intrinsics = {525, 0, 319.5, 0, 525, 239.5, 0, 0, 1};
    const std::map<std::string, std::array<double, 9>> published{
        {"freiburg1", {517.3, 0, 318.6, 0, 516.5, 255.3, 0, 0, 1}},
        {"freiburg2", {520.9, 0, 325.1, 0, 521.0, 249.7, 0, 0, 1}},
        {"freiburg3", {535.4, 0, 320.1, 0, 539.2, 247.6, 0, 0, 1}}};
    const auto named =
        std::ranges::find_if(published, [name = canonical(folder).filename().string()](const auto& entry) {
          return name.find(entry.first) != std::string::npos;
        });
    if (const std::optional<Path> file = intrinsicsIn(folder)) {
      lens = readIntrinsics(*file);
    } else if (named != published.end()) {
      lens.intrinsics = named->second;
    } else {
      warnings.push_back(
          Text::tr("The folder has no intrinsics file, so the lens is taken to be a Kinect's."));
    }
    addCamera("depth", listedIn(folder / "depth.txt", folder, true), "16UC1/5000; png", lens, progress);
  }

  void addDepthImages(const Path& folder, const Progress& progress) {
    std::vector<ListedFrame> frames;
    for (const Path& file : depthImagesIn(folder))
      frames.push_back(
          {Time(fromSeconds(static_cast<double>(frames.size()) / kAssumedFrameRate)), file.string()});
    const auto stamp_of = [](const ListedFrame& frame) {
      const Path stem = Path(frame.file).stem();
      return stem.has_extension() ? stampIn(stem.string(), true) : std::nullopt;
    };
    if (std::ranges::all_of(frames, [&](const ListedFrame& frame) { return stamp_of(frame).has_value(); })) {
      for (ListedFrame& frame : frames) frame.time = *stamp_of(frame);
      std::ranges::stable_sort(frames, {}, &ListedFrame::time);
    }
    addCamera("depth", frames, "16UC1; png", readIntrinsics(intrinsicsIn(folder).value()), progress);
  }

  Warnings warnings;

 private:
  MeasurementSink& sink_;
  std::string source_type_;
};
}  // namespace

std::optional<FileType> typeOfImageFolder(const Path& folder) {
  if (isFileAt(eurocRootOf(folder) / "cam0/data.csv")) return FileType::kEuroc;
  if (isFileAt(folder / "depth.txt")) return FileType::kTumRgbd;
  return intrinsicsIn(folder) && !depthImagesIn(folder).empty() ? std::optional(FileType::kDepthImages)
                                                                : std::nullopt;
}

Warnings importImageFolder(const Path& folder, FileType type, MeasurementSink& sink,
                           const Progress& progress) {
  FolderImport import(sink, nameOf(type));
  if (type == FileType::kEuroc) import.addEuroc(eurocRootOf(folder), progress);
  if (type == FileType::kTumRgbd) import.addTum(folder, progress);
  if (type == FileType::kDepthImages) import.addDepthImages(folder, progress);
  return import.warnings;
}

}  // namespace plumbline
