file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(plumbline_devices STATIC ${sources})
target_link_libraries(plumbline_devices
  PUBLIC plumbline_core
  PRIVATE External::opencv_video External::serialport)
