# Three Hokuyo UTM-30LX and an optional IMU. The base frame sits in the top lidar: x ahead, z up.
# The side lidars lean 30 degrees from upright and are rolled 30 degrees each way. One has its blind
# sector towards the ceiling, the other towards the floor. All places are nominal.
name: Backpack
kind: backpack
sensors:
  - kind: lidar
    frame: top
    translation_m: [0, 0, 0]
    rotation_xyzw: [0, 0, 0.707107, 0.707107]
  - kind: lidar
    frame: left
    translation_m: [-0.1, 0.2, -0.2]
    rotation_xyzw: [-0.224144, 0.482963, 0.12941, 0.836516]
  - kind: lidar
    frame: right
    translation_m: [-0.1, -0.2, -0.2]
    rotation_xyzw: [0.482963, -0.224144, 0.836516, 0.12941]
  - kind: imu
    frame: imu
    translation_m: [-0.05, 0, -0.15]
