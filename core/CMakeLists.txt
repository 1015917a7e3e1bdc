file(GLOB rig_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/rigs/*.yaml)
set(tolerance_file ${PROJECT_SOURCE_DIR}/resources/tolerances/typical.yaml)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${rig_files} ${tolerance_file})
foreach(rig_file IN LISTS rig_files)
  cmake_path(GET rig_file STEM name)
  file(READ ${rig_file} yaml)
  string(APPEND BUILTIN_RIGS "{\"${name}\", R\"yaml(${yaml})yaml\"},\n")
endforeach()
file(READ ${tolerance_file} BUILTIN_TOLERANCE)
configure_file(base/builtin.cpp.in builtin.cpp @ONLY)

# Only this target can see PCL.
add_library(plumbline_segmentation STATIC segmentation/point_segmentation.cpp)
target_include_directories(plumbline_segmentation PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(plumbline_segmentation PRIVATE Eigen3::Eigen External::pcl)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX /core/segmentation/)
add_library(plumbline_core STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/builtin.cpp)
compile_by_folder(plumbline_core)
target_include_directories(plumbline_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(plumbline_core
  PUBLIC Eigen3::Eigen External::opencv Threads::Threads
  PRIVATE BZip2::BZip2 External::apriltag External::archive External::lz4 External::lzf External::nanoflann External::nettle External::nlopt
          External::png External::pugixml External::turbojpeg External::xxhash External::yaml External::zstd
          nlohmann_json::nlohmann_json plumbline_segmentation SQLite::SQLite3)
