import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("coursework", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Practice",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("draft", models.JSONField(default=dict)),
                ("edited", models.DateTimeField(blank=True, null=True)),
                ("keeper", models.CharField(max_length=60)),
                ("key", models.CharField(max_length=64)),
                ("used", models.DateTimeField(auto_now=True)),
                ("course", models.CharField(max_length=40)),
                ("variant", models.CharField(blank=True, max_length=40)),
                ("query", models.TextField()),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("keeper", "key"), name="one_practice_each")
                ],
            },
        ),
        migrations.CreateModel(
            name="Bookmark",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("keeper", models.CharField(max_length=60)),
                ("key", models.CharField(max_length=64)),
                ("used", models.DateTimeField(auto_now=True)),
                (
                    "project",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, to="coursework.project"
                    ),
                ),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(fields=("keeper", "key"), name="one_bookmark_each")
                ],
            },
        ),
    ]
