"""The site's settings, on a data folder of the tests' own."""

import os
import tempfile

_DATA = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
os.environ["ZAPYSKA_DATA"] = _DATA.name

from coursework.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
DATABASES["default"]["TEST"] = {"NAME": DATA_DIR / "test.sqlite3"}  # noqa: F405
