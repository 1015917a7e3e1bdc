#pragma once

#include <filesystem>
#include <fstream>
#include <functional>
#include <string>

namespace plumbline {

using Path = std::filesystem::path;

/// Opens a regular file for binary reading, or throws an Error that names it.
std::ifstream openForReading(const Path& file);

/// The whole of a small text file, as it is on disk.
std::string readSmallFile(const Path& file);

void createFolder(const Path& folder);

/// A file under construction beside its final place, so that readers see it whole or not at all.
class PendingFile {
 public:
  explicit PendingFile(Path target);
  PendingFile(const PendingFile&) = delete;
  PendingFile& operator=(const PendingFile&) = delete;
  ~PendingFile();

  [[nodiscard]] const Path& path() const { return temporary_; }
  void commit();

 private:
  Path target_;
  Path temporary_;
};

void writeWholeFile(const Path& file, const std::function<void(std::ostream&)>& write);
void writeWholeFile(const Path& file, const std::string& content);

}  // namespace plumbline
