add_executable(bindings_c_example "${PROJECT_SOURCE_DIR}/examples/solve.c")
target_link_libraries(bindings_c_example PRIVATE firefighter)

add_library(failing_new MODULE failing_new.cc)
ff_configure_target(failing_new)
set_target_properties(failing_new PROPERTIES CXX_VISIBILITY_PRESET default)
target_link_libraries(failing_new PRIVATE ${CMAKE_DL_LIBS})

if(NOT TARGET firefighter_cli)
  message(FATAL_ERROR "The tests of the bindings need FIREFIGHTER_BUILD_PROGRAM.")
endif()
set(program_files "${CMAKE_CURRENT_BINARY_DIR}/program_files")
add_custom_command(OUTPUT "${program_files}/given/done"
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/program_files.sh" "$<TARGET_FILE:firefighter_cli>"
    "${PROJECT_SOURCE_DIR}/examples" "${program_files}"
  DEPENDS firefighter_cli program_files.sh
  VERBATIM)
add_custom_target(bindings_program_files DEPENDS "${program_files}/given/done")
set(program_files "${program_files}" PARENT_SCOPE)
