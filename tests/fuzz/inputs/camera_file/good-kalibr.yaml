%YAML:1.0
cam0:
  T_cam_imu:
  - [0, -1, 0, 0.1]
  - [1, 0, 0, 0.2]
  - [0, 0, 1, 0.3]
  - [0, 0, 0, 1]
  camera_model: pinhole
  distortion_model: equidistant
  distortion_coeffs: &a [0.01, 0, 0, 0]
  intrinsics: [50, 51, 32, 24]
  resolution: [64, 48]
