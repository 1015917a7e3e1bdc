# Everything but main() is a library, so that the tests can drive the real window.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(plumbline_app STATIC ${sources})
compile_by_folder(plumbline_app)
expose_layer(plumbline_app .)
set_target_properties(plumbline_app PROPERTIES AUTOMOC ON)
target_link_libraries(plumbline_app
  PUBLIC plumbline_devices plumbline_views
  PRIVATE CLI11::CLI11 External::xcb nlohmann_json::nlohmann_json)

add_executable(plumbline main.cpp)
target_link_libraries(plumbline PRIVATE plumbline_app)

add_executable(plumbline_manual manual/main.cpp)
target_link_libraries(plumbline_manual PRIVATE plumbline_app)
