"""Views of a worksheet: JSON, MathML, SVG and PDF. All follow the active language."""
