"""axe-core's findings on a page in the browser."""

from axe_playwright_python.sync_playwright import Axe


def axe_violations(page):
    """Each broken rule, with the elements that break it."""
    found = Axe().run(page).response["violations"]
    return {rule["id"]: [node["html"][:200] for node in rule["nodes"][:5]] for rule in found}
