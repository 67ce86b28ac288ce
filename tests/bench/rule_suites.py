"""The benchmarks of the rules of protection. Each prints Markdown."""
import random

from harness import CACHE, Bench, duration, header, row


def rules(bench: Bench) -> None:
    """what each rule costs on a tree of a million vertices"""
    n = bench.vertices or 10**6
    tenth = CACHE / f"tenth-{n}-{bench.seed}.txt"
    tenth.parent.mkdir(parents=True, exist_ok=True)
    barred = random.Random(bench.seed).sample(range(1, n), n // 10)
    tenth.write_text("".join(f"{vertex}\n" for vertex in barred))
    variants: dict[str, tuple[object, ...]] = {
        "A tenth unprotectable": ("--unprotectable", tenth),
        "Edges": ("--protect", "edges")}
    header("Family", "Plain", *variants)
    for shape in bench.shapes or ("recursive", "outbreak", "layered"):
        file = bench.file(shape, n)
        plain = bench.solve(file, (3,)).seconds
        times = [bench.solve(file, (3,), "auto", *options).seconds
                 for options in variants.values()]
        row(shape, duration(plain),
            *(f"{duration(time)} ({time / plain:.2f}×)" for time in times))


SUITES = {"rules": rules}
