import random

import networkx as nx
import pytest


@pytest.fixture(params=range(12))
def graph(request):
    """Seeded, from disconnected to dense. Whole lengths tie often, and tenths only up to rounding."""
    rng = random.Random(request.param)
    size = rng.randint(12, 45)
    shape = nx.gnm_random_graph(size, int(size * (0.8 + request.param / 6)), seed=request.param)
    named = nx.relabel_nodes(shape, {v: f"p{rng.random()}" for v in shape})
    for _, _, data in named.edges(data=True):
        data.update(whole=rng.randint(1, 4), tenths=rng.randint(1, 5) / 10, real=rng.uniform(0.1, 1))
    return named
