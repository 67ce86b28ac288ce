find_package(SWIG 4 REQUIRED)
find_program(PATCHELF_EXECUTABLE patchelf REQUIRED)

set(packages "${PROJECT_BINARY_DIR}/packages")
file(MAKE_DIRECTORY "${packages}")

# The platform as .NET spells it, which the jar follows.
string(TOLOWER "${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" platform)
string(REPLACE x86_64 x64 platform "${platform}")
string(REPLACE aarch64 arm64 platform "${platform}")

# ff_add_wrapper(name LANGUAGE l GENERATES ... SWIG_FLAGS ...): the native half
# of a binding. Sets `generated` to SWIG's sources for the other half, and
# `bundle` to a directory with the wrapper and all that it loads, which the
# target ${name}_bundle fills.
function(ff_add_wrapper name)
  cmake_parse_arguments(PARSE_ARGV 1 wrapper "" LANGUAGE "GENERATES;SWIG_FLAGS")
  set(interface "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/firefighter.i")
  set(bundler "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/bundle.sh")
  set(directory "${CMAKE_CURRENT_BINARY_DIR}/generated")
  set(bundle "${CMAKE_CURRENT_BINARY_DIR}/bundle")
  list(TRANSFORM wrapper_GENERATES PREPEND "${directory}/")
  file(MAKE_DIRECTORY "${directory}")
  add_custom_command(OUTPUT "${directory}/wrapper.cc" ${wrapper_GENERATES}
    COMMAND "${SWIG_EXECUTABLE}" -c++ -${wrapper_LANGUAGE} -Wall ${wrapper_SWIG_FLAGS}
      $<$<BOOL:${FIREFIGHTER_WARNINGS_AS_ERRORS}>:-Werror>
      "-I${PROJECT_SOURCE_DIR}/include" "-I${CMAKE_CURRENT_SOURCE_DIR}"
      -o "${directory}/wrapper.cc" "${interface}"
    DEPENDS "${interface}" marshal.i "${PROJECT_SOURCE_DIR}/include/firefighter.h"
    COMMAND_EXPAND_LISTS VERBATIM)

  add_library(${name} MODULE "${directory}/wrapper.cc")
  ff_configure_target(${name})
  target_link_libraries(${name} PRIVATE firefighter)

  add_custom_command(OUTPUT "${bundle}/native/index"
    COMMAND "${CMAKE_COMMAND}" -E env "PATCHELF=${PATCHELF_EXECUTABLE}"
      "${bundler}" "$<TARGET_FILE:${name}>" "${bundle}"
    DEPENDS ${name} firefighter "${bundler}"
    COMMENT "Bundling ${name} with its dependencies"
    VERBATIM)
  add_custom_target(${name}_bundle DEPENDS "${bundle}/native/index")
  set(generated ${wrapper_GENERATES} PARENT_SCOPE)
  set(bundle "${bundle}" PARENT_SCOPE)
endfunction()

# ff_add_binding_test(name command...)
function(ff_add_binding_test name)
  add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  set_tests_properties(${name} PROPERTIES LABELS bindings TIMEOUT 600)
endfunction()

if(FIREFIGHTER_BUILD_TESTS)
  add_subdirectory(tests)
  set(checks "${CMAKE_CURRENT_SOURCE_DIR}/tests")
  set(like_c "${checks}/same_output.sh" "$<TARGET_FILE:bindings_c_example>")
endif()
if(FIREFIGHTER_BUILD_JAVA)
  add_subdirectory(java)
endif()
if(FIREFIGHTER_BUILD_CSHARP)
  add_subdirectory(csharp)
endif()
if(FIREFIGHTER_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()
