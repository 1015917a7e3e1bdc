#include "devices/hokuyo/hokuyo_driver.h"

#include <charconv>
#include <utility>

#include "core/foundation/base/units.h"

namespace plumbline::scip {
namespace {

using namespace std::chrono_literals;

constexpr int kMostRestarts = 12;

bool isStatusWithin(const std::string& status, int least, int most) {
  int number = -1;
  const char* end = status.data() + status.size();
  return std::from_chars(status.data(), end, number).ptr == end && number >= least && number <= most;
}

/// Older models give 50 to 97 for a failed laser or motor.
bool reportsFault(const std::string& status) {
  return status == "0L" || isStatusWithin(status, 50, 97);
}

/// The sensor suspects a fault and checks itself. If it finds none, it takes up the stream again unasked.
bool reportsSelfCheck(const std::string& status) {
  return status == "0M" || status == "98" || isStatusWithin(status, 21, 49);
}

}  // namespace

void LidarDriver::start() {
  if (++restarts_ > kMostRestarts) throw Error(Text::tr("The lidar refuses to scan. Switch it off and on."));
  request("QT");
}

void LidarDriver::stop() {
  asked_.clear();
  answered();
  send(bytesOfText("QT\n"));
}

void LidarDriver::request(std::string command) {
  asked_ = std::move(command);
  ask(bytesOfText(asked_ + "\n"), 700ms);
}

void LidarDriver::receive(ByteView bytes) {
  const std::int64_t before = codec_.drops();
  for (const Reply& reply : codec_.feed(bytes)) {
    if (reply.echo == asked_) advance(reply);
  }
  if (!identity().empty()) drops_ += codec_.drops() - before;
}

void LidarDriver::advance(const Reply& reply) {
  const std::string& status = reply.status;
  if (reportsFault(status)) {
    // It reboots on the second of these.
    send(bytesOfText("RB\nRB\n"));
    throw Error(
        Text::tr("The lidar reports a fault and is being restarted. If this stays, switch it off and on."));
  }
  if (reportsSelfCheck(status) && asked_.starts_with("MD") && !identity().empty()) {
    ++drops_;
    return;
  }
  if (asked_ == "QT" && (status == "E" || status == "0E")) return request(status == "E" ? "SCIP2.0" : "TM2");
  if (asked_ == "SCIP2.0" || asked_ == "TM2") return start();
  if (status == "99") {
    const std::optional<Scan> scan = decodeScan(reply);
    if (scan) {
      takeScan(*scan);
    } else {
      ++drops_;
    }
    return;
  }
  if (status != "00") {
    // It is still booting, or has not stopped yet.
    asked_.clear();
    return wait(500ms);
  }
  if (asked_ == "QT") return request("VV");
  if (asked_ == "PP") return beginStream(reply);
  if (asked_ != "VV") return wait(3s);
  name_ = reply.fields()["SERI"];
  request("PP");
}

void LidarDriver::beginStream(const Reply& parameters) {
  auto fields = parameters.fields();
  const auto number = [&](const char* key, int least, int most) {
    const std::string& text = fields[key];
    int value = -1;
    std::from_chars(text.data(), text.data() + text.size(), value);
    if (value < least || value > most)
      throw Error(Text::tr("The lidar gives no usable value for %1.").arg(std::string(key)));
    return value;
  };
  geometry_ = {number("DMIN", 0, 10'000), number("DMAX", 100, 262'143), number("ARES", 100, 100'000),
               number("AFRT", 0, 9999), number("SCAN", 60, 100'000)};
  name_ = "Hokuyo " + fields["MODL"].substr(0, fields["MODL"].find('(')) + " " + name_;
  request(streamRequest(number("AMIN", 0, 9998), number("AMAX", 1, 9999)));
}

void LidarDriver::takeScan(const Scan& scan) {
  const double turn_s = 60.0 / geometry_.turns_per_minute;
  const double step_s = turn_s / geometry_.steps_per_turn;
  const double step_angle = 2 * kPi / geometry_.steps_per_turn;
  const double last_step = scan.first_step + static_cast<double>(scan.millimetres.size() - 1);
  // The stamp is that of step 0, and the scan cannot be sent before its last step.
  const Time stamp = clock_.map(scan.milliseconds, now() - fromSeconds(last_step * step_s));
  LaserScan out{stamp + fromSeconds(scan.first_step * step_s),
                static_cast<float>((scan.first_step - geometry_.front_step) * step_angle),
                static_cast<float>((last_step - geometry_.front_step) * step_angle),
                static_cast<float>(step_angle),
                static_cast<float>(step_s),
                static_cast<float>(turn_s),
                static_cast<float>(geometry_.nearest_mm * kMillimetre),
                static_cast<float>(geometry_.farthest_mm * kMillimetre),
                {},
                {}};
  for (const std::uint32_t millimetres : scan.millimetres) {
    const bool is_code = std::cmp_less(millimetres, geometry_.nearest_mm) ||
                         std::cmp_greater(millimetres, geometry_.farthest_mm);
    out.ranges.push_back(is_code ? INFINITY : static_cast<float>(millimetres * kMillimetre));
  }
  answered();
  setIdentity(name_);
  deliver(std::move(out));
}

void LidarDriver::timeOut() {
  if (asked_.empty()) return start();
  throw Error(Text::tr("The lidar does not answer. Check its port and its cable."));
}

}  // namespace plumbline::scip
