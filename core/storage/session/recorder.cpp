#include "core/storage/session/recorder.h"

#include <utility>

#include "core/storage/session/blob_codec.h"

namespace plumbline {
namespace {

constexpr auto kCommitStep = std::chrono::milliseconds(200);
constexpr std::size_t kMostUnwrittenBytes = 400'000'000;

std::size_t bytesHeldBy(const Measurement& measurement) {
  const auto* image = std::get_if<Image>(&measurement);
  const auto* scan = std::get_if<LaserScan>(&measurement);
  return sizeof(measurement) + (image != nullptr ? image->data.size() : 0) +
         (scan != nullptr ? 8 * scan->ranges.size() : 0);
}

}  // namespace

Recorder::Recorder(const Path& session, std::uintmax_t reserve)
    : lock_(lockForChange(session)),
      session_(session, Access::kWrite),
      reserve_(reserve),
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void Recorder::add(StreamId stream, Measurement measurement) {
  const std::lock_guard lock(mutex_);
  if (unwritten_bytes_ > kMostUnwrittenBytes) {
    overflowed_ = true;
    return;
  }
  unwritten_bytes_ += bytesHeldBy(measurement);
  queue_.emplace_back(stream, std::move(measurement));
}

void Recorder::setWarnings(Warnings warnings) {
  const std::lock_guard lock(mutex_);
  warnings_ = std::move(warnings);
}

std::optional<Text> Recorder::trouble() const {
  const std::lock_guard lock(mutex_);
  return trouble_;
}

bool Recorder::flush() {
  std::unique_lock lock(mutex_);
  const std::uint64_t ticket = ++flushes_asked_;
  changed_.notify_all();
  changed_.wait(lock, [&] { return flushes_done_ >= ticket; });
  return unwritten_bytes_ == 0 && !overflowed_;
}

void Recorder::run(const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  for (bool last = false; !last;) {
    changed_.wait_for(lock, stop, kCommitStep, [&] { return flushes_asked_ > flushes_done_; });
    last = stop.stop_requested();
    const std::uint64_t ticket = flushes_asked_;
    const std::size_t taken_bytes = unwritten_bytes_;
    auto taken = std::exchange(queue_, {});
    const std::optional<Warnings> warnings = std::exchange(warnings_, {});
    lock.unlock();
    std::ranges::move(taken, std::back_inserter(batch_));
    std::optional<Text> trouble = write(warnings);
    std::error_code unknown;
    const bool low = std::filesystem::space(session_.name(), unknown).available < reserve_;
    lock.lock();
    if (!trouble) unwritten_bytes_ -= taken_bytes;
    if (trouble && !warnings_) warnings_ = warnings;
    if (!trouble && low)
      trouble = Text::tr("The disk is nearly full. What was recorded is safe. Free some space to go on.");
    trouble_ = trouble;
    flushes_done_ = ticket;
    changed_.notify_all();
  }
}

std::optional<Text> Recorder::write(const std::optional<Warnings>& warnings) {
  try {
    for (const auto& [stream, measurement] : batch_) session_.add(stream, measurement);
    if (warnings) session_.put(Entry::kSourceWarnings, encodeTexts(*warnings));
    session_.commit();
    batch_.clear();
    return std::nullopt;
  } catch (const Error& error) {
    session_.rollBack();
    return Text::tr(
               "The recording cannot be written (%1). What was written before is safe. If the disk is full, "
               "free some space to go on.")
        .arg(error.text());
  }
}

}  // namespace plumbline
