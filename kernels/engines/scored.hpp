#pragma once

namespace betwixt {

/// What a betweenness pass credits.
enum class Scored { vertices, edges };

}  // namespace betwixt
