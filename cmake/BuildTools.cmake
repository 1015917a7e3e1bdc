# Faster tools, where they are installed.

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # The base directory lets checkouts in different places share one cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
    ${CCACHE_PROGRAM})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold HAVE_MOLD)
if(HAVE_MOLD)
  add_link_options(-fuse-ld=mold)
endif()

# Qt 6.4's moc cannot parse these C++20 headers of libstdc++, so it is told that it has seen them.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_NUMBERS -D_GLIBCXX_CONCEPTS)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)

# Reading Eigen and Qt takes longer than reading our code, so each folder is compiled, and linted, as one unit.
# The price: a name that is private to a file must be unique in its folder.
option(PLUMBLINE_UNITY "Compile each folder as one unit" ON)
# Folders count from the current one, or from the one that follows `target`.
function(compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${PLUMBLINE_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(IS_PREFIX CMAKE_BINARY_DIR ${source} generated)
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${ARGN} OUTPUT_VARIABLE relative)
    cmake_path(GET relative PARENT_PATH folder)
    string(REGEX REPLACE "/.*" "" folder "${folder}")
    if(NOT generated)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP "_${folder}")
    endif()
  endforeach()
endfunction()
