import pytest
from support.serving import ServedHomework


@pytest.fixture
def start(tmp_path):
    courses = []
    yield lambda **options: courses.append(ServedHomework(tmp_path, **options)) or courses[-1]
    for each in courses:
        each.homework.store.close()


@pytest.fixture
def course(start):
    return start()
