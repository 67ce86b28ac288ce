set(FIREFIGHTER_CSHARP_TOOLCHAIN auto CACHE STRING "auto, dotnet or mono")
find_program(DOTNET_EXECUTABLE dotnet)
find_program(MCS_EXECUTABLE mcs)
find_program(MONO_EXECUTABLE mono)
set(sdks "")
if(DOTNET_EXECUTABLE AND NOT FIREFIGHTER_CSHARP_TOOLCHAIN STREQUAL mono)
  execute_process(COMMAND "${DOTNET_EXECUTABLE}" --list-sdks OUTPUT_VARIABLE sdks ERROR_QUIET)
endif()
set(has_sdk FALSE)
if(sdks MATCHES "(^|\n)([89]|[1-9][0-9])\\.")
  set(has_sdk TRUE)
endif()
set(has_mono FALSE)
if(MCS_EXECUTABLE AND MONO_EXECUTABLE AND NOT FIREFIGHTER_CSHARP_TOOLCHAIN STREQUAL dotnet)
  set(has_mono TRUE)
endif()
if(NOT has_sdk AND NOT has_mono)
  message(FATAL_ERROR "The C# binding (toolchain ${FIREFIGHTER_CSHARP_TOOLCHAIN}) needs the "
    ".NET SDK 8 or later, or Mono: mono-mcs, mono-runtime and libmono-system-core4.0-cil.")
endif()

ff_add_wrapper(firefighter_csharp LANGUAGE csharp
  GENERATES Native.cs
  SWIG_FLAGS -outfile Native.cs -namespace Firefighter -dllimport firefighter_csharp
    -DSWIG_CSHARP_NO_EXCEPTION_HELPER -DSWIG_CSHARP_NO_STRING_HELPER)
file(GLOB sources CONFIGURE_DEPENDS "src/*.cs")
configure_file(AssemblyInfo.cs.in generated/AssemblyInfo.cs @ONLY)
list(APPEND sources ${generated} "${CMAKE_CURRENT_BINARY_DIR}/generated/AssemblyInfo.cs")
set(example "${PROJECT_SOURCE_DIR}/examples/Solve.cs")

add_custom_target(csharp_package ALL)
if(has_sdk)
  include(Dotnet.cmake)
else()
  message(WARNING "Building the C# binding with Mono, without a .NET SDK: the example is tested, "
    "but there are no xunit tests, no analysers and no .nupkg.")
endif()
if(has_mono AND (FIREFIGHTER_BUILD_TESTS OR NOT has_sdk))
  include(Mono.cmake)
elseif(FIREFIGHTER_BUILD_TESTS)
  message(STATUS "Without Mono, the C# binding is tested on .NET alone")
endif()

if(FIREFIGHTER_BUILD_TESTS)
  ff_add_binding_test(csharp_binds_every_function "${checks}/binds_every_function.sh"
    include/firefighter.h bindings/csharp/src bindings/firefighter.i)
endif()
