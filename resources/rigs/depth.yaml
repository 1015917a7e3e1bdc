# A SwissRanger SR4000 time-of-flight camera and an optional IMU, on a small vehicle.
# The base frame has x ahead and z up. All values are nominal.
name: Depth camera
kind: depth
sensors:
  - kind: imu
    frame: imu
    translation_m: [0, 0, 0]
  - kind: camera
    frame: depth
    translation_m: [0.1, 0, 0.05]
    rotation_xyzw: [-0.549525, 0.549525, -0.444997, 0.444997]
    rate_hz: 15
    lens: plumb_bob
    width_px: 176
    height_px: 144
    focal_px: [220, 220]
    centre_px: [87.5, 71.5]
    distortion: [0, 0, 0, 0, 0]
