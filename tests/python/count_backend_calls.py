"""A pytest plugin that counts which of networkx's own tests reach the backend, as the rest pass anyway."""

import functools
import os

import pytest
from betwixt import _networkx

FUNCTIONS = ["betweenness_centrality", "edge_betweenness_centrality", "betweenness_centrality_subset",
             "closeness_centrality", "girvan_newman"]
answered = {name: set() for name in FUNCTIONS}


def counted(function):
    @functools.wraps(function)
    def call(*arguments, **options):
        result = function(*arguments, **options)
        answered[function.__name__].add(os.environ["PYTEST_CURRENT_TEST"].rpartition(" ")[0])
        return result

    return call


for name in FUNCTIONS:
    setattr(_networkx, name, counted(getattr(_networkx, name)))


def pytest_sessionfinish(session):
    print(f"\n{len(set().union(*answered.values()))} of {session.testscollected} tests ran on the backend:",
          {name: len(tests) for name, tests in answered.items()})
    if not all(answered.values()):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
