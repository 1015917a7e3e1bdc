#pragma once

#include <exception>
#include <functional>
#include <stop_token>

#include "core/foundation/base/text.h"

namespace plumbline {

struct Cancelled : std::exception {
  [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Lets long work report how far it is, and be stopped. The default does neither.
class Progress {
 public:
  using Listener = std::function<void(const Text& stage, double fraction)>;

  Progress() = default;
  Progress(Listener listener, std::stop_token stop)
      : listener_(std::move(listener)), stop_(std::move(stop)) {}

  /// The part of this work from fraction `from` to `to`, under its own name.
  [[nodiscard]] Progress stage(Text name, double from, double to) const {
    Progress inner = part(from, to);
    inner.stage_ = std::move(name);
    inner.report(0);
    return inner;
  }

  [[nodiscard]] Progress part(double from, double to) const {
    Progress inner = *this;
    inner.start_ = start_ + from * span_;
    inner.span_ = (to - from) * span_;
    return inner;
  }

  /// Unlike report(), any thread may call this.
  void throwIfCancelled() const {
    if (stop_.stop_requested()) throw Cancelled();
  }

  /// Throws Cancelled once a stop has been asked for.
  void report(double fraction) const {
    throwIfCancelled();
    if (listener_) listener_(stage_, start_ + fraction * span_);
  }

  void report(std::size_t done, std::size_t total) const {
    report(total == 0 ? 1.0 : static_cast<double>(done) / static_cast<double>(total));
  }

 private:
  Listener listener_;
  std::stop_token stop_;
  Text stage_;
  double start_ = 0;
  double span_ = 1;
};

}  // namespace plumbline
