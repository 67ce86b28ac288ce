# Sanitizers add symbols and drop the debug information for types. The other
# tests here need finished packages, so ./dev runs them.
if(NOT FIREFIGHTER_SANITIZERS)
  find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
  add_test(NAME abi COMMAND Python3::Interpreter -B -m unittest test_abi
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(abi PROPERTIES
    ENVIRONMENT "FIREFIGHTER_LIBRARY=$<TARGET_FILE:firefighter>")
endif()
