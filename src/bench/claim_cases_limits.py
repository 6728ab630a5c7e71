"""Claims at singular points, by `at` and `subs`. A limit exists only if every side and every path gives the same."""
from claim_cases import Case, Number, pinned, plain, polynomial, put, shifted


def removable(chance):
    g, centre, order = chance.block(), chance.centre(), chance.randint(1, 3)
    x, scale = shifted("a", centre), chance.choice(("", "b*"))
    vanishing = put(chance.choice(("#", "#", "sin(#)", "exp(#) - 1", "log(1 + #)", "tanh(#)", "2*(sqrt(1 + #) - 1)")), x)
    if chance.often(0.25):
        return pinned(chance, plain(chance, f"({g('a')} - {g(centre)})/{vanishing}", g.slope(centre)), centre)
    quantity = f"({g(scale + x)} - {polynomial(g.taylor[:order], scale + x)})/{vanishing}^{order}"
    right = f"{Number(g.taylor[order])}" + (f"*b^{order}" if scale else "")
    return pinned(chance, plain(chance, quantity, right, ranges=chance.ranges("b") if scale else {}), centre)


# With what one side, or the mean of both, would suggest.
NO_LIMIT = [("abs(#)/#", (1, -1, 0)), ("#/sqrt(#^2)", (1, -1)), ("1/(1 + exp(1/#))", (0, 1)), ("tanh(1/#)", (1, -1)),
            ("sin(1/#)", (0,)), ("exp(-1/#)", (0,)), ("sqrt(2 - 2*cos(#))/#", (1, -1)), ("sin(#)/abs(#)", (1, -1)),
            ("sqrt(#)*sqrt(1/#)", (1, -1)), ("log(#^2) - 2*log(#)", (0,)), ("(exp(abs(#)) - 1)/#", (1, -1)),
            ("sqrt(#^2 + #^4)/#", (1, -1)), ("cos(#)/#^2", (0, 1)), ("log(abs(#))", (0,))]
LIMIT = [("#*sin(1/#)", 0), ("exp(-1/#^2)", 0), ("#*log(abs(#))", 0), ("#*log(#)", 0), ("#^2/abs(#)", 0),
         ("abs(sin(#))/abs(#)", 1), ("(abs(#)/#)^2", 1), ("sin(sqrt(#))/sqrt(#)", 1), ("sin(abs(#))/sqrt(#^2)", 1),
         ("(1 - cos(#))/abs(#)", 0), ("tanh(1/#^2)", 1), ("log(1 + abs(#))/abs(#)", 1), ("(1 + #)^(1/#)", "exp(1)")]


def dressed(chance, core, value, centre):
    """A smooth factor or term around the singular core, and the same around its value."""
    g, x = chance.primitive(), shifted("a", centre)
    value = Number(value) if isinstance(value, int) else value
    return chance.choice(((core, f"{value}"), (f"{g(x)}*{core}", f"{g(0)}*{value}"), (f"{g('a')} + {core}", f"{g(centre)} + {value}")))


def by_side(chance):
    centre = chance.centre()
    if chance.often(0.4):
        template, values = chance.choice(NO_LIMIT)
        case = Case("void", *dressed(chance, put(template, shifted("a", centre)), chance.choice(values), centre))
    else:
        template, value = chance.choice(LIMIT)
        case = plain(chance, *dressed(chance, put(template, shifted("a", centre)), value, centre))
    return pinned(chance, case, centre)


# The limit with x first, that with y first, and whether every path gives the same.
PATHS = [("{x}/({x} + {y})", 0, 1, False), ("({x}^2 - {y}^2)/({x}^2 + {y}^2)", -1, 1, False),
         ("{x}*{y}/({x}^2 + {y}^2)", 0, 0, False), ("{x}^2*{y}/({x}^4 + {y}^2)", 0, 0, False), ("{x}*{y}/({x} + {y})", 0, 0, False),
         ("abs({x})/sqrt({x}^2 + {y}^2)", 0, 1, False), ("sin({x} - {y})/({x} + {y})", -1, 1, False),
         ("{x}^2*{y}/({x}^2 + {y}^2)", 0, 0, True), ("sin({x}*{y})/({x}*{y})", 1, 1, True),
         ("sin({x}^2 + {y}^2)/({x}^2 + {y}^2)", 1, 1, True), ("({x}^3 + {y}^3)/({x}^2 + {y}^2)", 0, 0, True),
         ("(exp({x}) - exp({y}))/({x} - {y})", 1, 1, True), ("{x}*{y}/(abs({x}) + abs({y}))", 0, 0, True),
         ("sin({x})*log(1 + {y})/({x}*{y})", 1, 1, True)]


def by_path(chance):
    template, a_first, b_first, exists = chance.choice(PATHS)
    at = {"a": chance.centre(), "b": chance.centre()}
    core = "(" + template.format(x=shifted("a", at["a"]), y=shifted("b", at["b"])) + ")"
    inner, outer, value = chance.choice((("a", "b", a_first), ("b", "a", b_first)))
    quantity, printed = dressed(chance, core, value, at["a"])
    # One `subs` inside another says which limit comes first, and `at` does not.
    if chance.often(0.3):
        return plain(chance, f"subs(subs({quantity}, {inner}, {at[inner]}), {outer}, {at[outer]})", printed)
    return plain(chance, quantity, printed, at=at) if exists else Case("void", quantity, printed, at=at)


FAMILIES = {"limit-removable": removable, "limit-by-side": by_side, "limit-by-path": by_path}
