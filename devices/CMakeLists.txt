add_library(plumbline_video MODULE camera/module/opencv_video.cpp)
target_include_directories(plumbline_video PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(plumbline_video PRIVATE External::opencv External::opencv_videoio)
# It calls nothing in libc, and lintian refuses a library that does not name it.
target_link_options(plumbline_video PRIVATE LINKER:--push-state,--no-as-needed,-lc,--pop-state)
# The same place beside bin/ as when it is installed.
set_target_properties(plumbline_video PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/plumbline)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX /camera/module/)
add_library(plumbline_devices STATIC ${sources})
set_target_properties(plumbline_devices PROPERTIES UNITY_BUILD ${PLUMBLINE_UNITY} UNITY_BUILD_BATCH_SIZE 0)
expose_layer(plumbline_devices .)
target_link_libraries(plumbline_devices
  PUBLIC plumbline_core
  PRIVATE External::serialport)
add_dependencies(plumbline_devices plumbline_video)
