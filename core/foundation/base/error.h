#pragma once

#include <filesystem>
#include <stdexcept>
#include <utility>

#include "core/foundation/base/text.h"

namespace plumbline {

/// A failure that the user can understand and act on.
class Error : public std::runtime_error {
 public:
  explicit Error(Text text) : std::runtime_error(text.english()), text_(std::move(text)) {}
  Error(const std::filesystem::path& file, const Text& cause)
      : Error(Text::tr("%1: %2").arg(file.string()).arg(cause)) {
    names_file_ = true;
  }

  [[nodiscard]] const Text& text() const { return text_; }
  [[nodiscard]] bool namesFile() const { return names_file_; }

 private:
  Text text_;
  bool names_file_ = false;
};

/// Runs `work`, and puts the file's name before any Error that it throws without one.
template <class Work>
auto namingFile(const std::filesystem::path& file, Work&& work) {
  try {
    return std::forward<Work>(work)();
  } catch (const Error& error) {
    if (error.namesFile()) throw;
    throw Error(file, error.text());
  }
}

}  // namespace plumbline
