add_executable(bindings_c_example "${PROJECT_SOURCE_DIR}/examples/solve.c")
target_link_libraries(bindings_c_example PRIVATE firefighter)

add_library(failing_new MODULE failing_new.cc)
ff_configure_target(failing_new)
set_target_properties(failing_new PROPERTIES CXX_VISIBILITY_PRESET default)
target_link_libraries(failing_new PRIVATE ${CMAKE_DL_LIBS})
