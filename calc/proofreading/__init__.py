"""Lines of arithmetic from any note, parsed and worked again. It knows no course."""
