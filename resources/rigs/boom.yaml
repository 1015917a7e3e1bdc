# A fisheye camera with its own IMU, a second IMU, and a Hokuyo on a turntable, at the tip of a boom.
# The base frame has x along the boom and z up. The first IMU drives the filter. All values are nominal.
name: Boom
kind: boom
sensors:
  - kind: imu
    frame: imu
    translation_m: [0, 0, 0]
  - kind: imu
    frame: camera_imu
    translation_m: [0.2, 0.11, 0.05]
  - kind: camera
    frame: camera
    translation_m: [0.2, 0.1, 0.05]
    rotation_xyzw: [-0.5, 0.5, -0.5, 0.5]
    rate_hz: 20
    lens: equidistant
    width_px: 640
    height_px: 480
    focal_px: [285, 285]
    centre_px: [319.5, 239.5]
    distortion: [-0.005, 0.04, -0.04, 0.007]
  # The turntable turns about its own z axis. The lidar's pose is the one at angle 0.
  - kind: encoder
    joint: turntable
    translation_m: [0.05, 0, -0.15]
  - kind: lidar
    frame: laser
    translation_m: [0.05, 0.02, -0.25]
    rotation_xyzw: [0.5, 0.5, -0.5, 0.5]
