find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

# The package calls the C API by ctypes, and so needs no wrapper.
ff_add_bundle(${core})

# The wheel's name has the glibc that it needs, which only the packer knows.
file(GLOB sources CONFIGURE_DEPENDS "firefighter/*.py")
add_custom_command(OUTPUT site/firefighter/__init__.py
  COMMAND "${CMAKE_COMMAND}" -E rm -rf site wheel
  COMMAND "${CMAKE_COMMAND}" -E make_directory wheel
  COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/backend.py" "${bundle}" wheel
  COMMAND "${CMAKE_COMMAND}" -E copy_directory wheel "${packages}"
  COMMAND sh -c "\"$0\" -m zipfile -e wheel/*.whl site" "${Python3_EXECUTABLE}"
  DEPENDS ${sources} backend.py "${bundle}/native/index" "${PROJECT_SOURCE_DIR}/docs/python.md"
  VERBATIM)
add_custom_target(python_package ALL DEPENDS site/firefighter/__init__.py)
add_dependencies(python_package ${core}_bundle)
set_target_properties(python_package PROPERTIES SITE "${CMAKE_CURRENT_BINARY_DIR}/site")

if(FIREFIGHTER_BUILD_TESTS)
  # The tests use the distribution's NumPy, pandas and others.
  find_program(FIREFIGHTER_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)
  file(GLOB suites CONFIGURE_DEPENDS "tests/*_test.py")
  foreach(suite IN LISTS suites)
    cmake_path(GET suite STEM name)
    ff_add_binding_test(python_${name} "${CMAKE_COMMAND}" -E env PYTHONDONTWRITEBYTECODE=1
      "PYTHONPATH=${CMAKE_CURRENT_BINARY_DIR}/site:${CMAKE_CURRENT_SOURCE_DIR}/tests"
      "FIREFIGHTER=${PROJECT_BINARY_DIR}/bin/firefighter"
      "${FIREFIGHTER_TEST_PYTHON}" -m unittest ${name})
  endforeach()
  ff_add_binding_test(python_self_contained
    sh -c "\"$0\" \"$1\"/*.whl 'libfirefighter.*.so' '\\(ff_\\|FIREFIGHTER_\\)'"
    "${checks}/self_contained.sh" "${CMAKE_CURRENT_BINARY_DIR}/wheel")
endif()
