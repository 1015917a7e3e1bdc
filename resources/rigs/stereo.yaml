# A stereo camera with an optional IMU, carried by hand. The base frame has x ahead and z up. All values are nominal.
name: Stereo camera
kind: stereo
sensors:
  - kind: imu
    frame: imu
    translation_m: [0, 0, 0]
  - kind: camera
    frame: left
    translation_m: [0.02, 0.06, 0]
    rotation_xyzw: [-0.5, 0.5, -0.5, 0.5]
    rate_hz: 20
    lens: plumb_bob
    width_px: 640
    height_px: 480
    focal_px: [400, 400]
    centre_px: [319.5, 239.5]
    distortion: [-0.1, 0.02, 0, 0, 0]
  - kind: camera
    frame: right
    translation_m: [0.02, -0.06, 0]
    rotation_xyzw: [-0.5, 0.5, -0.5, 0.5]
    rate_hz: 20
    lens: plumb_bob
    width_px: 640
    height_px: 480
    focal_px: [400, 400]
    centre_px: [319.5, 239.5]
    distortion: [-0.1, 0.02, 0, 0, 0]
