from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Job",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("key", models.CharField(max_length=64, unique=True)),
                ("made_from", models.TextField()),
                (
                    "rank",
                    models.PositiveSmallIntegerField(
                        choices=[(0, "Awaited"), (1, "Batch"), (2, "Ahead")]
                    ),
                ),
                ("joined", models.DateTimeField()),
                ("asked", models.DateTimeField()),
                ("runner", models.CharField(blank=True, max_length=60)),
                ("leased", models.DateTimeField()),
                ("tries", models.PositiveSmallIntegerField(default=0)),
                ("finished", models.DateTimeField(db_index=True, null=True)),
                (
                    "outcome",
                    models.CharField(
                        blank=True,
                        choices=[("made", "Made"), ("failed", "Failed"), ("too long", "Too Long")],
                        max_length=10,
                    ),
                ),
                ("size", models.PositiveIntegerField(default=0)),
                ("collected", models.BooleanField(default=False)),
            ],
            options={
                "ordering": ["rank", "joined", "id"],
            },
        ),
    ]
