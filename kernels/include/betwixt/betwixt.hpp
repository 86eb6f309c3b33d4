#pragma once

// The library's public interface. What these headers declare keeps working in every later release.

#include "kernels/centrality/centrality.hpp"
#include "kernels/centrality/paths.hpp"
#include "kernels/clustering/girvan_newman.hpp"
#include "kernels/clustering/multilevel/multilevel.hpp"
#include "kernels/clustering/partition_scores.hpp"
#include "kernels/engines/engine_table.hpp"
#include "kernels/parallel/kernel_table.hpp"
