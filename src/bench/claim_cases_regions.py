"""Identities and inequalities that fail in a part of their ranges only: on a branch, in a small hole, or in a valley."""
import math

from claim_cases import KERNELS, Case, Number, declared, put, shifted, sided

# With the pairs of signs of a and b for which each fails.
LAWS = [("sqrt(a)*sqrt(b)", "sqrt(a*b)", [(-1, -1)]), ("log(a*b)", "log(a) + log(b)", [(-1, -1)]),
        ("sqrt(a/b)", "sqrt(a)/sqrt(b)", [(1, -1)]), ("log(a/b)", "log(a) - log(b)", [(1, -1)]),
        ("(a*b)^(1/3)", "a^(1/3)*b^(1/3)", [(-1, -1)]), ("abs(a + b)", "abs(a) + abs(b)", [(1, -1), (-1, 1)]),
        ("sqrt(a^2*b)", "a*sqrt(b)", [(-1, 1), (-1, -1)]), ("sqrt(a^2*b^2)", "a*b", [(1, -1), (-1, 1)]),
        ("sqrt(a^2*b)", "abs(a)*sqrt(b)", []), ("log(a^2*b)", "2*log(abs(a)) + log(b)", []), ("exp(log(a) + log(b))", "a*b", [])]


def branches(chance):
    g = chance.primitive()
    if chance.often():
        kernel, centre, operator = chance.choice(KERNELS), chance.centre(), chance.choice(("*", " + "))
        texts = [g("a") + operator + put(form, shifted("a", centre)) for form in (kernel.template, *kernel.forms)]
        return sided(chance, *texts, centre=centre, pin=0.15)
    *sides, failing = chance.choice(LAWS)
    chance.shuffle(sides)
    spans = {"a": chance.span(), "b": chance.span()}
    fails = any(all(low < 0 if sign < 0 else high > 0 for sign, (low, high) in zip(signs, spans.values())) for signs in failing)
    factor = chance.choice(("", f"{g('a')}*"))
    return Case("false" if fails else "true", *(f"{factor}({side})" for side in sides), ranges=declared(spans))


def pit(chance):
    """A formula that is 0 at one point and positive elsewhere, that point, and ranges around it."""
    point = {symbol: Number(chance.randint(-40, 40), chance.choice((10, 13, 23))) for symbol in "ab"}
    x, y, steep = shifted("a", point["a"]), shifted("b", point["b"]), chance.choice((10, 100, 1000))
    depth = chance.choice((f"{x}^2 + {chance.positive()}*{y}^2", f"abs({x}) + abs({y})", f"{steep}*({y} - {x}^2)^2 + {x}^2",
                           f"{steep}*({y} - {chance.signed()}*{x})^2 + ({x} + {y})^2/4 + {x}^2",
                           f"{steep}*({y} - sin({chance.signed()}*{x}))^2 + {x}^2", f"cosh({x}) - 1 + {y}^2", f"{x}^2"))
    point = {symbol: value for symbol, value in point.items() if symbol == "a" or y in depth.replace("abs", "")}
    spans = {symbol: chance.choice(((value - chance.positive(), value + chance.positive()), (Number(-5), Number(5)),
                                    (-math.inf, math.inf))) for symbol, value in point.items()}
    return depth, point, declared(spans)


def small_region(chance):
    depth, point, ranges = pit(chance)
    kernel = chance.choice([kernel for kernel in KERNELS if kernel.order <= 1 and "sinh" not in kernel.forms[0]])
    hole = chance.often()
    argument = f"{depth} {'-' if hole else '+'} 1/{chance.choice((100, 1000, 10000, 100000))}"
    return Case("false" if hole else "true", put(kernel.template, argument), put(kernel.forms[0], argument), ranges=ranges,
                witnesses=[point])


def valley(chance):
    depth, point, ranges = pit(chance)
    floor, margin = chance.centre(), Number(chance.choice((-1, 1)), chance.choice((10, 100, 1000)))
    rise = put(chance.choice(("#", "#", "log(1 + #)", "sqrt(1 + #) - 1", "#/(1 + #)", "1 - exp(-1000*#)")), depth)
    truth = "true" if margin < 0 else "false"
    if chance.often():
        return Case(truth, f"{floor} + {rise}", f"{floor + margin}", relation="greater", ranges=ranges, witnesses=[point])
    return Case(truth, f"{floor} - {rise}", f"{floor - margin}", relation="less", ranges=ranges, witnesses=[point])


FAMILIES = {"branches": branches, "small-region": small_region, "valley": valley}
