#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "core/storage/session/session.h"
#include "core/storage/session/session_lock.h"

namespace plumbline {

/// Adds measurements to a session on its own thread, and commits several times a second. While the disk
/// refuses, it keeps them in memory and tries again.
class Recorder {
 public:
  /// Free space, in bytes, at which a capture stops so that the session can still be inspected.
  static constexpr std::uintmax_t kReserve = 200'000'000;

  /// The session must exist, with its streams.
  explicit Recorder(const Path& session, std::uintmax_t reserve = kReserve);

  /// These never wait for the disk.
  void add(StreamId stream, Measurement measurement);
  void setWarnings(Warnings warnings);

  /// Why the recording is at risk, if it is.
  [[nodiscard]] std::optional<Text> trouble() const;
  /// Waits for an attempt to write all that was added. False if some of it is not on disk.
  bool flush();

 private:
  void run(const std::stop_token& stop);
  std::optional<Text> write(const std::optional<Warnings>& warnings);

  SessionLock lock_;
  Session session_;
  std::uintmax_t reserve_;
  std::vector<std::pair<StreamId, Measurement>> batch_;

  mutable std::mutex mutex_;
  std::condition_variable_any changed_;
  std::vector<std::pair<StreamId, Measurement>> queue_;
  std::optional<Warnings> warnings_;
  std::optional<Text> trouble_;
  std::size_t unwritten_bytes_ = 0;
  bool overflowed_ = false;
  std::uint64_t flushes_asked_ = 0;
  std::uint64_t flushes_done_ = 0;
  std::jthread thread_;
};

}  // namespace plumbline
