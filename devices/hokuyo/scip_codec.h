#pragma once

#include <map>
#include <optional>

#include "core/foundation/base/bytes.h"

namespace plumbline::scip {

/// A reply whose check characters were all right, without them.
struct Reply {
  std::string echo;
  std::string status;
  std::vector<std::string> lines;

  bool operator==(const Reply&) const = default;
  /// The "KEY:value" lines of VV, PP and II.
  [[nodiscard]] std::map<std::string, std::string> fields() const;
};

struct Scan {
  std::uint32_t milliseconds = 0;
  int first_step = 0;
  int cluster = 1;
  std::vector<std::uint32_t> millimetres;
  std::vector<std::uint32_t> intensities;
};

char checkOf(std::string_view line);
std::uint32_t decodeNumber(std::string_view characters);
std::string encodeNumber(std::uint32_t value, int characters);
std::string streamRequest(int first_step, int last_step);
/// From a reply to GD, GE, MD or ME. Nothing unless it holds exactly the steps that its echo names.
std::optional<Scan> decodeScan(const Reply& reply);

class Codec {
 public:
  std::vector<Reply> feed(ByteView bytes);
  [[nodiscard]] std::int64_t drops() const { return drops_; }

 private:
  std::string line_;
  std::vector<std::string> lines_;
  std::int64_t drops_ = 0;
};

}  // namespace plumbline::scip
