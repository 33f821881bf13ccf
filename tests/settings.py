"""The site's settings, on a data folder and a database of the tests' own."""

import os
import tempfile

_DATA = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
for _name in [name for name in os.environ if name.startswith("ZAPYSKA_")]:
    del os.environ[_name]
os.environ.update(ZAPYSKA_DATA=_DATA.name, DATABASE_URL=os.environ.get("TEST_DATABASE_URL", ""))

from coursework.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
DOCUMENT_PROCESSES = DOCUMENT_CACHE_MB = VISITOR_REQUESTS = 0
if not os.environ["DATABASE_URL"]:
    DATABASES["default"]["TEST"] = {"NAME": DATA_DIR / "test.sqlite3"}  # noqa: F405
