from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0002_bundle"),
    ]

    operations = [
        migrations.AddField(
            model_name="submission",
            name="attachment_name",
            field=models.CharField(blank=True, db_default="", default="", max_length=255),
        ),
        migrations.AddField(
            model_name="work",
            name="attachment",
            field=models.FileField(blank=True, db_default="", default="", upload_to=""),
        ),
        migrations.AddField(
            model_name="work",
            name="attachment_name",
            field=models.CharField(blank=True, db_default="", default="", max_length=255),
        ),
        migrations.AddField(
            model_name="work",
            name="edited",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AlterField(
            model_name="submission",
            name="attachment",
            field=models.FileField(blank=True, db_default="", default="", upload_to=""),
        ),
    ]
