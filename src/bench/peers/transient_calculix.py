"""Example 1 of the 1987 paper in CalculiX (Debian's calculix-ccx). Arguments: elements, time steps.

Prints the wall time and the largest error relative to the peak of the reference history.
"""
import pathlib
import re
import subprocess
import sys
import tempfile
import time
import numpy as np

elements, steps, duration = int(sys.argv[1]), int(sys.argv[2]), 0.0033
deck = ["*NODE,NSET=ALL"]
for i, x in enumerate(np.linspace(0, 15, elements + 1)):
    h = 0.5 + 2 * max(x - 5, 0) / 10
    deck += [f"{4 * i + j + 1},{x:.9f},{y * h:.9f},{z}" for j, (y, z) in enumerate(((-.5, 0), (.5, 0), (.5, 1), (-.5, 1)))]
deck += ["*ELEMENT,TYPE=C3D8,ELSET=BAR"] + [f"{i + 1}," + ",".join(str(4 * i + j + 1) for j in range(8)) for i in range(elements)]
deck += ["*EQUATION"]  # plane sections, so that the bricks model the same one-dimensional rod
for i in range(1, elements + 1):
    for j in (2, 3, 4):
        deck += ["2", f"{4 * i + j},1,1.,{4 * i + 1},1,-1."]
tip = 4 * elements + 1
deck += ["*NSET,NSET=TIP", str(tip), "*MATERIAL,NAME=M", "*ELASTIC", "1.e7,0.", "*DENSITY", "0.002",
         "*SOLID SECTION,ELSET=BAR,MATERIAL=M", "*BOUNDARY", "ALL,2,3"] + [f"{j},1,1" for j in (1, 2, 3, 4)]
deck += ["*STEP,INC=1000000", "*DYNAMIC,DIRECT,ALPHA=0.", f"{duration / steps:.9e},{duration}", "*CLOAD", f"{tip},1,1.e6",
         "*NODE PRINT,NSET=TIP", "U", "*END STEP"]
with tempfile.TemporaryDirectory() as folder:
    pathlib.Path(folder, "bar.inp").write_text("\n".join(deck) + "\n")
    start = time.time()
    subprocess.run(["ccx", "bar"], cwd=folder, stdout=subprocess.DEVNULL, check=True)
    wall = time.time() - start
    found = np.array(re.findall(r"time\s+(\S+)\s+\d+\s+(\S+)", pathlib.Path(folder, "bar.dat").read_text()), float)
reference = np.loadtxt(pathlib.Path(__file__).parents[2] / "test/resources/reference/stepped-bar-history.csv", delimiter=",", skiprows=1)
error = abs(np.interp(reference[1:, 0], found[:, 0], found[:, 1]) - reference[1:, 1]).max() / reference[:, 1].max()
print(f"{elements} elements, {steps} steps: {wall:.2f} s, error {error:.1e}")
