#!/usr/bin/env python3
"""Draws the README's picture of speed, docs/speed.svg, from the benchmarks' results. At the root of the clone:

    DOTNET_EnableAVX512=0 dotnet run -c Release --project tests/GeoGen.Benchmarks -- --exporters json \\
        --filter '*LineBenchmarks.*' '*.AreaBenchmarks.*Area*' '*Benchmarks.*ToUtm*' '*.GridBenchmarks.*Forward*British*'
    python3 tools/draw-speed.py
"""
import argparse
import json
import sys
from pathlib import Path
from typing import NamedTuple


class Task(NamedTuple):
    """A row of the picture: the class and methods that time it. `single` is None where there is no such call."""
    label: str
    benchmark: str
    peer: str
    single: str | None
    batch: str
    parameters: str = ""


def paired(label, benchmark, method, parameters=""):
    return Task(label, benchmark, f"Proj{method}", method, f"{method}Batch", parameters)


TASKS = [
    *(paired(f"{method}, {reach}", benchmark, method)
      for method in ("Distance", "Inverse", "Direct")
      for reach, benchmark in (("within 100 km", "ShortLineBenchmarks"), ("anywhere", "LineBenchmarks"))),
    # One call solves a ring's edges in vectors, so it is drawn as a batch.
    Task("Area of a large ring, 1 km edges", "AreaBenchmarks", "ProjArea", None, "SignedArea", "Vertices=16384&EdgeInKilometres=1"),
    paired("To UTM", "CoordinateBenchmarks", "ToUtm"),
    paired("WGS 84 to the British grid", "GridBenchmarks", "Forward", "Grid=BritishFromWgs84"),
]

INK, GREY, BLUE, ORANGE = "#1f2933", "#52606d", "#0b62a4", "#c2410c"
WIDTH, MARGIN, BARS_LEFT, LONGEST_BAR = 820, 20, 260, 490
ROWS_TOP, ROW_HEIGHT, BAR_HEIGHT = 78, 40, 14
TITLE = "Times as fast as PROJ, on one core"


def read_results(folder, benchmark):
    stem = f"GeoGen.Benchmarks.{benchmark}-report"
    report, summary = folder / f"{stem}-full-compressed.json", folder / f"{stem}-github.md"
    if not report.exists() or not summary.exists():
        sys.exit(f"{folder} lacks {report.name} or {summary.name}. See --help for the command that writes them.")
    # Only the summary names the instruction set of a run in process.
    if "x86-64-v3" not in summary.read_text(encoding="utf-8"):
        sys.exit(f"The picture is of AVX2 (x86-64-v3), but {summary} names another instruction set.")
    return json.loads(report.read_text(encoding="utf-8-sig"))["Benchmarks"]


def mean_time(results, task, method):
    for result in results:
        same_case = set(result["Parameters"].split("&")) == set(task.parameters.split("&"))
        if result["Method"] == method and same_case and result.get("Statistics"):
            return result["Statistics"]["Mean"]
    sys.exit(f"The results have no time for {task.benchmark}.{method}({task.parameters}). See --help for the command that measures it.")


def speedups(folder, task):
    """Those of the single call and of the batch, by the colours of their bars."""
    results = read_results(folder, task.benchmark)
    peer = mean_time(results, task, task.peer)
    return {colour: peer / mean_time(results, task, method) for colour, method in ((ORANGE, task.single), (BLUE, task.batch)) if method}


def text(x, y, words, style=""):
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{words}</text>'


def bar(x, y, length, colour, label):
    yield f'<rect x="{x}" y="{y:.0f}" width="{length:.1f}" height="{BAR_HEIGHT}" fill="{colour}"/>'
    yield text(x + length + 6, y + BAR_HEIGHT - 2, label, 'font-size="13"')


def row(middle, label, ratios, scale):
    yield text(BARS_LEFT - 10, middle + 5, label, 'text-anchor="end"')
    top = middle - len(ratios) * (BAR_HEIGHT + 1) / 2
    for place, (colour, ratio) in enumerate(ratios.items()):
        yield from bar(BARS_LEFT, top + place * (BAR_HEIGHT + 1), ratio * scale, colour, f"{ratio:.{1 if ratio < 9.95 else 0}f}×")


def picture(rows):
    scale = LONGEST_BAR / max(ratio for ratios in rows.values() for ratio in ratios.values())
    bottom = ROWS_TOP + len(rows) * ROW_HEIGHT
    height = bottom + MARGIN
    yield (f'<svg width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="14" fill="{INK}"'
           ' xmlns="http://www.w3.org/2000/svg">')
    yield f"<title>{TITLE}</title>"
    # Its own background keeps the picture readable on a dark page.
    yield f'<rect width="{WIDTH}" height="{height}" rx="6" fill="white"/>'
    yield text(MARGIN, 34, TITLE, 'font-size="18"')
    yield from bar(BARS_LEFT, 50, BAR_HEIGHT, ORANGE, "Single call")
    yield from bar(BARS_LEFT + 120, 50, BAR_HEIGHT, BLUE, "Batch, with AVX2")
    for place, (label, ratios) in enumerate(rows.items()):
        yield from row(ROWS_TOP + (place + 0.5) * ROW_HEIGHT, label, ratios, scale)
    yield f'<path d="M{BARS_LEFT} {ROWS_TOP}V{bottom}" stroke="{GREY}"/>'
    yield "</svg>"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("results", nargs="?", type=Path, default=Path("BenchmarkDotNet.Artifacts/results"), help="the reports' folder")
    parser.add_argument("-o", "--output", type=Path, default=Path("docs/speed.svg"), help="the picture to write")
    arguments = parser.parse_args()
    rows = {task.label: speedups(arguments.results, task) for task in TASKS}
    arguments.output.write_text("\n".join(picture(rows)) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
