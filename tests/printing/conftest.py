import pytest


@pytest.fixture(scope="session", params=["typst", "weasyprint"])
def engine(request):
    return request.param
