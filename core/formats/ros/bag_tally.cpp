#include "core/formats/ros/bag_tally.h"

#include <optional>

#include "core/formats/decompress.h"
#include "core/formats/limits.h"

namespace plumbline {

void BagTally::allowUnpacking(std::uint64_t size) {
  if (size > kLargestRecord) throw tooLarge(Text::tr("a record"), kLargestRecord);
  checkExpansion(unpacked_ + size, file_size_);
  unpacked_ += size;
}

void BagTally::deliver(BagMessage message) {
  Bytes plain;
  if (const std::optional<std::uint64_t> size =
          message.serialisation == Serialisation::kCdr ? sizeInZstdFrame(message.data) : std::nullopt) {
    try {
      allowUnpacking(*size);
      plain = decompress("zstd", {message.data.begin(), message.data.end()}, *size);
      message.data = plain;
    } catch (const Error& error) {
      return noteDamage(error.text());
    }
  }
  ++messages_;
  receive_(message);
}

void BagTally::noteDamage(const Text& cause) {
  if (damaged_++ == 0) first_damage_ = cause;
}

void BagTally::noteUndeclaredTopic() {
  noteDamage(Text::tr("a message belongs to no topic"));
}

Warnings BagTally::warnings(bool cut_short) const {
  if (messages_ == 0 && damaged_ > 0) throw Error(first_damage_);
  Warnings warnings;
  if (cut_short)
    warnings.push_back(Text::tr("The bag was cut short, as by a power failure. Every whole chunk was read "
                                "(%1 messages); whatever followed is lost.")
                           .arg(messages_));
  if (damaged_ > 0)
    warnings.push_back(Text::tr("Damaged chunks or records skipped in the bag: %1. The first: %2.")
                           .arg(damaged_)
                           .arg(first_damage_));
  return warnings;
}

}  // namespace plumbline
