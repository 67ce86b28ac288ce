"""Time against size on logarithmic axes, as SVG."""
import math

Series = dict[str, list[tuple[int, float]]]  # Vertices and seconds, by solver.

WIDTH, HEIGHT = 720, 400
LEFT, RIGHT, TOP, BOTTOM = 70, 620, 50, 345
COLOURS = ("#d55e00", "#0072b2", "#009e73", "#7b5ea7")


def text(x: float, y: float, words: str, anchor: str, colour: str = "#333") -> str:
    return (f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" '
            f'fill="{colour}">{words}</text>')


def decades(values: list[float]) -> range:
    """The exponents of the powers of ten that enclose `values`."""
    low = math.floor(math.log10(min(values)))
    return range(low, max(low + 1, math.ceil(math.log10(max(values)))) + 1)


def place(value: float, axis: range, start: int, end: int) -> float:
    return start + (end - start) * (math.log10(value) - axis[0]) / (len(axis) - 1)


def svg(title: str, series: Series) -> str:
    sizes = decades([n for points in series.values() for n, _ in points])
    times = decades([seconds for points in series.values() for _, seconds in points])
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" '
        f'width="{WIDTH}" font-family="sans-serif" font-size="13">',
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>',
        text(LEFT, 22, title, "start"),
        text((LEFT + RIGHT) / 2, BOTTOM + 42, "vertices", "middle"),
    ]
    for power in sizes:
        x = place(10**power, sizes, LEFT, RIGHT)
        parts.append(f'<path d="M{x:.0f} {TOP}V{BOTTOM}" stroke="#ddd"/>')
        parts.append(text(x, BOTTOM + 20, f"{10**power:,}", "middle"))
    for power in times:
        y = place(10**power, times, BOTTOM, TOP)
        label = f"{10**power} s" if power >= 0 else f"{10**(power + 3)} ms"
        parts.append(f'<path d="M{LEFT} {y:.0f}H{RIGHT}" stroke="#ddd"/>')
        parts.append(text(LEFT - 8, y + 4, label, "end"))
    for index, ((name, points), colour) in enumerate(zip(series.items(), COLOURS)):
        spots = [(place(n, sizes, LEFT, RIGHT), place(seconds, times, BOTTOM, TOP))
                 for n, seconds in points]
        line = " ".join(f"{x:.1f},{y:.1f}" for x, y in spots)
        parts.append(f'<polyline points="{line}" fill="none" stroke="{colour}" '
                     'stroke-width="2"/>')
        parts += (f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3.5" fill="{colour}"/>'
                  for x, y in spots)
        parts.append(text(RIGHT + 14, TOP + 12 + 20 * index, f"&#9679; {name}",
                          "start", colour))
    return "\n".join([*parts, "</svg>\n"])
