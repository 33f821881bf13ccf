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


class WithDraft(models.Model):
    """It has the answers typed so far."""

    draft = models.JSONField(default=dict)  # by the step's id
    # Empty while only pages of version 0.2.0 have changed it, which do not say what they had seen.
    edited = models.DateTimeField(null=True, blank=True)
    from_note = models.JSONField(null=True, blank=True)  # see checking/note_answers.py

    class Meta:
        abstract = True


class Kept(models.Model):
    """Something on the list of recent work, of a browser or of a person who was signed in."""

    keeper = models.CharField(max_length=60)
    key = models.CharField(max_length=64)  # tells it from the keeper's others
    used = models.DateTimeField(auto_now=True)

    class Meta:
        abstract = True
        constraints = [models.UniqueConstraint(fields=["keeper", "key"], name="one_%(class)s_each")]


class Bookmark(Kept):
    project = models.ForeignKey(Project, models.CASCADE)

    def __str__(self) -> str:
        return str(self.project)


class Practice(Kept, WithDraft):
    """The answers to data of a visitor's own choosing."""

    course = models.CharField(max_length=40)
    variant = models.CharField(max_length=40, blank=True)
    query = models.TextField()

    def __str__(self) -> str:
        return f"{self.course} {self.variant}"

    def get_absolute_url(self) -> str:
        return f"{reverse('check', args=[self.course])}?{self.query}".rstrip("?")
