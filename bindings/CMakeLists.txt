find_program(PATCHELF_EXECUTABLE patchelf REQUIRED)

set(packages "${PROJECT_BINARY_DIR}/packages")
file(MAKE_DIRECTORY "${packages}")

# The platform as .NET spells it, which the jar follows.
string(TOLOWER "${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" platform)
string(REPLACE x86_64 x64 platform "${platform}")
string(REPLACE aarch64 arm64 platform "${platform}")

# The library as the bundles carry it: with Expat inside, and so for glibc 2.34.
find_library(EXPAT_ARCHIVE libexpat.a)
include(CheckCSourceCompiles)
if(EXPAT_ARCHIVE)
  set(CMAKE_REQUIRED_FLAGS -fPIC)
  set(CMAKE_REQUIRED_LIBRARIES -shared "${EXPAT_ARCHIVE}" -Wl,--exclude-libs,ALL)
  check_c_source_compiles([[
    #include <expat.h>
    int main(void) { return XML_ParserCreate(0) == 0; }]] FIREFIGHTER_EXPAT_IS_PIC)
endif()
set(core firefighter)
set(compiled_in rapidjson-dev)
if(FIREFIGHTER_EXPAT_IS_PIC)
  set(core firefighter_portable)
  list(APPEND compiled_in libexpat1-dev)
  add_library(${core} MODULE random_bytes.c)
  ff_configure_target(${core})
  # The archive comes before the shared Expat, which is then not needed.
  target_link_libraries(${core} PRIVATE ff_capi
    -Wl,--whole-archive "${EXPAT_ARCHIVE}" -Wl,--no-whole-archive)
  target_link_options(${core} PRIVATE
    "LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/firefighter.map")
endif()

# ff_add_bundle(wrapper): sets `bundle` to a directory with the wrapper and all
# that it loads, which the target ${wrapper}_bundle fills.
function(ff_add_bundle wrapper)
  set(bundler "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/bundle.sh")
  set(bundle "${CMAKE_CURRENT_BINARY_DIR}/bundle")
  add_custom_command(OUTPUT "${bundle}/native/index"
    COMMAND "${CMAKE_COMMAND}" -E env "PATCHELF=${PATCHELF_EXECUTABLE}" "${bundler}" "${bundle}"
      ${PROJECT_VERSION} "$<TARGET_FILE:${wrapper}>" "$<TARGET_FILE:${core}>" ${compiled_in}
    DEPENDS ${wrapper} ${core} "${bundler}"
    COMMENT "Bundling ${wrapper} with its dependencies"
    VERBATIM)
  add_custom_target(${wrapper}_bundle DEPENDS "${bundle}/native/index")
  set(bundle "${bundle}" PARENT_SCOPE)
endfunction()

# ff_add_wrapper(name LANGUAGE l GENERATES ... SWIG_FLAGS ...): the native half
# of a binding, and its bundle. Sets `generated` to SWIG's sources for the other.
function(ff_add_wrapper name)
  cmake_parse_arguments(PARSE_ARGV 1 wrapper "" LANGUAGE "GENERATES;SWIG_FLAGS")
  set(interface "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/firefighter.i")
  find_package(SWIG 4 REQUIRED)
  set(directory "${CMAKE_CURRENT_BINARY_DIR}/generated")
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

  ff_add_bundle(${name})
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
if(FIREFIGHTER_BUILD_PYTHON)
  add_subdirectory(python)
endif()
if(FIREFIGHTER_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()
