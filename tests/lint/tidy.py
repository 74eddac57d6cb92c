"""Runs clang-tidy on a configured and built folder's translation units, with the libraries' headers parsed only once.

usage: tidy.py CLANG_TIDY BUILD_FOLDER [TARGET...]
"""

import json
import os
import shlex
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
GENERATED = ("/qrc_", "_autogen/", "_init.cpp", "/empty.cpp", "cmake_pch")
ONLY_FOR_GCC = ("--param=", "-Winvalid-pch", "-Wno-restrict", "-Wno-maybe-uninitialized")


@dataclass
class Unit:
    file: str
    target: str
    options: list[str]
    header: str | None  # the one that the build precompiles for it


def unit_of(entry: dict[str, str]) -> Unit:
    words = iter(shlex.split(entry["command"])[1:])
    options: list[str] = []
    paired: dict[str, str] = {}
    for word in words:
        if word in ("-o", "-c", "-x", "-include"):
            paired[word] = next(words)
        elif not word.startswith(ONLY_FOR_GCC):
            options.append(word)
    target = paired["-o"].partition("CMakeFiles/")[2].partition(".dir/")[0]
    return Unit(entry["file"], target, options, paired.get("-include"))


def precompile(clang: str, unit: Unit, folder: Path) -> tuple[str, list[str]]:
    """Returns the header, and the options that stand for it."""
    assert unit.header
    # Beside the original lies GCC's precompiled form, which Clang would try to read.
    copy = folder / f"{unit.target}.hxx"
    shutil.copyfile(unit.header, copy)
    output = str(copy.with_suffix(".pch"))
    subprocess.run(
        [clang, *unit.options, "-w", "-fpch-instantiate-templates", "-x", "c++-header", copy, "-o", output], check=True
    )
    return unit.header, ["-include-pch", output]


def is_clean(tidy: str, unit: Unit, header_options: list[str]) -> bool:
    done = subprocess.run(
        [tidy, "--quiet", f"--config-file={ROOT}/.clang-tidy", f"--header-filter=^{ROOT}/(app|core|ui|tests)/", unit.file]
        + ["--", *unit.options, *header_options],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )
    if done.returncode != 0:
        print(done.stdout, flush=True)
    return done.returncode == 0


def main(tidy: str, build: Path, targets: list[str]) -> int:
    everything = [unit_of(entry) for entry in json.loads((build / "compile_commands.json").read_text())]
    units = [
        unit
        for unit in everything
        if not any(mark in unit.file for mark in GENERATED) and (not targets or unit.target in targets)
    ]
    if not units:
        sys.exit(f"There is nothing to lint in {build}.")
    needed = {unit.header for unit in units}
    # A precompiled header serves only the version that made it.
    clang = shutil.which("clang++", path=Path(shutil.which(tidy) or tidy).resolve().parent)
    headers = [unit for unit in everything if clang and "cmake_pch" in unit.file and unit.header in needed]
    folder = build / "lint"
    folder.mkdir(exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        options = dict(pool.map(lambda unit: precompile(clang or "", unit, folder), headers))
        clean = list(pool.map(lambda unit: is_clean(tidy, unit, options.get(unit.header or "", [])), units))
    return 0 if all(clean) else 1


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    sys.exit(main(sys.argv[1], Path(sys.argv[2]).resolve(), sys.argv[3:]))
