import uuid

import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("classroom", "0006_evidence"),
    ]

    operations = [
        migrations.CreateModel(
            name="Batch",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("created", models.DateTimeField(auto_now_add=True)),
                ("language", models.CharField(max_length=8)),
                ("confirmed", models.BooleanField(default=False)),
                ("worksheet", models.FileField(blank=True, upload_to="")),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="uploads",
                        to="classroom.assignment",
                    ),
                ),
            ],
            options={
                "ordering": ["-created"],
            },
        ),
        migrations.CreateModel(
            name="Entry",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("path", models.TextField()),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("left out", "Left Out"),
                            ("waiting", "Waiting"),
                            ("marked", "Marked"),
                            ("failed", "Failed"),
                        ],
                        db_index=True,
                        max_length=10,
                    ),
                ),
                ("cause", models.TextField(blank=True)),
                ("candidates", models.JSONField(default=list)),
                (
                    "titled",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="classroom.work",
                    ),
                ),
                ("file", models.FileField(blank=True, upload_to="")),
                ("digest", models.CharField(blank=True, max_length=64)),
                ("by_hand", models.JSONField(default=dict)),
                ("commented", models.FileField(blank=True, upload_to="")),
                (
                    "batch",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="entries",
                        to="batches.batch",
                    ),
                ),
                (
                    "work",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="classroom.work",
                    ),
                ),
            ],
            options={
                "ordering": ["path", "id"],
            },
        ),
    ]
