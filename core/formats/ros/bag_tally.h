#pragma once

#include "core/formats/ros/bag_message.h"
#include "core/foundation/base/bytes.h"

namespace plumbline {

/// What the three kinds of bag share: it passes messages on, bounds the unpacking, and words what was lost.
class BagTally {
 public:
  BagTally(const MessageReceiver& receive, std::uint64_t file_size)
      : receive_(receive), file_size_(file_size) {}

  /// Call before unpacking. Throws an Error if that is more than a record, or the file, may hold.
  void allowUnpacking(std::uint64_t size);
  /// Also unpacks a message that ROS 2's recorder compressed on its own.
  void deliver(BagMessage message);
  void noteDamage(const Text& cause);
  void noteUndeclaredTopic();

  [[nodiscard]] std::size_t messages() const { return messages_; }
  /// Throws an Error if there was damage, and no message besides.
  [[nodiscard]] Warnings warnings(bool cut_short) const;

 private:
  const MessageReceiver& receive_;
  std::uint64_t file_size_;
  std::uint64_t unpacked_ = 0;
  std::size_t messages_ = 0;
  std::size_t damaged_ = 0;
  Text first_damage_;
};

}  // namespace plumbline
