#include "core/foundation/base/files.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <iterator>
#include <locale>

#include "core/foundation/base/error.h"

namespace plumbline {
namespace {

constexpr std::uintmax_t kSmallFileLimit = 1U << 20U;

Error cannotWrite(const Path& file, const std::error_code& cause) {
  return {file, Text::tr("cannot be written (%1)").arg(cause.message())};
}

std::error_code lastSystemError() {
  return {errno, std::generic_category()};
}

}  // namespace

std::ifstream openForReading(const Path& file) {
  std::error_code ignored;
  const auto status = std::filesystem::status(file, ignored);
  if (status.type() == std::filesystem::file_type::not_found) throw Error(file, Text::tr("no such file"));
  if (is_directory(status)) throw Error(file, Text::tr("is a folder, not a file"));
  if (exists(status) && !is_regular_file(status)) throw Error(file, Text::tr("is not a regular file"));
  std::ifstream stream(file, std::ios::binary);
  if (!stream) throw Error(file, Text::tr("cannot be read (%1)").arg(lastSystemError().message()));
  return stream;
}

std::string readSmallFile(const Path& file) {
  std::ifstream stream = openForReading(file);
  if (file_size(file) > kSmallFileLimit) throw Error(file, Text::tr("is too large for a settings file"));
  return {std::istreambuf_iterator<char>(stream), {}};
}

void createFolder(const Path& folder) {
  std::error_code cause;
  if (!folder.empty()) create_directories(folder, cause);
  if (cause) throw cannotWrite(folder, cause);
}

PendingFile::PendingFile(Path target)
    : target_(std::move(target)), temporary_(target_.string() + ".partial-" + std::to_string(getpid())) {
  // Made afresh, so that a link left under its name leads nowhere.
  unlink(temporary_.c_str());
  const int file = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (file < 0) throw cannotWrite(target_, lastSystemError());
  close(file);
}

PendingFile::~PendingFile() {
  std::error_code ignored;
  std::filesystem::remove(temporary_, ignored);
}

void PendingFile::commit() {
  std::error_code cause;
  // Otherwise a power failure could leave the new name on an empty file.
  const int file = open(temporary_.c_str(), O_WRONLY | O_CLOEXEC);
  if (file < 0 || (fdatasync(file) != 0 && errno != EINVAL)) cause = lastSystemError();
  if (file >= 0) close(file);
  if (!cause) std::filesystem::rename(temporary_, target_, cause);
  if (cause) throw cannotWrite(target_, cause);
}

void writeWholeFile(const Path& file, const std::function<void(std::ostream&)>& write) {
  PendingFile pending(file);
  std::ofstream stream(pending.path(), std::ios::binary);
  stream.imbue(std::locale::classic());
  write(stream);
  stream.close();
  if (!stream) throw cannotWrite(file, lastSystemError());
  pending.commit();
}

void writeWholeFile(const Path& file, const std::string& content) {
  writeWholeFile(file, [&](std::ostream& stream) { stream << content; });
}

}  // namespace plumbline
