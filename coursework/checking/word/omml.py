"""Word's own equations (OMML) in the linear notation."""

from collections.abc import Callable

from coursework.checking.word import notation
from coursework.checking.word.markup import (
    Element,
    attribute,
    child,
    children,
    is_on,
    outermost,
    short,
)

_BARS = ("¯", "‾")


def equation(element: Element, read: Callable[[Element], str]) -> str:
    """One construct. `read` gives the text of what an element holds, constructs included."""
    kind = short(element.tag)
    settings = child(element, f"{kind}Pr")

    def part(name: str) -> str:
        found = child(element, f"m:{name}")
        return "" if found is None else read(found)

    def parts(parent: Element = element) -> list[str]:
        return [read(each) for each in children(parent, "m:e")]

    def setting(name: str) -> Element | None:
        return child(settings, f"m:{name}")

    def option(name: str, default: str) -> str:
        return attribute(setting(name), "m:val", default)

    if child(setting("ctrlPr"), "w:del") is not None:
        return read(element)  # The construct is deleted, but perhaps not all that it held.
    match kind:
        case "m:oMathPara":
            return "\n".join(map(read, outermost(element, "m:oMath")))
        case "m:f" if option("type", "bar") == "noBar":
            return notation.matrix([[part("num")], [part("den")]])
        case "m:f":
            return notation.fraction(part("num"), part("den"))
        case "m:rad":
            return notation.root(part("e"), "" if is_on(setting("degHide")) else part("deg"))
        case "m:sSub" | "m:sSup" | "m:sSubSup":
            return part("e").rstrip(" ") + notation.scripts(part("sub"), part("sup"))
        case "m:sPre":
            return notation.scripts(part("sub"), part("sup")) + part("e")
        case "m:limLow":
            return part("e") + notation.scripts(lower=part("lim"))
        case "m:limUpp":
            return part("e") + notation.scripts(upper=part("lim"))
        case "m:d":
            inside = notation.typed(option("sepChr", "|")).join(parts())
            return notation.fenced(option("begChr", "("), inside, option("endChr", ")"))
        case "m:nary":
            sign = notation.typed(option("chr", "∫"))
            return sign + notation.scripts(part("sub"), part("sup")) + part("e")
        case "m:func":
            return f"{part('fName')} {part('e')}"
        case "m:acc":
            accent = notation.typed(option("chr", notation.HAT))
            return notation.accented(part("e"), notation.BAR if accent in _BARS else accent)
        case "m:bar" if option("pos", "bot") == "top":
            return notation.accented(part("e"), notation.BAR)
        case "m:eqArr":
            return "\n".join(parts()).replace("&", "")  # which marks where the lines align
        case "m:m":
            return notation.matrix(map(parts, children(element, "m:mr")))
        case "m:phant" if setting("show") is not None and not is_on(setting("show")):
            return ""
    return read(element)
