# Install rules, in the components runtime, development and program. Under any
# prefix but /usr, the installed tree may be moved.
include(CMakePackageConfigHelpers)

foreach(kind BIN LIB INCLUDE)
  cmake_path(ABSOLUTE_PATH CMAKE_INSTALL_${kind}DIR BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}"
    OUTPUT_VARIABLE full_${kind})
endforeach()
set(config_dir "${CMAKE_INSTALL_LIBDIR}/cmake/firefighter")

install(TARGETS firefighter EXPORT firefighter
  LIBRARY COMPONENT runtime NAMELINK_COMPONENT development
  INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES include/firefighter.h TYPE INCLUDE COMPONENT development)
install(FILES examples/solve.c DESTINATION "${CMAKE_INSTALL_DOCDIR}/examples"
  COMPONENT development)

# The header needs no other package, so the exported target is the whole config.
install(EXPORT firefighter NAMESPACE firefighter:: FILE firefighterConfig.cmake
  DESTINATION "${config_dir}" COMPONENT development)
write_basic_package_version_file(firefighterConfigVersion.cmake
  COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/firefighterConfigVersion.cmake"
  DESTINATION "${config_dir}" COMPONENT development)

if(CMAKE_INSTALL_PREFIX STREQUAL "/usr")
  # Spelled out, so that pkg-config knows them for system directories.
  set(pc_libdir "${full_LIB}")
  set(pc_includedir "${full_INCLUDE}")
else()
  file(RELATIVE_PATH lib_to_include "${full_LIB}" "${full_INCLUDE}")
  set(pc_libdir "\${pcfiledir}/..")
  set(pc_includedir "\${libdir}/${lib_to_include}")
endif()
configure_file(cmake/firefighter.pc.in firefighter.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/firefighter.pc"
  DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig" COMPONENT development)

if(FIREFIGHTER_BUILD_PROGRAM)
  if(NOT CMAKE_INSTALL_PREFIX STREQUAL "/usr")
    file(RELATIVE_PATH bin_to_lib "${full_BIN}" "${full_LIB}")
    set_property(TARGET ${ff_installed_program} PROPERTY INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
  endif()
  install(TARGETS ${ff_installed_program} RUNTIME COMPONENT program)
  install(FILES docs/firefighter.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1" COMPONENT program)
  install(FILES examples/outbreak.csv DESTINATION "${CMAKE_INSTALL_DOCDIR}/examples"
    COMPONENT program)
endif()
