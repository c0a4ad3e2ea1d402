# A user's project. With SKEWORE_GIT it fetches the library, and otherwise it finds it installed.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(SKEWORE_GIT)
  include(FetchContent)
  FetchContent_Declare(skewore GIT_REPOSITORY ${SKEWORE_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(skewore)
else()
  find_package(skewore 0.1 REQUIRED)
endif()

add_executable(consumer demo.cpp)
target_link_libraries(consumer PRIVATE skewore::skewore)
