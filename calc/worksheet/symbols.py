"""Symbols, spelled as in code: `A_req`, `gamma_c`, `lambda_bar_w`, `sigma_loc,cr`."""

from dataclasses import dataclass
from functools import cache

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "eta": "η",
    "lambda": "λ",
    "mu": "μ",
    "nu": "ν",
    "pi": "π",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
    "psi": "ψ",
}


@dataclass(frozen=True, slots=True)
class Symbol:
    letter: str
    subscripts: tuple[str, ...]
    bar: bool


@cache
def symbol_of(spelling: str) -> Symbol:
    letter, *rest = spelling.replace(",", "_").split("_")
    return Symbol(_GREEK.get(letter, letter), tuple(s for s in rest if s != "bar"), "bar" in rest)
