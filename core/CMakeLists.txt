file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(extremum_core STATIC ${sources})
target_include_directories(extremum_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(extremum_core PRIVATE muparser::muparser)
