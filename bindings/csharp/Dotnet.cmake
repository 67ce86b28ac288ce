# The NuGet package, and the projects that use it as any other would.

set(nupkg "${packages}/Firefighter.${PROJECT_VERSION}.nupkg")
set(dotnet "${CMAKE_COMMAND}" -E env DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE=1 "${DOTNET_EXECUTABLE}")
set(artifacts "${CMAKE_CURRENT_BINARY_DIR}/artifacts")
set(dotnet_flags --configuration Release --artifacts-path "${artifacts}" --verbosity quiet
  --disable-build-servers -p:NuGetAudit=false
  -p:TreatWarningsAsErrors=$<IF:$<BOOL:${FIREFIGHTER_WARNINGS_AS_ERRORS}>,true,false>)

# NuGet never looks again at a version that it has cached, so users of the
# package get a cache of their own, from which each new build is evicted.
set(cache "${CMAKE_CURRENT_BINARY_DIR}/nuget")
configure_file(Firefighter.targets.in generated/Firefighter.targets @ONLY)
string(REPLACE "," "%2C" description "${PROJECT_DESCRIPTION}")
add_custom_command(OUTPUT "${nupkg}"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${nupkg}" "${cache}/firefighter"
  COMMAND ${dotnet} pack "${CMAKE_CURRENT_SOURCE_DIR}/src" ${dotnet_flags} --output "${packages}"
    -p:Version=${PROJECT_VERSION} "-p:Description=${description}" -p:NativePlatform=${platform}
    "-p:GeneratedDirectory=${CMAKE_CURRENT_BINARY_DIR}/generated" "-p:BundleDirectory=${bundle}"
  DEPENDS ${sources} src/Firefighter.csproj Firefighter.targets.in "${bundle}/native/index"
    "${PROJECT_SOURCE_DIR}/docs/csharp.md"
  VERBATIM)
add_custom_target(csharp_nupkg DEPENDS "${nupkg}")
add_dependencies(csharp_nupkg firefighter_csharp_bundle)
add_dependencies(csharp_package csharp_nupkg)

# ff_add_dotnet_project(target project AFTER target FLAGS ... SOURCES ...): builds
# a user of the package. The property ASSEMBLY of `target` is the result.
function(ff_add_dotnet_project target project)
  cmake_parse_arguments(PARSE_ARGV 2 build "" AFTER "FLAGS;SOURCES")
  cmake_path(GET project STEM LAST_ONLY name)
  set(assembly "${artifacts}/bin/${name}/release/${name}.dll")
  add_custom_command(OUTPUT "${assembly}"
    COMMAND ${dotnet} build "${project}" ${dotnet_flags} ${build_FLAGS} --force
      "-p:RestorePackagesPath=${cache}" -p:FirefighterVersion=${PROJECT_VERSION}
      -p:AnalysisLevel=8.0-recommended -p:UseAppHost=false
    COMMAND "${CMAKE_COMMAND}" -E touch "${assembly}"
    DEPENDS "${project}" ${build_SOURCES} "${nupkg}"
    VERBATIM)
  add_custom_target(${target} ALL DEPENDS "${assembly}")
  add_dependencies(${target} ${build_AFTER})
  set_target_properties(${target} PROPERTIES ASSEMBLY "${assembly}")
endfunction()

if(FIREFIGHTER_BUILD_TESTS OR FIREFIGHTER_BUILD_BENCHMARKS)
  # This fills the cache from the local folder alone. The projects after it find
  # the package there, and so never take one of that name from a registry.
  ff_add_dotnet_project(csharp_example "${example}proj"
    AFTER csharp_nupkg FLAGS --source "${packages}" SOURCES "${example}")
endif()

if(FIREFIGHTER_BUILD_BENCHMARKS)
  set(bench "${PROJECT_SOURCE_DIR}/bindings/bench")
  ff_add_dotnet_project(csharp_bench "${bench}/Bench.csproj"
    AFTER csharp_example FLAGS --source "${packages}" SOURCES "${bench}/Bench.cs")
endif()

if(FIREFIGHTER_BUILD_TESTS)
  file(GLOB tests CONFIGURE_DEPENDS "tests/*.cs")
  ff_add_dotnet_project(csharp_tests "${CMAKE_CURRENT_SOURCE_DIR}/tests/Firefighter.Tests.csproj"
    AFTER csharp_example SOURCES ${tests})
  add_dependencies(csharp_tests failing_new bindings_c_example bindings_program_files)
  set(outbreak "${PROJECT_SOURCE_DIR}/examples/outbreak/Outbreak.cs")
  ff_add_dotnet_project(csharp_outbreak "${outbreak}proj"
    AFTER csharp_example FLAGS --source "${packages}" SOURCES "${outbreak}")

  ff_add_binding_test(csharp_xunit ${dotnet} test "$<TARGET_PROPERTY:csharp_tests,ASSEMBLY>"
    --results-directory "${CMAKE_CURRENT_BINARY_DIR}/results"
    -e "LD_PRELOAD=$<TARGET_FILE:failing_new>" -e FIREFIGHTER_VERSION=${PROJECT_VERSION}
    -e "FIREFIGHTER_HEADER=${PROJECT_SOURCE_DIR}/include/firefighter.h"
    -e "FIREFIGHTER_EXAMPLES=${PROJECT_SOURCE_DIR}/examples"
    -e "FIREFIGHTER_PROGRAM_FILES=${program_files}"
    -- RunConfiguration.TreatNoTestsAsError=true)
  ff_add_binding_test(csharp_example
    ${like_c} "${DOTNET_EXECUTABLE}" "$<TARGET_PROPERTY:csharp_example,ASSEMBLY>")
  ff_add_binding_test(csharp_outbreak
    "${checks}/outbreak.sh" "${DOTNET_EXECUTABLE}" "$<TARGET_PROPERTY:csharp_outbreak,ASSEMBLY>")
  ff_add_binding_test(csharp_explains_failure_to_load
    "${CMAKE_CURRENT_SOURCE_DIR}/tests/load_failure.sh"
    "${DOTNET_EXECUTABLE}" "$<TARGET_PROPERTY:csharp_example,ASSEMBLY>")
  ff_add_binding_test(csharp_refuses_other_platforms
    ${dotnet} msbuild "${CMAKE_CURRENT_BINARY_DIR}/generated/Firefighter.targets"
    -t:FirefighterCheckPlatform -p:RuntimeIdentifier=linux-musl-x64)
  set_tests_properties(csharp_refuses_other_platforms PROPERTIES PASS_REGULAR_EXPRESSION "error FF0001")
  ff_add_binding_test(csharp_self_contained
    "${checks}/self_contained.sh" "${nupkg}" libfirefighter_csharp.so CSharp_Firefighter_)
endif()
