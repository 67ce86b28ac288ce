"""Runs benchmarks and prints Markdown tables. See docs/performance.md."""
import argparse
from pathlib import Path

import fire_suites
import near_ties
import network_suites
import networks
import public_suites
import rule_suites
import suites
import trees
from differential import differential
from harness import BUILD, Bench
from hunt import hunt
from hunt_networks import hunt_networks
from peers import PEERS

SUITES = (suites.SUITES | network_suites.SUITES | rule_suites.SUITES |
          public_suites.SUITES | fire_suites.SUITES |
          {"hunt": hunt, "hunt-networks": hunt_networks, "differential": differential})
SHAPES = [*trees.SHAPES, *near_ties.OWN_SHAPES, *networks.FAMILIES]


def main() -> None:
    titles = {name: str(run.__doc__).splitlines()[0] for name, run in SUITES.items()}
    listing = "\n".join(f"  {name:16}{title}" for name, title in titles.items())
    parser = argparse.ArgumentParser(
        prog="./dev bench", description=__doc__, epilog=f"suites:\n{listing}",
        formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("suites", nargs="*", metavar="SUITE", help="default: peers scale")
    add("--shapes", nargs="+", choices=SHAPES, metavar="NAME",
        help=f"in place of the suite's own: {', '.join(SHAPES)}")
    add("--vertices", type=int, metavar="N", help="in place of the suite's own size")
    add("--seed", type=int, default=1, metavar="N", help="of the graphs (1)")
    add("--cases", type=int, default=300, metavar="N",
        help="how many seeds a hunt tries, or thousands of them `differential` (300)")
    add("--threads", type=int, default=1, metavar="N", help="for our solves (1)")
    add("--peers", nargs="+", choices=PEERS, help="in place of the suite's own")
    add("--peer-limit", type=float, default=12, metavar="S",
        help="seconds for a peer on each model (12)")
    add("--time-limit", type=float, default=60, metavar="S",
        help="seconds for each of our solves (60)")
    add("--runs", type=int, default=3, metavar="N",
        help="report the median of N runs (3); a peer runs once")
    add("--cpu-time", action="store_true",
        help="report user and system time, for a busy machine")
    add("--folder", type=Path, metavar="DIR",
        help="with public data, for `published`, `wildfire` or `real-networks`")
    add("--program", type=Path, default=BUILD / "bin/firefighter", metavar="FILE",
        help="the program to measure")
    settings = vars(parser.parse_args())
    names = settings.pop("suites") or ["peers", "scale"]
    for name in names:
        if name not in SUITES:
            parser.error(f"there is no suite '{name}'")
        known = ([*near_ties.SHAPES, *near_ties.OWN_SHAPES] if name == "hunt" else
                 [*networks.FAMILIES] if name in network_suites.SUITES else
                 [*trees.SHAPES])
        for shape in settings["shapes"] or []:
            if shape not in known:
                parser.error(f"the suite '{name}' has no shape '{shape}'")
        if name in ("published", *public_suites.SUITES) and settings["folder"] is None:
            parser.error(f"the suite '{name}' needs --folder")
    if settings["runs"] < 1:
        parser.error("--runs must be at least 1")
    for name in names:
        print(f"\n## {name}: {titles[name]}")
        SUITES[name](Bench(**settings))


if __name__ == "__main__":
    main()
