"""Times dicompyler-core from the files to the rectum's and the PTV's curves, and prints JSON.

Usage: dicompyler.py FOLDER RUNS
"""

import json
import sys
import time
import warnings
from pathlib import Path

warnings.simplefilter("ignore")

import pydicom
from dicompylercore import dvhcalc


def curves(folder):
    # Each file is parsed once, which is the fastest way to call the library.
    structures = pydicom.dcmread(folder / "RS.dcm")
    dose = pydicom.dcmread(folder / "RD.dcm")
    numbers = {roi.ROIName: roi.ROINumber for roi in structures.StructureSetROISequence}
    return [dvhcalc.get_dvh(structures, dose, numbers[name]) for name in ("Rectum", "PTV")]


seconds = []
for _ in range(int(sys.argv[2])):
    start = time.perf_counter()
    rectum, _ptv = curves(Path(sys.argv[1]))
    seconds.append(time.perf_counter() - start)
print(json.dumps({"seconds": seconds, "rectumMeanGy": float(rectum.mean)}))
