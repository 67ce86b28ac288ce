set(classpath "${jar}")
foreach(part IN ITEMS junit-platform-console junit-platform-launcher junit-platform-reporting
    junit-platform-engine junit-platform-commons junit-jupiter-api junit-jupiter-engine
    apiguardian-api opentest4j opentest4j-reporting-events opentest4j-reporting-schema picocli)
  find_file(JAR_${part} ${part}.jar PATHS /usr/share/java NO_DEFAULT_PATH)
  mark_as_advanced(JAR_${part})
  if(JAR_${part})
    string(APPEND classpath ":${JAR_${part}}")
  endif()
endforeach()
if(NOT JAR_junit-platform-console)
  message(FATAL_ERROR "The Java tests need JUnit 5. On Debian and Ubuntu, install junit5.")
endif()

set(example "${PROJECT_SOURCE_DIR}/examples/Solve.java")
set(test_jar "${CMAKE_CURRENT_BINARY_DIR}/tests.jar")
file(GLOB tests CONFIGURE_DEPENDS "*.java")
add_custom_command(OUTPUT "${test_jar}"
  COMMAND ${remove} classes
  COMMAND "${Java_JAVAC_EXECUTABLE}" ${lint} -Xlint:-path -cp "${classpath}" -d classes
    ${tests} "${example}"
  COMMAND ${pack} "${test_jar}" -C classes .
  DEPENDS ${tests} "${example}" "${slim_jar}"
  COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(java_tests ALL DEPENDS "${test_jar}")
add_dependencies(java_tests java_package failing_new bindings_c_example bindings_program_files)

ff_add_binding_test(java_junit
  "${CMAKE_COMMAND}" -E env "LD_PRELOAD=$<TARGET_FILE:failing_new>"
  "${Java_JAVA_EXECUTABLE}" -Xcheck:jni -Djava.library.path=/no/such/directory
  -Dversion=${PROJECT_VERSION} "-Djar=${jar}" "-DslimJar=${slim_jar}"
  "-DprogramFiles=${program_files}"
  -Djunit.jupiter.execution.timeout.default=60s -cp "${classpath}:${test_jar}"
  org.junit.platform.console.ConsoleLauncher --disable-banner --disable-ansi-colors
  --fail-if-no-tests --scan-classpath "${test_jar}")
set_tests_properties(java_junit PROPERTIES FAIL_REGULAR_EXPRESSION "WARNING in native method")

ff_add_binding_test(java_example ${like_c} "${Java_JAVA_EXECUTABLE}" -cp "${jar}" "${example}")
ff_add_binding_test(java_outbreak
  "${checks}/outbreak.sh" "${Java_JAVA_EXECUTABLE}" -cp "${jar}" examples/outbreak/Outbreak.java)
ff_add_binding_test(java_example_on_module_path ${like_c} "${Java_JAVA_EXECUTABLE}"
  --module-path "${jar}" --add-modules org.libfirefighter -cp "${test_jar}" Solve)
ff_add_binding_test(java_example_on_library_path ${like_c} "${Java_JAVA_EXECUTABLE}"
  "-Djava.library.path=$<TARGET_FILE_DIR:firefighter_jni>" -cp "${slim_jar}:${test_jar}" Solve)
ff_add_binding_test(java_self_contained
  "${checks}/self_contained.sh" "${jar}" libfirefighter_jni.so Java_org_libfirefighter_)
ff_add_binding_test(java_binds_every_function "${checks}/binds_every_function.sh"
  include/firefighter.h bindings/java/src bindings/java/jni_support.cc)
