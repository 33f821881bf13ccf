import statistics
import time
from collections.abc import Callable, Mapping

Work = Callable[[], object]
ROUNDS = 5  # after one to warm up


def seconds(work: Work) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(title: str, works: Mapping[str, Work], rounds: int = ROUNDS) -> None:
    """The first is the baseline. They take turns, so that a drift in the machine's speed touches all."""
    taken = [{name: seconds(work) for name, work in works.items()} for _round in range(rounds + 1)]
    report(title, {name: statistics.median(each[name] for each in taken[1:]) for name in works})


def report(title: str, times: Mapping[str, float]) -> None:
    print(title)
    baseline = next(iter(times.values()))
    for name, taken in times.items():
        print(f"  {name:42} {1000 * taken:9.1f} ms  {taken / baseline:7.3f} ×", flush=True)
