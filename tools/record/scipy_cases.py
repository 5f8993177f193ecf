"""Records SciPy's answers for test/linalg/scipy.test.ts: python3 tools/record/scipy_cases.py"""

import json
import math
import warnings
from pathlib import Path

import numpy as np
import scipy
from scipy import linalg as sl

warnings.simplefilter("ignore")
rng = np.random.default_rng(1)
cases = []


def encode(x):
    x = np.asarray(x)
    if x.ndim > 0:
        return [encode(item) for item in x]
    return {"re": float(x.real), "im": float(x.imag)} if np.iscomplexobj(x) else float(x)


def record(name, what, f, *args, tolerance=1e-12, field=None):
    """The tolerance is on the error in the Frobenius norm, relative to the answer's."""
    args = [np.asarray(x) + 0.0 for x in args]
    cases.append(dict(name=name, what=what, args=encode_all(args), field=field, answer=encode(f(*args)), tolerance=tolerance))


def encode_all(args):
    return [encode(x) for x in args]


def jordan(n, value):
    return value * np.eye(n) + np.eye(n, k=1)


for kind in ("real", "complex"):

    def draw(m, n):
        parts = rng.integers(-99, 100, (2, m, n)) / 32
        return parts[0] if kind == "real" else parts[0] + 1j * parts[1]

    a, b, c, tall = draw(5, 5), draw(5, 5), draw(5, 2), draw(7, 4)
    h, r = a @ a.conj().T + np.eye(5), c.conj().T @ c
    record("solve", kind, sl.solve, a, c)
    record("inv", kind, sl.inv, a)
    record("det", kind, sl.det, a)
    record("lu", kind, lambda x: sl.lu(x)[2], a, field="U")
    record("cholesky", kind, lambda x: sl.cholesky(x, lower=True), h, field="L")
    record("ldl", kind, lambda x: sl.ldl(x)[0], a + a.conj().T, field="L")
    record("ldl", kind, lambda x: sl.ldl(x)[1], a + a.conj().T, field="D")
    record("eigvalsh", kind, sl.eigvalsh, h)
    record("hessenberg", kind, sl.hessenberg, a, field="H")
    record("polar", kind, lambda x: sl.polar(x)[1], tall, field="P")
    record("pinv", kind, sl.pinv, tall)
    record("lstsq", kind, lambda x, y: sl.lstsq(x, y)[0], tall, draw(7, 2), field="x")
    record("kron", kind, np.kron, c, r)
    for name in ("expm", "logm", "sqrtm"):
        record(name, kind, getattr(sl, name), a)
    record("solveSylvester", kind, sl.solve_sylvester, a, r, c)
    record("solveContinuousLyapunov", kind, sl.solve_continuous_lyapunov, a, b)
    record("solveDiscreteLyapunov", kind, sl.solve_discrete_lyapunov, a / 8, b)
    record("solveContinuousAre", kind, sl.solve_continuous_are, b, c, h, r, tolerance=1e-11)
    record("solveDiscreteAre", kind, sl.solve_discrete_are, b / 4, c, h, r, tolerance=1e-11)

for what, a, tolerance in [
    ("Moler and Van Loan's example", [[-49, 24], [-64, 31]], 1e-12),
    ("stiff", [[-494.08845191, 0, 0], [12566.3706, -12566.3706, 0], [0, 1, -0.5]], 1e-12),
    ("a stiff chain of reactions", [[-0.04, 1e4, 0], [0.04, -1.3e4, 1], [0, 3e3, -1]], 1e-11),
    ("prone to overscaling", [[1, 1e17], [0, -1]], 1e-14),
    ("a hump", [[-1, 1e3, 0], [0, -2, 1e3], [1e-9, 0, -3]], 1e-11),
    ("nilpotent", np.diag([6, 6, 6], 1), 1e-15),
    ("large enough for estimated norms", np.eye(70, k=1) * 9 - np.eye(70, k=-1) - np.eye(70), 1e-12),
]:
    if len(a) < 70:
        record("expm", what, sl.expm, a, tolerance=tolerance)
    else:
        record("expm", what, lambda x: sl.expm(x)[:2], a, tolerance=tolerance, field="first rows")

# SciPy 1.17 has no correct digit in the first of these and 11 in the second, so their closed forms are recorded.
nilpotent = np.triu(np.full((8, 8), 1e4), 1)
series = sum(np.linalg.matrix_power(nilpotent, k) / math.factorial(k) for k in range(8))
record("expm", "highly non-normal, in closed form", lambda _: series / np.e, nilpotent - np.eye(8), tolerance=1e-13)
turn = [[np.cos(1e3), np.sin(1e3)], [-np.sin(1e3), np.cos(1e3)]]
record("expm", "a fast rotation, in closed form", lambda _: turn, [[0, 1e3], [-1e3, 0]])

for name in ("logm", "sqrtm"):
    f = getattr(sl, name)
    record(name, "a negative eigenvalue", f, [[1, 2], [3, 4]])
    record(name, "a negative eigenvalue beside a complex pair", f, [[-2, 1, 0], [0, 1, 3], [0, -3, 1]])
    record(name, "a Jordan block", f, jordan(6, 0.25))
    record(name, "a negative Jordan block", f, jordan(4, -3))
    record(name, "a rotation by nearly pi", f, [[np.cos(3.14), -np.sin(3.14)], [np.sin(3.14), np.cos(3.14)]])
    record(name, "close eigenvalues, large coupling", f, np.triu(np.full((4, 4), 3e4), 1) + np.diag([0.32346, 0.30089, 0.3221, 0.30744]))
    record(name, "near the identity", f, np.eye(3) + 1e-9 * np.triu(np.ones((3, 3))))
record("sqrtm", "singular", sl.sqrtm, [[0, 1], [0, 4]])

record("solveContinuousAre", "badly scaled", sl.solve_continuous_are, [[0, 1e6], [0, 0]], [[0], [1]], np.eye(2), [[1]], tolerance=1e-11)
record("solveContinuousAre", "cheap control", sl.solve_continuous_are, [[0, 1], [2, -1]], [[0], [1]], np.eye(2), [[1e-10]], tolerance=1e-9)
record("solveDiscreteAre", "a singular R", sl.solve_discrete_are, [[2, -1], [1, 0]], [[1], [0]], [[0, 0], [0, 1]], [[0]])
record("solveDiscreteAre", "a singular A", sl.solve_discrete_are, [[0, 1e6], [0, 0]], [[0], [1]], np.eye(2), [[1]])

lines = ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases)
target = Path(__file__).parents[2] / "test/linalg/scipy.json"
target.write_text(f'{{"source":"SciPy {scipy.__version__}","cases":[\n{lines}\n]}}\n')
