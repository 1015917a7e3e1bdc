#!/usr/bin/env python3
"""Fails if a string in the source has no translation, or one that loses an argument or a unit."""
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

FOLDER = Path(__file__).resolve().parent.parent / "translations"


def essentials(text):
    """The arguments, and the unit names that the program swaps for inches and feet."""
    return sorted(re.findall(r"%\d", text) + re.findall(r"(?:%\d |[(（])(mm|m)(?![A-Za-z/])", text))


def problems_in(file):
    for message in ElementTree.parse(file).iter("message"):
        source, translation = message.findtext("source"), message.find("translation")
        if translation.get("type") or not translation.text:
            yield f"{file.name}: not translated: {source}"
        elif essentials(source) != essentials(translation.text):
            yield f"{file.name}: arguments or units differ: {source}"


with tempfile.TemporaryDirectory() as scratch:
    copies = [Path(shutil.copy(file, scratch)) for file in sorted(FOLDER.glob("*.ts"))]
    subprocess.run([FOLDER / "update.sh", *copies], check=True, capture_output=True)
    problems = [problem for file in copies for problem in problems_in(file)]
print("\n".join(problems) or f"translations: {len(copies)} languages are complete")
sys.exit(1 if problems or not copies else 0)
