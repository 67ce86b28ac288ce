if(NOT TARGET firefighter_cli)
  return()
endif()
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

file(GLOB_RECURSE suites CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.py)
foreach(suite IN LISTS suites)
  cmake_path(GET suite STEM name)
  add_test(NAME cli_${name}
    COMMAND Python3::Interpreter -B -m unittest ${suite}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(cli_${name} PROPERTIES ENVIRONMENT
    "FIREFIGHTER=$<TARGET_FILE:firefighter_cli>;FIREFIGHTER_VERSION=${PROJECT_VERSION}")
endforeach()
