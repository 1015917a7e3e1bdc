#pragma once

#include "core/foundation/base/files.h"

namespace plumbline {

/// Gathers files beside a folder, and moves them into it only when all have been written.
class PendingFolder {
 public:
  explicit PendingFolder(Path target);
  PendingFolder(const PendingFolder&) = delete;
  PendingFolder& operator=(const PendingFolder&) = delete;
  ~PendingFolder();

  [[nodiscard]] const Path& path() const { return temporary_; }
  /// Other files in the folder stay.
  void commit();

 private:
  Path target_;
  Path temporary_;
};

}  // namespace plumbline
