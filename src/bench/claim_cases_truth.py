"""Finds the truth of a case by numbers alone, to confirm the truth that it was built to have."""
import math
import re
from fractions import Fraction

from mpmath import mp

from claim_cases_values import CLOSE, NoValue, Reader, Unsure, gap

APART = 1e-7
SERIES_DIGITS = 24
SECTION = "E", "I", "A", "rho", "L"


def points(case, chance):
    """The witnesses, points just inside the corners of the ranges, and two more."""
    named = set(re.findall(r"\w+", f"{case.quantity} {case.printed}")) | set(case.ranges)
    free = [symbol for symbol in ("a", "b", "r", "N", "omega") if symbol in named and symbol not in case.at]
    if case.series:
        free.remove(case.series[0])
    corners = [[(0.003, 0.997)[corner >> place & 1] for place in range(len(free))] for corner in range(2 ** len(free))]
    inner = [[chance.random() for _ in free] for _ in range(2 if free else 0)]
    found = list(case.witnesses)
    for shares in corners + inner:
        point = {"r": 0, **{symbol: chance.uniform(0.5, 2) for symbol in SECTION}}
        for symbol, share in zip(free, shares):
            low, high = case.ranges.get(symbol, (-math.inf, math.inf))
            low = min(-3, high - 1) if low == -math.inf else low
            high = max(3, low + 1) if high == math.inf else high
            point[symbol] = float(low) + share * float(high - low)
        found.append(point)
    return [{symbol: mp.mpf(Fraction(value).numerator) / Fraction(value).denominator for symbol, value in point.items()} for point in found]


def remainders(case, quantity, printed, point):
    """The difference over the last power, on each side of 0 that the range reaches. It vanishes if the series agree."""
    symbol, through = case.series
    low, high = case.ranges.get(symbol, (-1, 1))
    for side in [-1] * (low < 0) + [1] * (high > 0):
        with mp.workdps(SERIES_DIGITS * through + 70):
            near = {**point, symbol: side * mp.mpf(10) ** -SERIES_DIGITS}
            remainder = abs(quantity(near) - printed(near)) / abs(near[symbol]) ** through
        yield remainder


def faults(case, quantity, printed, point):
    """How far the claim is from holding at the point."""
    if case.series:
        return list(remainders(case, quantity, printed, point))
    ours, theirs = quantity(point), printed(point)
    if case.relation:
        return [max(0, (theirs - ours) * (1 if case.relation == "greater" else -1))]
    return [gap(ours, theirs)]


def observed(case, chance):
    """`true`, `false` or `void`, or None if the numbers leave a doubt."""
    with mp.workdps(case.digits):
        reader = Reader(case)
        quantity, printed = reader.side(case.quantity), reader.side(case.printed)
        try:
            found = [fault for point in points(case, chance) for fault in faults(case, quantity, printed, point)]
        except NoValue:
            return "void"
        except (Unsure, ZeroDivisionError):
            return None
    if not all(map(mp.isfinite, found)):
        return None
    return "true" if max(found) < CLOSE else "false" if max(found) > APART else None
