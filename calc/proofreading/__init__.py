"""Lines of arithmetic from any note, parsed and worked again. It knows no course."""

from calc.proofreading.lines import Statement, statements
from calc.proofreading.terms import Printed
from calc.proofreading.verdicts import Mismatch, Verdict

__all__ = ["Mismatch", "Printed", "Statement", "Verdict", "statements"]
