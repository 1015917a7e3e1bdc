# RPLIDAR A2M8, Xsens MTi-7 and TeraRanger Evo 60m on one frame.
# The base frame sits in the lidar, with x pointing down the shaft.
name: Shaft scanner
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
  # Four Arducam MT9N001 with 2.8 mm fisheye lenses, a quarter turn apart. Places and lenses are nominal.
  - kind: camera
    frame: cam0
    translation_m: [-0.33, 0, 0.14]
    rotation_xyzw: [0, 0, -0.707107, 0.707107]
    lens: equidistant
    width_px: 3488
    height_px: 2616
    focal_px: [1600, 1600]
    centre_px: [1743.5, 1307.5]
    distortion: [0, 0, 0, 0]
  - kind: camera
    frame: cam1
    translation_m: [-0.33, -0.14, 0]
    rotation_xyzw: [0.5, 0.5, -0.5, 0.5]
    lens: equidistant
    width_px: 3488
    height_px: 2616
    focal_px: [1600, 1600]
    centre_px: [1743.5, 1307.5]
    distortion: [0, 0, 0, 0]
  - kind: camera
    frame: cam2
    translation_m: [-0.33, 0, -0.14]
    rotation_xyzw: [0.707107, 0.707107, 0, 0]
    lens: equidistant
    width_px: 3488
    height_px: 2616
    focal_px: [1600, 1600]
    centre_px: [1743.5, 1307.5]
    distortion: [0, 0, 0, 0]
  - kind: camera
    frame: cam3
    translation_m: [-0.33, 0.14, 0]
    rotation_xyzw: [-0.5, -0.5, -0.5, 0.5]
    lens: equidistant
    width_px: 3488
    height_px: 2616
    focal_px: [1600, 1600]
    centre_px: [1743.5, 1307.5]
    distortion: [0, 0, 0, 0]
