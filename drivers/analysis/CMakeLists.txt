find_path(BOOST_MATH_INCLUDE_DIR boost/math/distributions/binomial.hpp REQUIRED)

add_library(betwixt_analysis STATIC point_results.cpp rivals.cpp scaling.cpp statistics.cpp)
betwixt_configure(betwixt_analysis)
betwixt_untimed(betwixt_analysis)
target_include_directories(betwixt_analysis SYSTEM PRIVATE ${BOOST_MATH_INCLUDE_DIR})
target_link_libraries(betwixt_analysis PUBLIC betwixt_results PRIVATE fmt::fmt)
