"""Reading handwriting with RapidOCR's recognition model, offline and on one core.

The model is run directly, because RapidOCR's own interface gives one reading with a mean of its letters'
scores. Deciding what is safe takes every likely reading, with its probability.
"""

import hashlib
import unicodedata
from collections import defaultdict
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from PIL import Image

from axialis.errors import AxialisError
from axialis.files.text import read_bytes
from axialis.submissions.scans.findings import Reading
from axialis.submissions.scans.pixels import Shades
from axialis.submissions.scans.spelling import as_answer

MAX_MODEL_BYTES = 500_000_000

_HEIGHT = 48
_WIDEST = 640
_BEAM = 24
_LEAST_LIKELY = 0.002
_MOST_READINGS = 6
_PLAIN = 0.98  # a reading this likely is not worth a second view
_VIEWS = ((0.12, 1.0), (0.28, 1.3))  # the margin, as a share of the ink's height, and a stretch sideways


def default_model() -> Path | None:
    """The recognition model inside the installed RapidOCR. None without the extra."""
    package = find_spec("rapidocr")
    if not (package and package.origin and find_spec("onnxruntime")):
        return None
    return max(Path(package.origin).parent.glob("models/PP-OCR*_rec_small.onnx"), default=None)


def model_digest(model: Path | None) -> str:
    """Tells one model's readings from another's. Empty if there is no model."""
    return hashlib.sha256(read_bytes(model, MAX_MODEL_BYTES)).hexdigest()[:16] if model else ""


class Reader:
    def __init__(self, model: Path) -> None:
        if not find_spec("onnxruntime"):
            raise AxialisError(f"{model} cannot be used without the extra 'scan'. Install it first.")
        import onnxruntime

        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.enable_cpu_mem_arena = False  # it would grow with each new width
        options.log_severity_level = 4
        try:
            self._session = onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])
            letters = self._session.get_modelmeta().custom_metadata_map["character"].splitlines()
            # A space counts as CTC's blank: gaps in handwriting mean little.
            self._letters = ["", *(unicodedata.normalize("NFKC", each).strip() for each in letters), ""]
            if self._frames(Image.new("L", (_HEIGHT, _HEIGHT))).shape[1] > len(self._letters):
                raise ValueError("it has more classes than letters")
        except Exception as error:  # onnxruntime's errors share no narrower base
            raise AxialisError(
                f"{model}: this is not a text recognition model in RapidOCR's form: an ONNX file that takes "
                f"pictures {_HEIGHT} pixels high, and lists its letters under 'character'."
            ) from error

    def read(self, ink: Shades) -> tuple[Reading, ...]:
        """The likeliest readings of one line of writing that is cropped tight."""
        likelihood: defaultdict[str, float] = defaultdict(float)
        views = 0
        for margin, stretch in _VIEWS:
            views += 1
            for text, chance in self._spellings(self._frames(_framed(ink, margin, stretch))).items():
                likelihood[as_answer(text)] += chance
            if max(likelihood.values(), default=0) > _PLAIN:
                break
        ranked = sorted(likelihood.items(), key=lambda each: -each[1])
        readings = [Reading(text, round(chance / views, 4)) for text, chance in ranked if text]
        return tuple(each for each in readings[:_MOST_READINGS] if each.confidence >= _LEAST_LIKELY)

    def _frames(self, picture: Image.Image) -> Shades:
        """For each slice of the picture, from the left, the probability of each letter."""
        pixels = np.asarray(picture, np.float32) / 127.5 - 1
        batch = np.broadcast_to(pixels, (1, 3, *pixels.shape)).copy()
        frames: Shades = self._session.run(None, {self._session.get_inputs()[0].name: batch})[0][0]
        return frames

    def _spellings(self, frames: Shades) -> dict[str, float]:
        """A beam search that sums the CTC paths of each text."""
        beams = {("", ""): 1.0}  # by the text so far, and the letter of the last frame
        for frame in frames:
            likely = [(self._letters[n], float(frame[n])) for n in np.nonzero(frame > _LEAST_LIKELY)[0]]
            grown: defaultdict[tuple[str, str], float] = defaultdict(float)
            for (text, last), chance in beams.items():
                for letter, share in likely:
                    grown[text if letter == last else text + letter, letter] += chance * share
            beams = dict(sorted(grown.items(), key=lambda each: -each[1])[:_BEAM])
        texts: defaultdict[str, float] = defaultdict(float)
        for (text, _), chance in beams.items():
            texts[text] += chance
        return texts


@cache
def load_reader(model: Path) -> Reader:
    """Once in each process."""
    return Reader(model)


def _framed(ink: Shades, margin: float, stretch: float) -> Image.Image:
    edge = round(margin * len(ink))
    padded = np.pad(ink, ((edge, edge), (edge + len(ink) // 5,) * 2))
    picture = Image.fromarray((255 * (1 - padded)).astype(np.uint8))
    width = round(_HEIGHT * stretch * picture.width / picture.height)
    return picture.resize((min(max(width, _HEIGHT), _WIDEST), _HEIGHT), Image.Resampling.BILINEAR)
