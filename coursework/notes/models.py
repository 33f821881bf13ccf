from __future__ import annotations

import uuid

from django.db import models
from django.urls import reverse


class VariantTable(models.Model):
    """A course's table of inputs by cipher."""

    course = models.CharField(max_length=40)
    # The fixture that this table came from; it is loaded again when the fixture changes.
    fixture_digest = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return self.course


class VariantColumn(models.Model):
    """The inputs that any of `keys` gives at one position of the cipher."""

    table = models.ForeignKey(VariantTable, models.CASCADE, related_name="columns")
    position = models.PositiveSmallIntegerField()
    keys = models.CharField(max_length=40)
    inputs = models.JSONField()

    class Meta:
        ordering = ["position", "id"]
        constraints = [
            models.UniqueConstraint(fields=["table", "position", "keys"], name="one_column_a_key")
        ]

    def __str__(self) -> str:
        return f"{self.position}: {self.keys}"


class Project(models.Model):
    """A saved note. Whoever has its link can open and change it."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    course = models.CharField(max_length=40)
    variant = models.CharField(max_length=40, blank=True)
    # Every input is kept, so that a later edit of the variant table changes no project.
    inputs = models.JSONField()
    pins = models.JSONField(default=dict)
    language = models.CharField(max_length=8)
    title_page = models.JSONField(default=dict)
    print_remarks = models.BooleanField(default=False)
    changed = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return f"{self.course} {self.variant}"

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.id])
