#include "core/formats/pcd.h"

#include <bit>

namespace plumbline {

void writePcd(const Path& file, const Cloud& cloud) {
  writeWholeFile(file, [&](std::ostream& out) {
    const bool coloured = !cloud.slabs.empty() && !cloud.slabs.front().colours.empty();
    out << "# .PCD v0.7 - Point Cloud Data file format\nVERSION 0.7\n"
        << (coloured ? "FIELDS x y z rgb deviation\nSIZE 4 4 4 4 4\nTYPE F F F F F\nCOUNT 1 1 1 1 1\n"
                     : "FIELDS x y z deviation\nSIZE 4 4 4 4\nTYPE F F F F\nCOUNT 1 1 1 1\n")
        << "WIDTH " << cloud.size() << "\nHEIGHT 1\nVIEWPOINT 0 0 0 1 0 0 0\n"
        << "POINTS " << cloud.size() << "\nDATA binary\n";
    std::vector<float> fields;
    for (const Slab& slab : cloud.slabs) {
      fields.clear();
      for (std::size_t i = 0; i < slab.points.size(); ++i) {
        const auto& [x, y, z, deviation] = slab.points[i];
        fields.insert(fields.end(), {x, y, z});
        const auto [red, green, blue] = i < slab.colours.size() ? slab.colours[i] : kUnseenColour;
        // PCL keeps the three bytes in the bits of a float.
        if (coloured) fields.push_back(std::bit_cast<float>(red << 16 | green << 8 | blue));
        fields.push_back(deviation);
      }
      out.write(reinterpret_cast<const char*>(fields.data()),
                static_cast<std::streamsize>(fields.size() * sizeof(float)));
    }
  });
}

}  // namespace plumbline
