"""The courses. Each file is a table of contents: inputs, choices and chapters in order."""

from calc.courses.course import Course, Worksheet
from calc.courses.elements import ELEMENTS
from calc.courses.frame import FRAME
from calc.courses.girder import GIRDER_COURSE
from calc.courses.grid import GRID
from calc.courses.platform import PLATFORM

COURSES = {course.id: course for course in (ELEMENTS, PLATFORM, GIRDER_COURSE, GRID, FRAME)}

__all__ = ["COURSES", "Course", "Worksheet"]
