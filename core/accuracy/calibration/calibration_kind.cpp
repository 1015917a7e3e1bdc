#include "core/accuracy/calibration/calibration_kind.h"

#include <array>

#include "core/foundation/base/text.h"

namespace plumbline {

CalibrationGuide guideTo(CalibrationKind kind) {
  using enum StreamKind;
  const std::array<CalibrationGuide, 11> guides{
      {{kLidar, Text::tr("Lidar: ranges and angles"),
        Text::tr("Tape a bare rectangular room between the middles of its walls, at the lidar's height. Let "
                 "the lidar warm up. While recording, set it down level in eight places, some near walls and "
                 "corners, each time turned another way. Step back for three seconds at each.")},
       {kLidar, Text::tr("Lidar: check one width"),
        Text::tr("Tape the distance between two opposite walls at the lidar's height. Record five seconds "
                 "there, with the rig level and at rest.")},
       {kLidar, Text::tr("Lidar: pattern of errors"),
        Text::tr("Choose a scan in which the rig turns and swings between four straight walls. Any scan of a "
                 "bare shaft will do, "
                 "and the more the rig turns, the better. This does not find the lidar's scale.")},
       {kImage, Text::tr("Lidar to lidar"),
        Text::tr("In a bare room, face each wall in turn, and hold the rig still for two seconds each: "
                 "upright, and tilted by 30 degrees forwards, backwards and to both sides. If the profile's "
                 "places are not right to 3 cm and 3 degrees, stick the printed markers on the lidars, and "
                 "photograph them together with a calibrated camera.")},
       {kLidar, Text::tr("Time offset between lidar and IMU"),
        Text::tr("In a rectangular room or a shaft, hold the rig level and twist it to and fro by 30 "
                 "degrees, about once a second, for 20 seconds.")},
       {kImu, Text::tr("IMU: gains and biases"),
        Text::tr("While recording, lay the IMU on each of its six sides for five seconds each. To find how "
                 "square its axes are, "
                 "also rest it in six or more positions tilted halfway between two sides. The periods of "
                 "rest are found by themselves.")},
       {kImu, Text::tr("IMU: noise"),
        Text::tr("Record the IMU lying on a firm floor. A minute gives its noise. The walk of its biases "
                 "takes two hours or more.")},
       {kImage, Text::tr("Camera: lens"),
        Text::tr("Fix a printed checkerboard to something flat. Take 15 or more sharp photographs of the "
                 "whole board: close by, tilted every way, and out to the edges of the picture. Count the "
                 "inner corners, where four squares meet.")},
       {kImage, Text::tr("Camera: lens from a file"),
        Text::tr("Choose a ROS camera_info file (YAML or INI) or a Kalibr camera chain. From a chain, the "
                 "camera with the same name is taken, with its place in relation to the IMU.")},
       {kImage, Text::tr("Camera: vignetting"),
        Text::tr("Calibrate the lens first. Lay two sheets of white paper over it, light them evenly, and "
                 "take a few photographs in which nothing is pure white.")},
       {kImage, Text::tr("Camera to lidar"),
        Text::tr("Calibrate the lens first. Stand boxes near and far, with a corner towards the rig, and "
                 "mark each corner where the beam strikes it. Record some seconds at rest. Then pick six or "
                 "more marks, each in the photograph and in the scan.")}}};
  return guides.at(static_cast<std::size_t>(kind));
}

}  // namespace plumbline
