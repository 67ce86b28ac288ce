# The assembly as Mono builds it, beside its native code. Without a .NET SDK,
# an archive of that directory stands in for the NuGet package.

set(name firefighter-mono-${PROJECT_VERSION})
set(mono_directory "${CMAKE_CURRENT_BINARY_DIR}/${name}")
set(assembly "${mono_directory}/Firefighter.dll")
set(mcs "${MCS_EXECUTABLE}" -langversion:7.2 -optimize -warn:4
  -warnaserror$<IF:$<BOOL:${FIREFIGHTER_WARNINGS_AS_ERRORS}>,+,->)

list(TRANSFORM sources REPLACE "^.*/" "mono_sources/" OUTPUT_VARIABLE copies)
add_custom_command(OUTPUT "${assembly}"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf ${name}
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${bundle}/native" ${name}
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${bundle}/licenses" ${name}/licenses
  COMMAND "${CMAKE_COMMAND}" -E make_directory mono_sources
  COMMAND "${CMAKE_COMMAND}" -E copy ${sources} mono_sources
  COMMAND sed -Ei -f "${CMAKE_CURRENT_SOURCE_DIR}/for_mono.sed" ${copies}
  COMMAND ${mcs} -unsafe -target:library "-out:${assembly}" -doc:${name}/Firefighter.xml ${copies}
  DEPENDS ${sources} for_mono.sed "${bundle}/native/index"
  VERBATIM)
add_custom_target(csharp_mono DEPENDS "${assembly}")
add_dependencies(csharp_mono firefighter_csharp_bundle)

if(NOT has_sdk)
  add_custom_command(OUTPUT "${packages}/${name}.tar.gz"
    COMMAND "${CMAKE_COMMAND}" -E tar czf "${packages}/${name}.tar.gz" ${name}
    DEPENDS "${assembly}"
    VERBATIM)
  add_custom_target(csharp_mono_archive DEPENDS "${packages}/${name}.tar.gz")
  add_dependencies(csharp_mono_archive csharp_mono)
  add_dependencies(csharp_package csharp_mono_archive)
endif()

if(FIREFIGHTER_BUILD_TESTS)
  add_custom_command(OUTPUT Solve.exe
    COMMAND ${mcs} "-reference:${assembly}" -out:Solve.exe "${example}"
    DEPENDS "${assembly}" "${example}"
    VERBATIM)
  add_custom_target(csharp_mono_example ALL DEPENDS Solve.exe)
  add_dependencies(csharp_mono_example csharp_mono bindings_c_example)
  ff_add_binding_test(csharp_example_on_mono ${like_c} "${CMAKE_COMMAND}" -E env
    "MONO_PATH=${mono_directory}" "${MONO_EXECUTABLE}" "${CMAKE_CURRENT_BINARY_DIR}/Solve.exe")
endif()
