"""The courses. Each file is a table of contents: inputs, choices and chapters in order."""

from calc.courses.course import Course, Worksheet
from calc.courses.elements import ELEMENTS

COURSES = {course.id: course for course in (ELEMENTS,)}

__all__ = ["COURSES", "Course", "Worksheet"]
