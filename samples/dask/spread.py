#!/usr/bin/env python3
"""Lemmatise and count a corpus on Dask workers, a part of the file to each.

    samples/dask/spread.py out/paradigms ur corpus.txt results --check

This starts workers on loopback. With --scheduler it uses a cluster whose workers have the command and share the folders.
"""

import argparse
import filecmp
import subprocess
import sys
from pathlib import Path

from distributed import Client, LocalCluster


def process(paradigms, lang, text, folder):
    """Writes the lemmas and the corpus counts of one file into a folder."""
    folder.mkdir(parents=True, exist_ok=True)
    with open(folder / "lemmas.txt", "wb") as lemmas:
        subprocess.run([paradigms, "lemmatize", "--lang", lang, "--file", text], stdout=lemmas, check=True)
    counting = subprocess.run([paradigms, "corpus", "--lang", lang, "--output", folder / "corpus", text], capture_output=True, text=True)
    # A part may have no sentence in the language, and then has nothing to merge.
    if counting.returncode and "no sentence" not in counting.stderr:
        raise RuntimeError(counting.stderr)
    return folder


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("paradigms", type=Path)
    parser.add_argument("lang")
    parser.add_argument("text", type=Path, help="UTF-8 text")
    parser.add_argument("output", type=Path, help="a new folder")
    parser.add_argument("--parts", type=int, default=4)
    parser.add_argument("--scheduler", help="a running scheduler's address")
    parser.add_argument("--check", action="store_true", help="compare the result with a single run")
    args = parser.parse_args()
    paradigms, output = args.paradigms.resolve(), args.output.resolve()

    (output / "parts").mkdir(parents=True)
    subprocess.run(["split", "--number", f"l/{args.parts}", "--elide-empty-files", args.text, output / "parts" / "text-"], check=True)
    cluster = args.scheduler or LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with Client(cluster) as client:
        parts = sorted((output / "parts").iterdir())
        folders = client.gather([client.submit(process, paradigms, args.lang, part, part.with_suffix(".out")) for part in parts])
    if not args.scheduler:
        cluster.close()

    with open(output / "lemmas.txt", "wb") as lemmas:
        subprocess.run(["cat", *(folder / "lemmas.txt" for folder in folders)], stdout=lemmas, check=True)
    counted = [folder / "corpus" for folder in folders if (folder / "corpus" / "counts.tsv").exists()]
    subprocess.run([paradigms, "corpus", "merge", "--output", output / "corpus", *counted], check=True)

    if args.check:
        single = process(paradigms, args.lang, args.text, output / "single")
        names = [path.relative_to(single) for path in single.rglob("*") if path.is_file()]
        different = [str(name) for name in names if not filecmp.cmp(single / name, output / name, shallow=False)]
        sys.exit(f"differs from a single run: {', '.join(different)}" if different else print("the same as a single run"))


if __name__ == "__main__":
    main()
