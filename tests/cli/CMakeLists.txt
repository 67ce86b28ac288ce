if(NOT TARGET firefighter_cli)
  return()
endif()
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

foreach(suite check curve drawing files interrupt solve transform usage)
  add_test(NAME cli_${suite}_test
    COMMAND Python3::Interpreter -B -m unittest ${suite}_test
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(cli_${suite}_test PROPERTIES ENVIRONMENT
    "FIREFIGHTER=$<TARGET_FILE:firefighter_cli>;FIREFIGHTER_VERSION=${PROJECT_VERSION}")
endforeach()
