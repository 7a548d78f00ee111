import pytest
from support.scanning import PaperRoom


@pytest.fixture
def room(tmp_path_factory):
    return PaperRoom.copy(tmp_path_factory)
