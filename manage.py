#!/usr/bin/env python3
from coursework.cli import main

if __name__ == "__main__":
    main()
