#include "devices/hokuyo/scip_codec.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>
#include <numeric>
#include <utility>

namespace plumbline::scip {
namespace {

constexpr std::size_t kLongestLine = 256;
constexpr std::size_t kMostLines = 1024;

std::optional<std::string> checked(std::string_view line, bool is_field) {
  if (line.size() < 2) return std::nullopt;
  const char check = line.back();
  line.remove_suffix(1);
  const bool right_with_all = checkOf(line) == check;
  // The semicolon that ends a field is left out of the sum by most models, but not by all.
  if (is_field && line.ends_with(';')) line.remove_suffix(1);
  return right_with_all || checkOf(line) == check ? std::optional(std::string(line)) : std::nullopt;
}

std::optional<Reply> parse(const std::vector<std::string>& lines) {
  if (lines.size() < 2) return std::nullopt;
  // SCIP 1.1 has one status character and no check.
  const std::optional<std::string> status = lines[1].size() == 1 ? lines[1] : checked(lines[1], false);
  if (!status || status->size() > 2) return std::nullopt;
  Reply reply{lines[0], *status, {}};
  const bool has_fields = reply.echo == "VV" || reply.echo == "PP" || reply.echo == "II";
  for (const std::string& line : std::span(lines).subspan(2)) {
    std::optional<std::string> content = checked(line, has_fields);
    if (!content) return std::nullopt;
    reply.lines.push_back(std::move(*content));
  }
  return reply;
}

int decimalAt(const std::string& text, std::size_t offset, std::size_t size) {
  int value = -1;
  const char* end = &text[offset + size];
  return std::from_chars(&text[offset], end, value).ptr == end ? value : -1;
}

}  // namespace

std::map<std::string, std::string> Reply::fields() const {
  std::map<std::string, std::string> fields;
  for (const std::string& line : lines) {
    if (const std::size_t colon = line.find(':'); colon != std::string::npos)
      fields[line.substr(0, colon)] = line.substr(colon + 1);
  }
  return fields;
}

char checkOf(std::string_view line) {
  return static_cast<char>((std::accumulate(line.begin(), line.end(), 0U) & 0x3FU) + 0x30);
}

std::uint32_t decodeNumber(std::string_view characters) {
  std::uint32_t value = 0;
  for (const char character : characters)
    value = value << 6U | (static_cast<unsigned>(character - 0x30) & 0x3FU);
  return value;
}

std::string encodeNumber(std::uint32_t value, int characters) {
  std::string text;
  while (characters-- > 0) text += static_cast<char>((value >> (6 * characters) & 0x3FU) + 0x30);
  return text;
}

std::string streamRequest(int first_step, int last_step) {
  std::array<char, 40> text{};
  std::snprintf(text.data(), text.size(), "MD%04d%04d01000", first_step, last_step);
  return text.data();
}

std::optional<Scan> decodeScan(const Reply& reply) {
  const std::string& echo = reply.echo;
  if (echo.size() < 12 || (echo[0] != 'G' && echo[0] != 'M') || (echo[1] != 'D' && echo[1] != 'E') ||
      reply.lines.size() < 2 || reply.lines[0].size() != 4) {
    return std::nullopt;
  }
  Scan scan{decodeNumber(reply.lines[0]), decimalAt(echo, 2, 4), std::max(1, decimalAt(echo, 10, 2)), {}, {}};
  const int steps = decimalAt(echo, 6, 4) - scan.first_step + 1;
  const std::size_t stride = echo[1] == 'E' ? 6 : 3;
  const std::string data = std::accumulate(reply.lines.begin() + 1, reply.lines.end(), std::string());
  if (scan.first_step < 0 || steps < 1 ||
      data.size() != stride * ((steps + scan.cluster - 1) / scan.cluster) ||
      std::ranges::any_of(data + reply.lines[0], [](char c) { return c < 0x30 || c > 0x6F; })) {
    return std::nullopt;
  }
  for (std::string_view rest = data; !rest.empty(); rest.remove_prefix(stride)) {
    scan.millimetres.push_back(decodeNumber(rest.substr(0, 3)));
    if (stride == 6) scan.intensities.push_back(decodeNumber(rest.substr(3, 3)));
  }
  return scan;
}

std::vector<Reply> Codec::feed(ByteView bytes) {
  std::vector<Reply> replies;
  for (const std::uint8_t byte : bytes) {
    if (byte != '\n') {
      if (line_.size() < kLongestLine) line_ += static_cast<char>(byte);
    } else if (!line_.empty()) {
      if (lines_.size() >= kMostLines) lines_.clear();
      lines_.push_back(std::exchange(line_, {}));
    } else if (std::optional<Reply> reply = parse(std::exchange(lines_, {}))) {
      replies.push_back(std::move(*reply));
    } else {
      ++drops_;
    }
  }
  return replies;
}

}  // namespace plumbline::scip
