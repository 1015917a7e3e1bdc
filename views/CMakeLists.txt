file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(plumbline_views STATIC ${sources})
set_target_properties(plumbline_views PROPERTIES AUTOMOC ON)
target_compile_definitions(plumbline_views PUBLIC QT_NO_KEYWORDS)
target_link_libraries(plumbline_views
  PUBLIC plumbline_core Qt6::Widgets Qt6::OpenGLWidgets
  PRIVATE External::vtk)
