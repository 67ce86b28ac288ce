# Configures CPack for FIREFIGHTER_PACKAGE_FORMAT. Each format has its own
# directory layout, so a build tree makes one format at a time.
set(format ${FIREFIGHTER_PACKAGE_FORMAT})
set(here "${CMAKE_CURRENT_LIST_DIR}")

set(CPACK_GENERATOR ${format})
set(CPACK_PACKAGE_CONTACT "libfirefighter maintainers <maintainers@example.org>"
  CACHE STRING "The maintainer that the packages name")
set(CPACK_PACKAGE_VENDOR "libfirefighter")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/cpack")
set(CPACK_PACKAGE_FILE_NAME "firefighter-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
# The modes must not depend on the umask.
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE
  GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS ${CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS})

if(format STREQUAL "DEB")
  set(CMAKE_INSTALL_PREFIX /usr)
  set(CMAKE_INSTALL_LIBDIR lib/${CMAKE_LIBRARY_ARCHITECTURE})
  set(development_suffix dev)
elseif(format STREQUAL "RPM")
  set(CMAKE_INSTALL_PREFIX /usr)
  set(CMAKE_INSTALL_LIBDIR lib64)
  set(development_suffix devel)
elseif(format STREQUAL "TGZ")
  set(CMAKE_INSTALL_PREFIX /opt/firefighter)
  set(CMAKE_INSTALL_LIBDIR lib)
  set(development_suffix dev)
else()
  message(FATAL_ERROR "FIREFIGHTER_PACKAGE_FORMAT is DEB, RPM or TGZ, not ${format}")
endif()
include(Install)

# Compresses an installed file, as both distributions ask of manuals.
function(ff_compress_installed component path)
  install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY
    COMMAND gzip -9nf \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${path}\")" COMPONENT ${component})
endfunction()

# Makes `component` a package, with the papers that its format asks for.
# The remaining arguments are the Debian packages whose code is compiled into it.
macro(ff_add_package component name summary contents)
  list(APPEND CPACK_COMPONENTS_ALL ${component})
  string(TOUPPER ${component} key)
  string(JOIN "\n" description
    "libfirefighter plans where to protect a network against a spreading fire,"
    "infection or fault, and proves a bound on how much any plan can save."
    "" "${contents}")
  set(CPACK_DEBIAN_${key}_PACKAGE_NAME ${name})
  set(CPACK_DEBIAN_${key}_DESCRIPTION "${summary}\n${description}")
  set(CPACK_RPM_${key}_PACKAGE_NAME ${name})
  set(CPACK_RPM_${key}_PACKAGE_SUMMARY "${summary}")
  set(CPACK_RPM_${key}_PACKAGE_DESCRIPTION "${description}")
  if(format STREQUAL "DEB")
    set(papers share/doc/${name})
    install(FILES "${here}/copyright" "${PROJECT_BINARY_DIR}/changelog"
      DESTINATION ${papers} COMPONENT ${component})
    ff_compress_installed(${component} ${papers}/changelog)
  else()
    set(papers share/licenses/${name})
    install(FILES LICENSE DESTINATION ${papers} COMPONENT ${component})
  endif()
  foreach(part IN ITEMS ${ARGN})
    install(FILES /usr/share/doc/${part}/copyright RENAME copyright.${part}
      DESTINATION ${papers} COMPONENT ${component})
  endforeach()
endmacro()

set(runtime libfirefighter${PROJECT_VERSION_MAJOR})
ff_add_package(runtime ${runtime} "Firefighter and RMFC solvers for networks"
  "This package holds the shared library." libabsl-dev rapidjson-dev)
ff_add_package(development libfirefighter-${development_suffix}
  "Firefighter and RMFC solvers for networks (development files)"
  "This package holds the C header and the files for CMake and pkg-config.")
ff_add_package(program firefighter "Command-line solver for containing a spread on a network"
  "This package holds the firefighter program and its manual." libcli11-dev)
if(FIREFIGHTER_BUILD_JAVA)
  ff_add_package(java libfirefighter-java "Firefighter and RMFC solvers for networks (Java binding)"
    "This package holds the Java binding.")
endif()
if(NOT format STREQUAL "TGZ")
  ff_compress_installed(program ${CMAKE_INSTALL_MANDIR}/man1/firefighter.1)
endif()

# Abseil's SONAMEs and symbols differ between distributions and releases, so
# any package that is not made for this one carries a private copy.
if(NOT format STREQUAL "DEB")
  find_program(FIREFIGHTER_PATCHELF patchelf REQUIRED)
  install(CODE "
    set(directory \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_LIBDIR}\")
    set(library $<TARGET_FILE_NAME:firefighter>)
    set(patchelf \"${FIREFIGHTER_PATCHELF}\")
    include(\"${here}/BundleAbseil.cmake\")" COMPONENT runtime)
  install(FILES /usr/share/common-licenses/Apache-2.0
    DESTINATION share/licenses/${runtime} COMPONENT runtime)
endif()

set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SOURCE firefighter)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS_PRIVATE_DIRS "${PROJECT_BINARY_DIR}/lib")
set(CPACK_DEBIAN_RUNTIME_PACKAGE_SECTION libs)
set(CPACK_DEBIAN_RUNTIME_PACKAGE_CONTROL_EXTRA "${here}/triggers" "${PROJECT_BINARY_DIR}/shlibs")
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_DEPENDS "${runtime} (= ${PROJECT_VERSION})")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS "${runtime} (>= ${PROJECT_VERSION})")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS graphviz)
set(CPACK_DEBIAN_JAVA_PACKAGE_SECTION java)
set(CPACK_DEBIAN_JAVA_PACKAGE_DEPENDS "${runtime} (>= ${PROJECT_VERSION})")
set(CPACK_DEBIAN_JAVA_PACKAGE_SUGGESTS "default-jre-headless | java11-runtime-headless")
# Empty, or CPack puts it above each package's own summary.
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "")
string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file("${here}/changelog.in" changelog @ONLY)
file(CONFIGURE OUTPUT shlibs
  CONTENT "libfirefighter ${PROJECT_VERSION_MAJOR} ${runtime} (>= ${PROJECT_VERSION})\n")

set(CPACK_RPM_COMPONENT_INSTALL ON)
set(CPACK_RPM_FILE_NAME RPM-DEFAULT)
set(CPACK_RPM_PACKAGE_LICENSE "GPL-3.0-or-later AND Apache-2.0 AND MIT AND BSD-3-Clause")
set(CPACK_RPM_PACKAGE_GROUP Unspecified)
set(CPACK_RPM_PACKAGE_RELOCATABLE OFF)
set(CPACK_PACKAGE_RELOCATABLE OFF)
foreach(key DEVELOPMENT PROGRAM JAVA)
  set(CPACK_RPM_${key}_PACKAGE_REQUIRES "${runtime} = ${PROJECT_VERSION}")
endforeach()
set(CPACK_RPM_RUNTIME_POST_INSTALL_SCRIPT_FILE "${here}/ldconfig.sh")
set(CPACK_RPM_RUNTIME_POST_UNINSTALL_SCRIPT_FILE "${here}/ldconfig.sh")
set(CPACK_RPM_EXCLUDE_FROM_AUTO_FILELIST_ADDITION /usr/lib64/cmake /usr/lib64/pkgconfig
  /usr/share/java /usr/share/licenses /usr/share/man /usr/share/man/man1)
set(CPACK_RPM_SPEC_MORE_DEFINE "%define _build_id_links none
%global __provides_exclude ^libabsl_
%global __requires_exclude ^libabsl_")

include(CPack)
