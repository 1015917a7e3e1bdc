# A layer is a folder that is built as one library. It can include its own headers and those of the layers
# that it links, and no others: the source's root is on no include path, only a link to each layer's folder.
function(expose_layer target folder)
  cmake_path(ABSOLUTE_PATH folder NORMALIZE)
  string(REGEX REPLACE "/$" "" folder ${folder})
  cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE relative)
  set(root ${PROJECT_BINARY_DIR}/layers/${target})
  cmake_path(GET relative PARENT_PATH parent)
  file(MAKE_DIRECTORY ${root}/${parent})
  file(CREATE_LINK ${folder} ${root}/${relative} SYMBOLIC)
  target_include_directories(${target} PUBLIC ${root})

  # The target "headers" compiles each header by itself.
  file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${folder}/*.h)
  foreach(header IN LISTS headers)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/headers/${header}.cpp CONTENT "#include \"${header}\"\n")
    list(APPEND units ${PROJECT_BINARY_DIR}/headers/${header}.cpp)
  endforeach()
  add_library(${target}_headers OBJECT EXCLUDE_FROM_ALL ${units})
  target_include_directories(${target}_headers SYSTEM PRIVATE $<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>)
  target_compile_definitions(${target}_headers PRIVATE $<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>)
  target_compile_options(${target}_headers PRIVATE -O0)
  add_dependencies(headers ${target}_headers)
endfunction()

add_custom_target(headers)
