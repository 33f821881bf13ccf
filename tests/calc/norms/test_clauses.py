from tests import clauses


def test_the_page_of_clauses_is_current():
    assert clauses.PAGE.read_text("utf-8") == clauses.page(), "run scripts/clauses"
