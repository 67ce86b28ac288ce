"""The game played by its rules, sharing nothing with the library."""

import itertools
import random
from dataclasses import dataclass
from typing import Any, Sequence

from program import csv_text


@dataclass
class Tree:
    """Vertex 0 is the source, and each vertex follows its parent."""

    parents: list[int]
    weights: list[int]

    def table(self) -> str:
        rows = zip(self.parents, range(len(self.parents)), self.weights)
        return csv_text([("parent", "child", "weight"), *list(rows)[1:]])

    def children(self, burning: Sequence[int]) -> list[int]:
        return [v for v, parent in enumerate(self.parents) if parent in burning]

    def fates(self, plan: Any, budgets: Sequence[int]) -> dict[int, tuple[str, int]]:
        """Plays the "plan" of a JSON result, and fails if it is illegal."""
        fates = {0: ("burnt", 0)}
        front = [0]
        for step in range(1, len(self.parents) + 1):
            chosen = [int(move["vertex"]) for move in plan if move["step"] == step]
            assert len(chosen) <= budgets[min(step, len(budgets)) - 1]
            assert not fates.keys() & set(chosen)
            fates.update({v: ("protected", step) for v in chosen})
            front = [v for v in self.children(front) if v not in fates]
            fates.update({v: ("burnt", step) for v in front})
        for v, parent in enumerate(self.parents):
            if v not in fates:
                fates[v] = ("saved", fates[parent][1])
        return fates

    def saved(self, plan: Any, budgets: Sequence[int]) -> int:
        fates = self.fates(plan, budgets)
        return sum(self.weights[v] for v in fates if fates[v][0] != "burnt")

    def optimum(self, budgets: Sequence[int]) -> int:
        def least_loss(front: list[int], step: int) -> int:
            threatened = self.children(front)
            losses = len(threatened) - budgets[min(step, len(budgets)) - 1]
            if losses <= 0:
                return 0
            return min(
                sum(self.weights[v] for v in lost) + least_loss(list(lost), step + 1)
                for lost in itertools.combinations(threatened, losses))

        return sum(self.weights[1:]) - least_loss([0], 1)


def random_tree(size: int, seed: int) -> Tree:
    rng = random.Random(seed)
    return Tree([-1] + [rng.randrange(1 + v // 2) for v in range(size - 1)],
                [0] + [rng.randint(1, 9) for _ in range(size - 1)])
