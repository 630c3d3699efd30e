file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(extremum_core STATIC ${sources})
target_include_directories(extremum_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(extremum_core PRIVATE muparser::muparser Eigen3::Eigen)
# Eigen's vector instructions would sum in an order that depends on the processor.
target_compile_definitions(extremum_core PRIVATE EIGEN_DONT_VECTORIZE)
if(NOT MSVC)
  # Small vectors gain nothing from more, and Eigen's templates take twice as long to optimise.
  file(GLOB_RECURSE vector_sources methods/local/*.cpp methods/direct/*.cpp methods/random/*.cpp methods/descent/*.cpp)
  set_source_files_properties(${vector_sources} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
endif()
