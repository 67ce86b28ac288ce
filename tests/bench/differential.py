"""Runs tests/differential for longer than the test suite does."""
import subprocess

from harness import BUILD, Bench

# One of `--cases` stands for this many games, which are far smaller than the hunt's.
GAMES = 1000


def differential(bench: Bench) -> None:
    """false claims, on games that exhaustive search can check"""
    count = bench.cases * GAMES
    command = [str(BUILD / "bin/differential"), str(bench.seed), str(count)]
    print("\n```", flush=True)
    status = subprocess.run(command).returncode
    print("```")
    if status != 0:
        raise SystemExit(status)
