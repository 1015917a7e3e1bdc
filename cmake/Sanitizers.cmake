# PLUMBLINE_SANITIZE=address is ASan with UBSan, and builds the fuzzer too; thread is TSan. Both need Clang.
set(PLUMBLINE_SANITIZE "" CACHE STRING "address, thread, or nothing")

if(PLUMBLINE_SANITIZE STREQUAL "address")
  # Coverage is traced only in the parsers: it would slow the estimators, and lead the fuzzer nowhere.
  add_compile_options(-fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
        -fsanitize-ignorelist=${PROJECT_SOURCE_DIR}/cmake/unchecked-headers.txt -fno-sanitize-coverage=stack-depth
    -fsanitize-coverage-allowlist=${PROJECT_SOURCE_DIR}/tests/fuzz/traced.txt)
  add_link_options(-fsanitize=address,undefined)
elseif(PLUMBLINE_SANITIZE STREQUAL "thread")
  add_compile_options(-fsanitize=thread)
  add_link_options(-fsanitize=thread)
elseif(PLUMBLINE_SANITIZE)
  message(FATAL_ERROR "PLUMBLINE_SANITIZE must be address or thread")
endif()
if(PLUMBLINE_SANITIZE)
  add_compile_options(-g1 -fno-omit-frame-pointer)
endif()
