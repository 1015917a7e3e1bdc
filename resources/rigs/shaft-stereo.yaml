# The shaft scanner with a stereo camera that looks at a wall, in place of its four cameras.
# The base frame sits in the lidar, with x pointing down the shaft.
name: Shaft scanner with a stereo camera
base_frame: base
radius_m: 0.2
sensors:
  - kind: lidar
    frame: laser
    translation_m: [0, 0, 0]
    rotation_xyzw: [0.5, 0.5, 0.5, 0.5]
  - kind: imu
    frame: mti
    translation_m: [-0.27172, 0.0051, 0.05371]
    rotation_xyzw: [1, 0, 0, 0]
    gyro_noise_density: 1.2e-4
    gyro_random_walk: 1.0e-5
    accel_noise_density: 1.2e-3
    accel_random_walk: 1.0e-4
  - kind: rangefinder
    frame: teraranger
    # A nominal place. Measure yours: an error along x shifts every height.
    translation_m: [-0.03, 0, -0.07]
    rotation_xyzw: [0, 0, 0, 1]
    near_sigma_m: 0.04
    near_range_m: 14
    far_sigma_share: 0.015
  - kind: encoder
    joint: hoist
  - kind: camera
    frame: left
    translation_m: [-0.2, 0.04, 0.1]
    rotation_xyzw: [0, 0, -0.707107, 0.707107]
    rate_hz: 10
    lens: plumb_bob
    width_px: 320
    height_px: 240
    focal_px: [200, 200]
    centre_px: [159.5, 119.5]
    distortion: [0, 0, 0, 0, 0]
  - kind: camera
    frame: right
    translation_m: [-0.2, -0.04, 0.1]
    rotation_xyzw: [0, 0, -0.707107, 0.707107]
    rate_hz: 10
    lens: plumb_bob
    width_px: 320
    height_px: 240
    focal_px: [200, 200]
    centre_px: [159.5, 119.5]
    distortion: [0, 0, 0, 0, 0]
