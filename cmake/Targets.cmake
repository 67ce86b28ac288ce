# The settings that every target of the project shares.

function(ff_configure_target target)
  set_target_properties(${target} PROPERTIES
    CXX_STANDARD 20
    CXX_STANDARD_REQUIRED ON
    CXX_EXTENSIONS OFF
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON
    POSITION_INDEPENDENT_CODE ON
    # Most of the time goes into the same headers and templates. The linters take
    # each file alone, so a missing #include still fails.
    UNITY_BUILD ${FIREFIGHTER_UNITY_BUILD}
    UNITY_BUILD_BATCH_SIZE 12
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin"
    LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow)
  if(FIREFIGHTER_WARNINGS_AS_ERRORS)
    # A newer dependency may deprecate the only call that an older one offers.
    target_compile_options(${target} PRIVATE -Werror -Wno-error=deprecated-declarations)
  endif()
  target_link_options(${target} PRIVATE LINKER:--as-needed)
endfunction()

# ff_add_layer(name SOURCES ... DEPENDS ...): one internal layer of the library.
function(ff_add_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "SOURCES;DEPENDS")
  add_library(${name} STATIC ${layer_SOURCES})
  ff_configure_target(${name})
  target_link_libraries(${name} PUBLIC ${layer_DEPENDS})
  set_property(GLOBAL APPEND PROPERTY FIREFIGHTER_LAYERS ${name})
endfunction()

# ff_add_test(name [THREADS] SOURCES ... DEPENDS ...): one GoogleTest program.
# THREADS gives it the label `threads`, which also runs it under ThreadSanitizer.
function(ff_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 test "THREADS" "" "SOURCES;DEPENDS")
  add_executable(${name} ${test_SOURCES})
  ff_configure_target(${name})
  # GoogleTest's macros take far longer to optimise than to run.
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-Og>)
  target_link_libraries(${name} PRIVATE ${test_DEPENDS} GTest::gtest_main)
  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  if(test_THREADS)
    set_tests_properties(${name} PROPERTIES LABELS threads)
    add_dependencies(threaded_tests ${name})
  endif()
endfunction()
