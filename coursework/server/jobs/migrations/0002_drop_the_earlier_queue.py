"""Version 0.2.0 queued a ZIP's next file in this table. The ZIP's own row says which file that is."""

from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("jobs", "0001_initial")]
    operations = [
        migrations.RunSQL("DROP TABLE IF EXISTS django_tasks_database_dbtaskresult", []),
        migrations.RunSQL("DELETE FROM django_migrations WHERE app = 'django_tasks_database'", []),
    ]
