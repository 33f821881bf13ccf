"""The limits on a note, and the causes for which more than one reader refuses it."""

from calc.worksheet import BadInput, _

LARGEST_MB, LARGEST_UNPACKED_MB = 15, 100
LARGEST_XML_MB, MOST_ELEMENTS, DEEPEST = 50, 1_500_000, 100
MOST_PARTS = 30_000  # an equation object takes two
MOST_EQUATIONS_MB = 8
MOST_CHARACTERS = 3_000_000


def damaged() -> BadInput:
    return BadInput(
        _("The file is damaged or cut short. Open it in Word, and save it again as DOCX.")
    )


def protected() -> BadInput:
    return BadInput(_("The file is protected by a password. Save a copy without one."))


def too_long() -> BadInput:
    return BadInput(_("The document is too long to be read. Split it into several files."))


def too_deep() -> BadInput:
    return BadInput(_("The document's tables or equations are nested too deeply to be read."))


def a_spreadsheet() -> BadInput:
    return BadInput(_("This is a spreadsheet, not a Word document."))


def not_a_document() -> BadInput:
    return BadInput(_("This is not a Word document. Save the note as DOCX."))
