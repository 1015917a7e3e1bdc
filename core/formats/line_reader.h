#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "core/base/files.h"

namespace plumbline {

/// Reads UTF-8 or UTF-16 text of any size as lines of UTF-8. Code pages are refused, not guessed.
class LineReader {
 public:
  /// `offset` skips a header that was read by other means.
  explicit LineReader(const Path& file, std::streamoff offset = 0);

  /// False at the end.
  bool next();
  /// Valid until the next call of next().
  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] std::size_t lineNumber() const { return number_; }
  [[nodiscard]] const Path& file() const { return file_; }
  [[nodiscard]] double fractionRead() const {
    return static_cast<double>(bytes_read_) / static_cast<double>(size_ + 1);
  }

 private:
  bool refill();

  Path file_;
  std::ifstream stream_;
  std::uintmax_t size_;
  std::uintmax_t bytes_read_ = 0;
  std::shared_ptr<void> converter_;
  std::string undecoded_;
  std::string text_;
  std::size_t place_ = 0;
  std::string_view line_;
  std::size_t number_ = 0;
};

/// The runs of characters between blanks.
void splitWords(std::string_view line, std::vector<std::string_view>& words);

}  // namespace plumbline
