find_package(Threads REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(SQLite3 REQUIRED)
find_package(BZip2 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets OpenGL OpenGLWidgets Test)

# Makes the target External::NAME from a header and libraries, for packages whose CMake files are missing,
# cannot be relocated, or pull in far more than we use.
function(find_external name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "HEADER;FOLDER" "LIBRARIES")
  find_path(${name}_INCLUDE_DIR ${arg_HEADER} PATH_SUFFIXES ${arg_FOLDER} REQUIRED)
  add_library(External::${name} INTERFACE IMPORTED)
  target_include_directories(External::${name} INTERFACE ${${name}_INCLUDE_DIR})
  foreach(library IN LISTS arg_LIBRARIES)
    find_library(${library}_LIBRARY ${library} REQUIRED)
    target_link_libraries(External::${name} INTERFACE ${${library}_LIBRARY})
  endforeach()
endfunction()

find_external(lz4 HEADER lz4frame.h LIBRARIES lz4)
find_external(nanoflann HEADER nanoflann.hpp)
find_external(nlopt HEADER nlopt.h LIBRARIES nlopt)
find_external(xcb HEADER xcb/xcb.h LIBRARIES xcb)
find_external(yaml HEADER yaml-cpp/yaml.h LIBRARIES yaml-cpp)

# Debian's VTK package files look for MPI and Qt 5, and Qt 5 must never be linked.
set(vtk_modules CommonCore CommonDataModel CommonExecutionModel CommonMath RenderingCore RenderingOpenGL2 sys)
list(TRANSFORM vtk_modules REPLACE "(.+)" "vtk\\1-9.1")
find_external(vtk HEADER vtkRenderer.h FOLDER vtk-9.1 LIBRARIES ${vtk_modules})
