# Runs at install time, once `library` is in `directory`. Copies the Abseil
# libraries that it loads into a private subdirectory, and has `patchelf` point
# every run path there.
function(set_run_path file path)
  execute_process(COMMAND_ERROR_IS_FATAL ANY
    COMMAND "${patchelf}" --set-rpath "${path}" "$ENV{DESTDIR}${directory}/${file}")
endfunction()

file(GET_RUNTIME_DEPENDENCIES LIBRARIES "$ENV{DESTDIR}${directory}/${library}"
  PRE_INCLUDE_REGEXES "^libabsl_" PRE_EXCLUDE_REGEXES "."
  RESOLVED_DEPENDENCIES_VAR needed)
foreach(path IN LISTS needed)
  cmake_path(GET path FILENAME soname)
  file(REAL_PATH "${path}" path)
  file(INSTALL "${path}" DESTINATION "${directory}/firefighter" RENAME "${soname}" TYPE PROGRAM)
  set_run_path(firefighter/${soname} "$ORIGIN")
endforeach()
set_run_path(${library} "$ORIGIN/firefighter")
