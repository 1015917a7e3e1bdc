"""Holds what PCL and ezdxf read from the exports in this folder against result.json."""
import json
import struct
from pathlib import Path

import ezdxf
from ezdxf import recover

result = json.loads(Path("result.json").read_text())
count = result["quality"]["points"]


def positions(name):
    rows = Path(name).read_text().split("DATA ascii\n")[1].splitlines()
    return [[float(value) for value in row.split()[:3]] for row in rows]


from_pcd, from_ply = positions("from-pcd.pcd"), positions("from-ply.pcd")
assert len(from_pcd) == len(from_ply) == count
assert all(abs(a - b) < 1e-5 for p, q in zip(from_pcd, from_ply) for a, b in zip(p, q))
print(f"PCL reads {count} points from the PCD and the PLY")

# Debian 12 has no LAS reader, so this one follows the specification's table of offsets.
las = Path("shaft.las").read_bytes()
start, _, _, size, las_count = struct.unpack_from("<IIBHI", las, 96)
scale, offset = struct.unpack_from("<3d", las, 131), struct.unpack_from("<3d", las, 155)
assert las_count == count and len(las) == start + size * count
for index, expected in enumerate(from_pcd):
    steps = struct.unpack_from("<3i", las, start + size * index)
    assert all(abs(n * s + o - value) < 1e-4 for n, s, o, value in zip(steps, scale, offset, expected))
print("The LAS holds the same points")

drawing, auditor = recover.readfile("shaft.dxf")
assert not auditor.errors and not auditor.fixes, [entry.message for entry in auditor.errors + auditor.fixes]
dimensions = ezdxf.readfile("shaft.dxf").modelspace().query("DIMENSION[layer=='CLEAR_BOX']")
sizes = {round(dimension.get_measurement(), 1) for dimension in dimensions}
assert sizes == {result["clear_width_mm"], result["clear_depth_mm"]}, sizes
print(f"ezdxf audits the DXF clean, and measures the clear box as {sorted(sizes)}")
