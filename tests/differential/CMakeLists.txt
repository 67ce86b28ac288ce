ff_add_layer(ff_differential
  SOURCES families.cc game.cc games.cc graphs.cc library.cc oracle.cc referee.cc
  DEPENDS ff_capi)

add_executable(differential main.cc)
ff_configure_target(differential)
target_link_libraries(differential PRIVATE ff_differential)

if(FIREFIGHTER_BUILD_TESTS)
  ff_add_test(differential_test
    SOURCES differential_test.cc
    DEPENDS ff_differential)
endif()
