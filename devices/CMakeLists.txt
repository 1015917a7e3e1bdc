file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(plumbline_devices STATIC ${sources})
set_target_properties(plumbline_devices PROPERTIES UNITY_BUILD ${PLUMBLINE_UNITY} UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(plumbline_devices
  PUBLIC plumbline_core
  PRIVATE External::opencv_videoio External::serialport)
