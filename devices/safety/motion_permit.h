#pragma once

#include "core/engine/capture/capture_status.h"

namespace plumbline {

/// What a person has asked the hoist to do.
enum class Move : std::uint8_t { kNone, kScan, kHome, kRaise, kLower };

/// The permission to move. Only grant() and press() give it, and only a person's action may call them.
class MotionPermit {
 public:
  /// A held button must be reported again within this time.
  static constexpr Duration kButtonLife = std::chrono::milliseconds(300);

  /// Start, Resume or Bring home.
  void grant(Move move, Time now) {
    if (move_ != Move::kNone) return;
    move_ = move;
    since_ = now;
  }

  /// Raise or Lower is down. Only the press itself gives permission; holding on never gives it back.
  void press(Direction direction, Time now) {
    if (!button_seen_) grant(direction == Direction::kUp ? Move::kRaise : Move::kLower, now);
    button_seen_ = now;
  }

  void release() {
    button_seen_.reset();
    if (isHeld()) withdraw();
  }

  void withdraw() { move_ = Move::kNone; }

  /// Call at every step.
  void expire(Time now) {
    if (isHeld() && now - button_seen_.value_or(Time()) > kButtonLife) withdraw();
  }

  [[nodiscard]] Move move() const { return move_; }
  [[nodiscard]] Time since() const { return since_; }
  [[nodiscard]] bool isHeld() const { return move_ == Move::kRaise || move_ == Move::kLower; }

 private:
  Move move_ = Move::kNone;
  Time since_;
  std::optional<Time> button_seen_;
};

}  // namespace plumbline
