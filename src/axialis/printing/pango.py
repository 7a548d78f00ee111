"""Importing WeasyPrint, with advice in place of a traceback if its system libraries are missing."""

import contextlib
import ctypes.util
import io
import logging
import os
import sys
from collections.abc import Iterator
from types import ModuleType

from axialis.errors import AxialisError

_ADVICE = """\
PDFs need the Pango library, which could not be loaded. Install it, then run this command again.
  Debian, Ubuntu  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora          sudo dnf install pango
  macOS           brew install pango
                  If it is still not found: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"
  Windows         Install MSYS2, and in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango
                  Then set WEASYPRINT_DLL_DIRECTORIES to C:\\msys64\\ucrt64\\bin"""


@contextlib.contextmanager
def _without_library_search() -> Iterator[None]:
    """WeasyPrint tries Windows' names for each library first, and to look for one Python runs ldconfig, gcc
    and ld. That takes a fifth of a second in all, and the Linux names load without any search."""
    search = ctypes.util.find_library
    ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


def import_weasyprint() -> ModuleType:
    # Without HarfBuzz's subsetter, each embedded font is stamped with the time, and no two runs are alike.
    os.environ.setdefault("SOURCE_DATE_EPOCH", "946684800")
    try:
        # It prints advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()):
            if sys.platform == "linux" and "weasyprint" not in sys.modules:
                with contextlib.suppress(OSError), _without_library_search():
                    import weasyprint
            import weasyprint
    except (OSError, ImportError) as error:
        cause = str(error).split(". ")[0][:200]
        raise AxialisError(f"{_ADVICE}\nThe system said: {cause}") from error
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    module: ModuleType = weasyprint
    return module
