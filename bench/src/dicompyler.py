"""Times dicompyler-core from the files to the named structures' curves, and prints JSON.

Usage: dicompyler.py RUNS STRUCTURE[,STRUCTURE...] FOLDER...

Each run reads every folder, and measures those of the structures that it has.
"""

import json
import sys
import time
import warnings
from pathlib import Path

warnings.simplefilter("ignore")

import pydicom
from dicompylercore import dvhcalc


def curves(folder, names):
    # Each file is parsed once, which is the fastest way to call the library.
    structures = pydicom.dcmread(folder / "RS.dcm")
    dose = pydicom.dcmread(folder / "RD.dcm")
    rois = [roi for roi in structures.StructureSetROISequence if roi.ROIName in names]
    return [dvhcalc.get_dvh(structures, dose, roi.ROINumber) for roi in rois]


runs, names, *folders = sys.argv[1:]
seconds = []
for _ in range(int(runs)):
    start = time.perf_counter()
    for folder in folders:
        curves(Path(folder), names.split(","))
    seconds.append(time.perf_counter() - start)
print(json.dumps({"seconds": seconds}))
