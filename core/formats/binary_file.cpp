#include "core/formats/binary_file.h"

#include "core/formats/limits.h"
#include "core/foundation/base/bytes.h"

namespace plumbline {

void BinaryFile::seek(std::uint64_t position) {
  if (position > size_) throw Error(Text::tr("the file is cut short"));
  position_ = position;
  stream_.clear();
  stream_.seekg(static_cast<std::streamoff>(position));
}

Bytes BinaryFile::read(std::uint64_t count, std::uint64_t limit) {
  if (count > remaining()) throw Error(Text::tr("the file is cut short"));
  if (count > limit) throw tooLarge(Text::tr("a record"), limit);
  Bytes bytes(count);
  if (!stream_.read(reinterpret_cast<char*>(bytes.data()), static_cast<std::streamsize>(count)))
    throw Error(Text::tr("the disk gave a read error"));
  position_ += count;
  return bytes;
}

std::string BinaryFile::readLine() {
  if (position_ > kLargestHeader) throw tooLarge(Text::tr("the header"), kLargestHeader);
  std::string line;
  for (char letter = 0; (letter = read<char>()) != '\n'; line += letter) {
    if (line.size() == kLongestHeaderLine)
      throw tooMany(Text::tr("characters in a line"), kLongestHeaderLine);
  }
  return line;
}

}  // namespace plumbline
