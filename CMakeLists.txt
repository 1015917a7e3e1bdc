cmake_minimum_required(VERSION 3.25)
project(Plumbline VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

option(PLUMBLINE_WERROR "Treat compiler warnings as errors" ON)
add_compile_options(-Wall -Wextra $<$<BOOL:${PLUMBLINE_WERROR}>:-Werror>)

include(GNUInstallDirs)
include(cmake/BuildTools.cmake)
include(cmake/Sanitizers.cmake)
include(cmake/Dependencies.cmake)

# Each folder is a target, and links only what it may depend on: app -> views -> core, app -> devices -> core.
add_subdirectory(core)
add_subdirectory(devices)
add_subdirectory(views)
add_subdirectory(app)
add_subdirectory(installer)

option(BUILD_TESTING "Build the tests and benchmarks" ON)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
