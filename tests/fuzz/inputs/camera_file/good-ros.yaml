image_width: 64
image_height: 48
camera_matrix:
  data: [50, 0, 32, 0, 51, 24, 0, 0, 1]
distortion_model: plumb_bob
distortion_coefficients:
  data: [-0.1, 0, 0, 0, 0]
