"""Containing a spread on a network, with proven bounds.

A fire starts at the sources. At each step some vertices are protected, then the fire
crosses one edge. `solve` finds the plan that saves the most, `rmfc` the fewest
firefighters that save every target, and `rank` the worst places for a fire to start.
`prevent` finds one plan for many possible fires, and `forecast` judges it on others.

>>> import firefighter
>>> edges = [("a", "b"), ("a", "c"), ("b", "d"), ("c", "d"), ("d", "e")]
>>> result = firefighter.solve(edges, sources=["a"])
>>> result.status, result.objective, result.bound
('optimal', 3.0, 3.0)
"""

from ._checking import Check, check
from ._forecasts import Chance, Forecast, Prevention
from ._instance import Instance, Notice, read
from ._judging import forecast
from ._many import solve_many
from ._native import InputError, lib as _lib
from ._preventing import prevent, read_fires
from ._ranking import RankedSource, Ranking, rank
from ._results import Fate, Move, Result, State
from ._running import Interrupted
from ._solving import Curve, curve, rmfc, solve

__version__: str = _lib.ff_version().decode()
__all__ = [
    "Chance",
    "Check",
    "Curve",
    "Fate",
    "Forecast",
    "InputError",
    "Instance",
    "Interrupted",
    "Move",
    "Notice",
    "Prevention",
    "RankedSource",
    "Ranking",
    "Result",
    "State",
    "check",
    "curve",
    "forecast",
    "prevent",
    "rank",
    "read",
    "read_fires",
    "rmfc",
    "solve",
    "solve_many",
]
