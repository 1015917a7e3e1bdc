# One level and two upright Hokuyo UTM-30LX, and optional wheel odometry.
# The base frame sits on the floor between the wheels: x ahead, z up. All places are nominal.
name: Cart
kind: cart
sensors:
  - kind: lidar
    frame: front
    translation_m: [0.17, 0, 0.35]
    rotation_xyzw: [0, 0, 0, 1]
  - kind: lidar
    frame: left
    translation_m: [0, 0.17, 0.75]
    rotation_xyzw: [0.5, 0.5, 0.5, 0.5]
  - kind: lidar
    frame: right
    translation_m: [0, -0.17, 0.75]
    rotation_xyzw: [0.5, -0.5, -0.5, 0.5]
  - kind: odometry
    frame: base
