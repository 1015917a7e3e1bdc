# The shaft scanner without cameras, and two more lidars that see above and below ledges.
# Their planes cross like an X, each 72 degrees from level.
# The base frame sits in the lidar, with x pointing down the shaft.
name: Shaft scanner with slanted lidars
base_frame: base
radius_m: 0.2
sensors:
  - kind: lidar
    frame: laser
    translation_m: [0, 0, 0]
    rotation_xyzw: [0.5, 0.5, 0.5, 0.5]
  - kind: lidar
    frame: slant_a
    translation_m: [0.12, 0.08, 0]
    rotation_xyzw: [0.415627, -0.572061, 0.415627, 0.572061]
  - kind: lidar
    frame: slant_b
    translation_m: [0.12, -0.08, 0]
    rotation_xyzw: [-0.415627, -0.572061, -0.415627, 0.572061]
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
