"""Example 1 of the 1987 paper by the same method in NumPy and SciPy, with no error estimate.

It is told the answer, so that it can use the fewest frequencies that reach 1e-4 of the peak.
"""
import pathlib
import timeit
import numpy as np
from scipy.special import ive, kve

DURATION, STEPS, RIGIDITY, SLOWNESS = 0.0033, 330, 0.5e7, np.sqrt(0.002 / 1e7)


def history(count):
    period, instants = 4 * DURATION, 4 * STEPS
    s = (18 + 2j * np.pi * np.arange(count)) / period
    k = s * SLOWNESS
    a, b, decay = 2.5 * k, 12.5 * k, np.exp(-10 * k - 10 * k.real)
    ia, ka = [ive(n, a) * decay for n in (0, 1)], [kve(n, a) for n in (0, 1)]
    ib, kb = [ive(n, b) for n in (0, 1)], [kve(n, b) for n in (0, 1)]
    scale = RIGIDITY * k / (ib[0] * ka[0] - ia[0] * kb[0])
    near = scale * (ia[1] * kb[0] + ka[1] * ib[0]) + RIGIDITY * k / np.tanh(5 * k)
    far = 5 * scale * (ib[1] * ka[0] + kb[1] * ia[0])
    across = scale / a * np.exp(a - b.real)
    terms = 1e6 / s / (far - across**2 / near) * np.exp(-36 * (np.arange(count) / count) ** 16)
    terms[0] /= 2
    folded = np.pad(terms, (0, -count % instants)).reshape(-1, instants).sum(axis=0)
    growth = np.exp(18 * np.arange(STEPS + 1) / instants)
    return 2 / period * growth * (instants * np.fft.ifft(folded))[: STEPS + 1].real


path = pathlib.Path(__file__).parents[2] / "test/resources/reference/stepped-bar-history.csv"
reference = np.loadtxt(path, delimiter=",", skiprows=1)[:, 1]
count = next(n for n in range(661, 100_000, 660) if abs(history(n) - reference).max() < 1e-4 * reference.max())
best = min(timeit.repeat(lambda: history(count), number=1, repeat=30))
print(f"{best * 1e3:.2f} ms with {count} frequencies")
