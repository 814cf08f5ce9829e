#!/usr/bin/env python3
"""Time the paradigms command beside foma, HFST and lttoolbox, on our own exported lexicon.

    benchmarks/compare.py out/paradigms ur text.txt

The text is repeated until it has --words running words. Every time is the whole process's, and the best of --runs.
Needs Debian's foma; hfst and lttoolbox-dev are used if they are installed.
"""

import argparse
import os
import random
import re
import shutil
import subprocess
import tempfile
import time
from pathlib import Path


def run(*command, **options):
    return subprocess.run([str(part) for part in command], check=True, capture_output=True, **options).stdout


def measure(command, source, runs):
    """The best time in seconds and the peak memory in MB. GNU time reports the memory, free of this script's own."""
    best, peak = float("inf"), 0
    for _ in range(runs):
        with open(source, "rb") as text, tempfile.NamedTemporaryFile("r") as memory:
            start = time.perf_counter()
            timed = ["time", "-f", "%M", "-o", memory.name, *map(str, command)]
            subprocess.run(timed, stdin=text, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
            best, peak = min(best, time.perf_counter() - start), max(peak, int(memory.read()) / 1024)
    return best, peak


def build_peers(paradigms, lang, folder):
    """Each installed peer's name and command, with flookup first."""
    lexc, dix = folder / "words.lexc", folder / "words.dix"
    run(paradigms, "export", "--lang", lang, "--format", "lexc", "--output", lexc)
    run("foma", "-q", "-e", f"read lexc {lexc}", "-e", f"save stack {folder}/words.foma", "-s")
    peers = {"flookup": ["flookup", folder / "words.foma"]}
    if shutil.which("hfst-lexc"):
        analyser = run("hfst-invert", input=run("hfst-lexc", "-q", lexc))
        run("hfst-fst2fst", "-O", "-o", folder / "words.hfstol", input=analyser)
        peers["hfst-optimized-lookup"] = ["hfst-optimized-lookup", folder / "words.hfstol"]
    if shutil.which("lt-comp"):
        run(paradigms, "export", "--lang", lang, "--format", "dix", "--output", dix)
        run("lt-comp", "lr", dix, folder / "words.bin")
        peers["lt-proc"] = ["lt-proc", folder / "words.bin"]
    return peers


def write_inputs(paradigms, lang, source, words, folder):
    """Raw text, the same a word a line, and every distinct word of the text and the lexicon once."""
    # lt-proc stops at its reserved characters, so no tool gets them.
    lines = re.sub(r"[][{}^$/\\@<>*]", " ", source.read_text(encoding="utf-8-sig")).splitlines()
    lines = [line.split() for line in lines if line.split()]
    if not lines:
        raise SystemExit(f"{source}: the file has no words")
    count = 0
    with open(folder / "raw", "w", encoding="utf-8") as raw, open(folder / "vertical", "w", encoding="utf-8") as vertical:
        while count < words:
            for line in lines:
                raw.write(" ".join(line) + "\n")
                vertical.write("\n".join(line) + "\n")
                count += len(line)
                if count >= words:
                    break
    triples = run(paradigms, "export", "--lang", lang, "--format", "unimorph").decode().splitlines()
    distinct = sorted({word for line in lines for word in line} | {line.split("\t")[1] for line in triples if line})
    random.Random(1).shuffle(distinct)
    (folder / "distinct").write_text("\n".join(distinct) + "\n", encoding="utf-8")
    (folder / "one").write_text(distinct[0] + "\n", encoding="utf-8")
    return count, len(distinct)


def report(title, source, commands, runs, baseline=None):
    """Prints each command's speed as a multiple of the baseline's, which is the first command unless it is given."""
    print(f"\n{title}")
    for name, command in commands.items():
        seconds, memory = measure(command, source, runs)
        baseline = baseline or seconds
        print(f"  {name:24}{seconds:8.3f} s{memory:6.0f} MB{baseline / seconds:8.2f} x", flush=True)
    return baseline


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("paradigms", help="the published command")
    parser.add_argument("lang", choices=["ur", "hi", "pa-Arab", "pa-Guru"])
    parser.add_argument("text", type=Path, help="any UTF-8 text in that language")
    parser.add_argument("--words", type=int, default=10_000_000)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--only-foma", action="store_true", help="leave out the slower peers")
    args = parser.parse_args()
    os.environ["LC_ALL"] = "C.UTF-8"

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        peers = build_peers(args.paradigms, args.lang, folder)
        peers = {"flookup": peers["flookup"]} if args.only_foma else peers
        running, distinct = write_inputs(args.paradigms, args.lang, args.text, args.words, folder)
        analyze = [args.paradigms, "analyze", "--lang", args.lang]
        vertical = {"paradigms analyze": [*analyze, *"--input vertical --format tsv --no-context --threads 1".split()]}
        lemmatize = {f"lemmatize --threads {n}": [args.paradigms, "lemmatize", "--lang", args.lang, "--threads", n] for n in (1, 2)}

        flookup = report(f"{running:,} running words, a word a line", folder / "vertical", peers | vertical, args.runs)
        report("The same as raw text, against flookup above", folder / "raw", lemmatize, args.runs, flookup)
        report(f"{distinct:,} distinct words", folder / "distinct", peers | vertical, args.runs)
        report("One word", folder / "one", {"paradigms --version": [args.paradigms, "--version"], "paradigms analyze": analyze}, args.runs * 5)


if __name__ == "__main__":
    main()
