add_subdirectory(search)
add_subdirectory(save)
add_subdirectory(contain)
