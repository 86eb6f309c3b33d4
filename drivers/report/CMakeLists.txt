add_library(betwixt_report INTERFACE)
