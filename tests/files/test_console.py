import os
import subprocess
import sys

import pytest

from axialis.cli.console import legible


@pytest.mark.parametrize(
    ("text", "encoding", "spelt"),
    [
        ("α = 12 × 10⁻⁶/°F", "cp1252", "alpha = 12 × 10^-6/°F"),
        ("ΔT = −40 °C, σ₁ ≤ 10¹⁰ Pa", "cp1252", "Delta T = -40 °C, sigma_1 <= 10^10 Pa"),
        ("300 mm², 5 μm, Zoë", "cp1252", "300 mm², 5 µm, Zoë"),
        ("300 mm², 5 μm, 9 °F, Zoë", "ascii", "300 mm^2, 5 um, 9 degF, Zoe"),
        ("½ × 2 → 陈", "ascii", "1/2 x 2 -> \\u9648"),
    ],
)
def test_what_a_code_page_lacks_is_spelt_out(text, encoding, spelt):
    assert legible(text, encoding) == spelt


def test_every_given_is_legible_on_a_windows_code_page():
    command = [sys.executable, "-m", "axialis", "solve", "gap/heated-bar", "--units", "us"]
    run = subprocess.run(
        command, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, capture_output=True, check=True
    )
    said = run.stdout.decode("cp1252")
    assert "alpha" in said and "10^-6/°F" in said and "?" not in said and not run.stderr
