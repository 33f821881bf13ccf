#!/usr/bin/env python3
"""Runs a command: in this Python if it has the packages, or else in .venv."""

import runpy
from pathlib import Path

if __name__ == "__main__":
    runpy.run_path(str(Path(__file__).parent / "scripts" / "_environment.py"))["find_packages"]()

    from coursework.cli import main

    main()
