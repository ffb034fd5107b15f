"""SciPy as a peer, with the command line that native.h describes. It computes in double."""

import sys
import timeit
import warnings

import numpy as np
from scipy.spatial.transform import Rotation

mode, precision, source = sys.argv[1:4]
dtype = np.float32 if precision == "float" else np.float64
rotations = Rotation.from_quat(np.fromfile(source, dtype).reshape(-1, 4))
warnings.simplefilter("ignore")  # It warns at gimbal lock.
if mode == "angles":
    rotations.as_euler("xyz").astype(dtype).tofile(sys.argv[4])
else:
    best = min(timeit.repeat(lambda: rotations.as_euler("xyz"), number=1, repeat=200))
    print(f"{best * 1e9 / len(rotations):.3f}")
