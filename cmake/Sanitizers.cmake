# Applies FIREFIGHTER_SANITIZERS to all of the project's code. Every report is fatal.
add_compile_options(-fsanitize=${FIREFIGHTER_SANITIZERS} -fno-sanitize-recover=all
  -fno-omit-frame-pointer -Og -g1)
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=${FIREFIGHTER_SANITIZERS})
