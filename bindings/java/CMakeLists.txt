find_package(Java 11 REQUIRED COMPONENTS Development)
include(GNUInstallDirs)

# FindJNI before CMake 3.24 wants AWT, which a headless JDK lacks.
file(REAL_PATH "${Java_JAVAC_EXECUTABLE}" javac)
cmake_path(GET javac PARENT_PATH jdk_bin)
find_path(JNI_INCLUDE_DIR jni.h HINTS "${jdk_bin}/../include" REQUIRED)

ff_add_wrapper(firefighter_jni LANGUAGE java
  GENERATES Native.java NativeJNI.java
  SWIG_FLAGS -package org.libfirefighter)
target_sources(firefighter_jni PRIVATE jni_support.cc)
target_include_directories(firefighter_jni SYSTEM PRIVATE
  "${JNI_INCLUDE_DIR}" "${JNI_INCLUDE_DIR}/linux")
# Only Debian's JVMs search a folder "jni".
set(jni_directory "${CMAKE_INSTALL_LIBDIR}/jni")
set_target_properties(firefighter_jni PROPERTIES INSTALL_RPATH "$ORIGIN/..")
if(FIREFIGHTER_PACKAGE_FORMAT STREQUAL "RPM")
  set(jni_directory "${CMAKE_INSTALL_LIBDIR}")
  set_target_properties(firefighter_jni PROPERTIES INSTALL_RPATH "$ORIGIN")
endif()

set(name firefighter-${PROJECT_VERSION})
set(jar "${packages}/${name}.jar")
set(slim_jar "${CMAKE_CURRENT_BINARY_DIR}/${name}.jar")
set(lint --release 11 -encoding UTF-8 -Xlint:all
  $<$<BOOL:${FIREFIGHTER_WARNINGS_AS_ERRORS}>:-Werror>)
set(remove "${CMAKE_COMMAND}" -E rm -rf)
set(copy "${CMAKE_COMMAND}" -E copy_directory)
set(pack "${Java_JAR_EXECUTABLE}" --create --file)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS "src/*.java")
configure_file(pom.xml.in "${packages}/${name}.pom" @ONLY)
configure_file(pom.xml.in maven/META-INF/maven/org.libfirefighter/firefighter/pom.xml @ONLY)

# The jar without native code, for an installation that has the library.
add_custom_command(OUTPUT "${slim_jar}"
  COMMAND ${remove} classes
  COMMAND "${Java_JAVAC_EXECUTABLE}" ${lint} -Xdoclint:all/protected -g
    --module-version ${PROJECT_VERSION} -d classes ${sources} ${generated}
  COMMAND ${pack} "${slim_jar}" -C classes . -C maven .
  DEPENDS ${sources} ${generated}
  COMMAND_EXPAND_LISTS VERBATIM)

add_custom_command(OUTPUT "${jar}"
  COMMAND ${remove} resources
  COMMAND ${copy} "${bundle}/native" resources/org/libfirefighter/native/${platform}
  COMMAND ${copy} "${bundle}/licenses" resources/META-INF/licenses
  COMMAND ${pack} "${jar}" -C classes . -C maven . -C resources .
  DEPENDS "${slim_jar}" "${bundle}/native/index"
  VERBATIM)

add_custom_command(
  OUTPUT "${packages}/${name}-sources.jar" "${packages}/${name}-javadoc.jar"
  COMMAND ${remove} sources javadoc
  COMMAND ${copy} "${CMAKE_CURRENT_SOURCE_DIR}/src" sources
  COMMAND "${CMAKE_COMMAND}" -E copy ${generated} sources/org/libfirefighter
  COMMAND "${Java_JAVADOC_EXECUTABLE}" -quiet -notimestamp -encoding UTF-8 -d javadoc
    -sourcepath sources org.libfirefighter
  COMMAND ${pack} "${packages}/${name}-sources.jar" -C sources .
  COMMAND ${pack} "${packages}/${name}-javadoc.jar" -C javadoc .
  DEPENDS ${sources} ${generated}
  VERBATIM)

add_custom_target(java_package ALL DEPENDS "${jar}" "${packages}/${name}-sources.jar")
add_dependencies(java_package firefighter_jni_bundle)

file(CREATE_LINK ${name}.jar "${CMAKE_CURRENT_BINARY_DIR}/firefighter.jar" SYMBOLIC)
install(FILES "${slim_jar}" "${CMAKE_CURRENT_BINARY_DIR}/firefighter.jar"
  DESTINATION "${CMAKE_INSTALL_DATADIR}/java" COMPONENT java)
install(TARGETS firefighter_jni DESTINATION "${jni_directory}" COMPONENT java)

if(FIREFIGHTER_BUILD_BENCHMARKS)
  set(bench "${PROJECT_SOURCE_DIR}/bindings/bench/Bench.java")
  add_custom_command(OUTPUT bench/Bench.class
    COMMAND "${Java_JAVAC_EXECUTABLE}" ${lint} -cp "${jar}" -d bench "${bench}"
    DEPENDS "${bench}" "${jar}"
    COMMAND_EXPAND_LISTS VERBATIM)
  add_custom_target(java_bench ALL DEPENDS bench/Bench.class)
  add_dependencies(java_bench java_package)
  set_target_properties(java_bench PROPERTIES CLASSPATH "${jar}:${CMAKE_CURRENT_BINARY_DIR}/bench")
endif()

if(FIREFIGHTER_BUILD_TESTS)
  add_subdirectory(tests)
endif()
