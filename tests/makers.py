"""Makers of documents for the queue's tests. A process of the queue imports them by name."""

import os
import time


def echo(text):
    return text.encode()


def pid(call):
    return str(os.getpid()).encode()


def fail():
    raise ValueError


def hang():
    time.sleep(600)


def crash():
    os._exit(1)
