#!/usr/bin/env python3
"""Runs the commands of docs/results.md, and writes its tables from their JSON.

    scripts/write-results.py FOLDER [HEADING...]

The commands run in FOLDER, which holds the corpus. Only the sections with the given headings are
written, or else all. The figures are kept in target/results; delete them to measure anew.

A table follows a comment, and is made from the commands in the code block before it:

    <!-- table {"down": ["system"], "across": ["row"], "measure": ["error"]} -->

"down" and "across" name the fields of evaluate's JSON that tell the rows and the columns apart.
Any other key is a field too, with the values to show, in their order. A mapping in place of a list
also renames them. The field "command" counts the block's commands from "1".
"""

import hashlib
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs/results.md"
KEPT = ROOT / "target/results"
BLOCK_OR_TABLE = re.compile(r"```sh\n(.*?)```|(<!-- table (\{.*?\}) -->\n)(?:\|[^\n]*\n)*", re.S)

Figure = dict[str, Any]
Names = dict[str, dict[str, str]]


def measured(command: str, folder: Path) -> list[Figure]:
    file = KEPT / f"{hashlib.sha256(command.encode()).hexdigest()[:16]}.jsonl"
    if not file.exists():
        print(command, file=sys.stderr)
        call = [str(ROOT / "harken"), *shlex.split(command)[1:], "--format", "json"]
        lines = subprocess.run(call, cwd=folder, check=True, stdout=subprocess.PIPE).stdout
        KEPT.mkdir(parents=True, exist_ok=True)
        file.write_bytes(lines)
    return [json.loads(line) for line in file.read_text().splitlines()]


def chosen(figures: list[Figure], names: Names) -> list[Figure]:
    """Returns the figures that a table shows, with their fields renamed."""
    for field, values in names.items():
        lacking = set(values) - {figure[field] for figure in figures}
        if lacking:
            sys.exit(f"{PAGE}: no figure has {field} {sorted(lacking)}")
    shown = [each for each in figures if all(each[field] in names[field] for field in names)]
    shown.sort(key=lambda each: [list(names[field]).index(each[field]) for field in names])
    return [each | {field: names[field][each[field]] for field in names} for each in shown]


def number(figure: Figure) -> str:
    value = figure["value"]
    digits = {"%": 1 if abs(value) < 9.95 else 0, "us": 0, "dB": 1}.get(figure["unit"], 2)
    return f"{value:.{digits}f}".replace("-", "−")


def table(spec: dict[str, Any], figures: list[Figure]) -> str:
    down, across = spec.pop("down"), spec.pop("across")
    counted = spec.pop("counted", "scenes")
    names = {
        field: values if isinstance(values, dict) else {value: value for value in values}
        for field, values in {**spec, "by": spec.get("by", ["pooled"])}.items()
    }
    rows: dict[tuple[str, ...], dict[str, Figure]] = {}
    columns: dict[str, None] = {}
    for figure in chosen(figures, names):
        column = ", ".join([*(figure[field] for field in across), figure["unit"]])
        columns[column] = None
        row = rows.setdefault(tuple(figure[field] for field in down), {})
        if row.setdefault(column, figure) is not figure:
            sys.exit(f"{PAGE}: two figures fall in one cell of {column}: {figure}")
    units = [column.replace(", us", ", µs") for column in columns]
    lines = [[""] * len(down) + units + [counted]]
    lines.append(["---"] * len(down) + ["---:"] * (len(columns) + 1))
    for name, row in rows.items():
        cells = [number(row[column]) if column in row else "" for column in columns]
        lines.append([*name, *cells, f"{max(figure['n'] for figure in row.values()):,}"])
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def written(section: str, folder: Path) -> str:
    commands: list[str] = []

    def replace(match: re.Match[str]) -> str:
        if match[1] is not None:
            commands[:] = match[1].splitlines()
            return match[0]
        figures = [
            figure | {"command": str(count)}
            for count, command in enumerate(commands, 1)
            for figure in measured(command, folder)
        ]
        return match[2] + table(json.loads(match[3]), figures)

    return BLOCK_OR_TABLE.sub(replace, section)


def main(folder: Path, headings: list[str]) -> None:
    sections = re.split(r"(?m)^(?=## )", PAGE.read_text())
    titles = [section.partition("\n")[0].lstrip("# ") for section in sections]
    if unknown := set(headings) - set(titles):
        sys.exit(f"{PAGE} has no section {sorted(unknown)}; it has {titles}")
    PAGE.write_text(
        "".join(
            written(section, folder) if title in headings or not headings else section
            for title, section in zip(titles, sections)
        )
    )


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:])
