# Built by `pip install`, through pyproject.toml.
find_package(nanobind CONFIG REQUIRED)
nanobind_add_module(_native NB_SUPPRESS_WARNINGS native.cpp)
betwixt_configure(_native)
target_link_libraries(_native PRIVATE betwixt::kernels)
install(TARGETS _native LIBRARY DESTINATION betwixt)
