# Each wall's span of deviation must stay within the first band that holds the shaft's height.
name: Typical plumb tolerance
source: A typical figure, not taken from a standard. Replace it with the contract's.
bands:
  - up_to_height_m: 30
    tolerance_mm: 25
  - up_to_height_m: 60
    tolerance_mm: 35
  - up_to_height_m: 90
    tolerance_mm: 50
  - tolerance_mm: 50
