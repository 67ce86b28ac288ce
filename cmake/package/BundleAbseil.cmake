# At install time, copies the Abseil libraries that `library` loads into
# `destination`, and has `patchelf` make them find each other there.
file(GET_RUNTIME_DEPENDENCIES LIBRARIES "${library}"
  PRE_INCLUDE_REGEXES "^libabsl_" PRE_EXCLUDE_REGEXES "."
  RESOLVED_DEPENDENCIES_VAR needed)
foreach(path IN LISTS needed)
  cmake_path(GET path FILENAME soname)
  file(REAL_PATH "${path}" path)
  file(INSTALL "${path}" DESTINATION "${destination}" RENAME "${soname}" TYPE PROGRAM)
  execute_process(COMMAND_ERROR_IS_FATAL ANY
    COMMAND "${patchelf}" --set-rpath [[$ORIGIN]] "$ENV{DESTDIR}${destination}/${soname}")
endforeach()
