#include "core/formats/pcd.h"

namespace plumbline {

void writePcd(const Path& file, const Cloud& cloud) {
  static_assert(sizeof(CloudPoint) == 4 * sizeof(float));
  writeWholeFile(file, [&](std::ostream& out) {
    out << "# .PCD v0.7 - Point Cloud Data file format\nVERSION 0.7\n"
        << "FIELDS x y z deviation\nSIZE 4 4 4 4\nTYPE F F F F\nCOUNT 1 1 1 1\n"
        << "WIDTH " << cloud.size() << "\nHEIGHT 1\nVIEWPOINT 0 0 0 1 0 0 0\n"
        << "POINTS " << cloud.size() << "\nDATA binary\n";
    for (const Slab& slab : cloud.slabs) {
      out.write(reinterpret_cast<const char*>(slab.points.data()),
                static_cast<std::streamsize>(slab.points.size() * sizeof(CloudPoint)));
    }
  });
}

}  // namespace plumbline
