ff_add_test(capi_test
  SOURCES capi_test.cc counting_new.cc
  DEPENDS firefighter ff_test_support)

ff_add_test(threads_test THREADS
  SOURCES threads_test.cc
  DEPENDS firefighter ff_test_support Threads::Threads)

function(ff_add_c_program name source)
  add_executable(${name} "${source}")
  ff_configure_target(${name})
  set_target_properties(${name} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
  target_compile_options(${name} PRIVATE -pedantic-errors)
  target_link_libraries(${name} PRIVATE firefighter)
  add_test(NAME ${name} COMMAND ${name})
endfunction()

ff_add_c_program(c99_client client.c)
ff_add_c_program(c99_example "${PROJECT_SOURCE_DIR}/examples/solve.c")
set_tests_properties(c99_example PROPERTIES
  PASS_REGULAR_EXPRESSION "^saved 7, bound 7, firefighters 1\n$")

# The sanitizers cannot live without memory.
if(NOT FIREFIGHTER_SANITIZERS)
  add_executable(host host.c)
  ff_configure_target(host)
  target_link_libraries(host PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
  add_test(NAME host COMMAND host $<TARGET_FILE:firefighter>)
endif()
