# The benchmarks' baselines and the tests' second opinions.
find_library(qhull_r_LIBRARY qhull_r REQUIRED)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
list(FILTER support EXCLUDE REGEX _shim)
add_library(plumbline_test_support STATIC ${support})
compile_by_folder(plumbline_test_support)
expose_layer(plumbline_test_support .)
target_link_libraries(plumbline_test_support PUBLIC plumbline_app Qt6::Test PRIVATE TBB::tbb)
target_compile_definitions(plumbline_test_support PRIVATE
  PLUMBLINE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" PLUMBLINE_PROGRAM="$<TARGET_FILE:plumbline>")

file(GLOB fuzz_targets CONFIGURE_DEPENDS fuzz/*_targets.cpp)
add_library(plumbline_fuzz_targets OBJECT fuzz/target.cpp fuzz/fuzzer.cpp ${fuzz_targets})
compile_by_folder(plumbline_fuzz_targets)
target_include_directories(plumbline_fuzz_targets PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(plumbline_fuzz_targets PUBLIC plumbline_devices)
if(PLUMBLINE_SANITIZE STREQUAL "address")
  add_executable(plumbline_fuzzer)
  target_link_libraries(plumbline_fuzzer PRIVATE plumbline_fuzz_targets -fsanitize=fuzzer)
endif()

# Sanitizers slow the tests several times.
set(time_limit 900)
if(PLUMBLINE_SANITIZE)
  set(time_limit 7200)
endif()

# One executable, because linking is slow. Each *_test.cpp is one CTest test, run in a process of its own.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
add_executable(plumbline_tests main.cpp support/clone_shim.cpp support/serial_shim.cpp ${test_sources})
compile_by_folder(plumbline_tests)
# GCC takes a file inside a unit for a header.
target_compile_options(plumbline_tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
set_target_properties(plumbline_tests PROPERTIES AUTOMOC ON ENABLE_EXPORTS ON)
target_link_libraries(plumbline_tests PRIVATE plumbline_fuzz_targets plumbline_test_support External::opencv_imgcodecs)
add_dependencies(plumbline_tests plumbline)
if(PLUMBLINE_SANITIZE STREQUAL "thread")
  target_link_options(plumbline_tests PRIVATE LINKER:--defsym=clone=cloneByFork)
endif()
foreach(source IN LISTS test_sources)
  string(REGEX REPLACE "_test\\.cpp$" "" name ${source})
  add_test(NAME ${name} COMMAND plumbline_tests ${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT ${time_limit} SKIP_REGULAR_EXPRESSION "SKIP +: .*::initTestCase")
  # Windows on one display would take the keyboard from each other.
  if(name MATCHES "window$")
    set_tests_properties(${name} PROPERTIES RESOURCE_LOCK display)
  endif()
endforeach()
foreach(variant IN ITEMS "picking_window;QT_SCALE_FACTOR=1.5" "picking_window;QT_SCALE_FACTOR=2"
                         "layout_window;QT_XCB_GL_INTEGRATION=none")
  list(GET variant 0 name)
  list(GET variant 1 setting)
  add_test(NAME app/${name}/${setting} COMMAND plumbline_tests app/${name})
  set_tests_properties(app/${name}/${setting} PROPERTIES ENVIRONMENT ${setting} RESOURCE_LOCK display TIMEOUT ${time_limit})
endforeach()
# Its devices live on the wall clock, and would time out on a busy machine.
set_tests_properties(app/capture_command PROPERTIES RUN_SERIAL ON)

file(GLOB benchmarks CONFIGURE_DEPENDS benchmarks/*.cpp)
add_executable(plumbline_benchmarks ${benchmarks})
compile_by_folder(plumbline_benchmarks)
# As for core's own use of PCL's ICP.
set_source_files_properties(benchmarks/pcl_icp.cpp PROPERTIES COMPILE_OPTIONS -Wno-array-bounds)
# Qhull defines macros such as True.
set_source_files_properties(benchmarks/photographs.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(plumbline_benchmarks PRIVATE plumbline_test_support BZip2::BZip2 External::pcl ${qhull_r_LIBRARY})
add_dependencies(plumbline_benchmarks plumbline)

add_executable(plumbline_screenshots screenshots.cpp)
target_link_libraries(plumbline_screenshots PRIVATE plumbline_test_support)
