"""Seeded theory files whose coefficients are easy to miss, to overflow or to take for positive."""
import cmath
import math
import random
import re
import typing

KNOWN = ("E", "G", "A", "As", "I", "rho")
SPRINGS = "force/length^2"


class Case(typing.NamedTuple):
    id: str
    kind: str
    title: str
    member: str  # sound, negative-mass, or void if the stiffness has a zero or a pole inside
    fields: dict  # name: dimension
    strain: str
    kinetic: str
    dimensions: dict  # of the new symbols
    values: dict  # of L and all symbols
    s: complex
    features: list  # (place, width) as shares of L

    def theory(self):
        symbols = [name for name in KNOWN if name in self.values] + [f"{{{name}: {unit}}}" for name, unit in self.dimensions.items()]
        fields = ", ".join(f"{name}: {unit}" for name, unit in self.fields.items())
        return f"# {self.title}\nsymbols: [{', '.join(symbols)}]\nfields: {{{fields}}}\nstrain: {self.strain}\nkinetic: {self.kinetic}\n"

    def at(self):
        return ",".join(f"{name}={value:g}" for name, value in self.values.items())

    def s_text(self):
        if self.s.real and self.s.imag:
            return f"{self.s.real:g}{self.s.imag:+g}i"
        return f"{self.s.imag:g}i" if self.s.imag else f"{self.s.real:g}"


class Profile(typing.NamedTuple):
    """A factor that varies along the member. On the `section` it multiplies both energies whole."""
    name: str
    target: str  # stiffness, mass, foundation or section
    formula: str  # in t = x/L and the symbols of `values`
    values: dict
    features: tuple = ()
    member: str = "sound"


def short(number):
    """Four digits, so that the text of a value is all of it."""
    return float(f"{number:.4g}")


class Chance(random.Random):
    def between(self, low, high):
        return short(self.uniform(low, high))

    def decades(self, low, high):
        return short(math.exp(self.uniform(math.log(low), math.log(high))))

    def sign(self):
        return self.choice((-1, 1))

    def target(self):
        return self.choice(("stiffness", "stiffness", "mass", "mass", "foundation", "section"))

    def feature(self):
        """A place and a width. Some places are round, where a product is likely to sample; most are not."""
        place = self.choice((0.25, 0.3, 0.5)) if self.random() < 0.2 else round(self.uniform(0.06, 0.94), 3)
        return place, self.choice((1e-3, self.decades(1e-3, 1e-2), self.decades(1e-2, 5e-2)))


def ordinary(chance, turn):
    c, b = chance.between(0.2, 0.9), chance.between(1, 6)
    return [Profile("linear", chance.target(), "1 + c*t", {"c": 2 * c}),
            Profile("wave", chance.target(), "1 + c*sin(b*t)", {"c": c, "b": b}),
            Profile("exponential", chance.target(), "exp(c*t)", {"c": 2 * c}),
            Profile("parabola", chance.target(), "1 + b*t*(1 - t)", {"b": b}),
            Profile("root", chance.target(), "sqrt(1 + b*t)", {"b": b}),
            Profile("logarithm", chance.target(), "1 + log(1 + b*t)", {"b": b})][turn % 6]


def narrow(chance, turn):
    place, width = feature = chance.feature()
    # A height near 1/width gives the lump as much weight as the rest of the member.
    height, depth = short(chance.decades(0.03, 1) / width), chance.between(0.5, 0.95)
    gaussian, square = f"exp(-b*(t - {place})^2)", short(width ** -2)
    either = chance.choice((height, -depth))
    return [Profile("Gaussian lump", chance.choice(("mass", "mass", "stiffness", "section")), f"1 + c*{gaussian}", {"c": height, "b": square}),
            Profile("Gaussian notch", chance.choice(("stiffness", "section")), f"1 - c*{gaussian}", {"c": depth, "b": square}),
            Profile("pure Gaussian", "foundation", f"c*{gaussian}", {"c": height, "b": square}),
            Profile("Lorentzian", chance.target(), f"1 + c/(1 + b*(t - {place})^2)", {"c": either, "b": square}),
            Profile("sech^2", chance.target(), chance.choice(("1 + c*sech({})^2", "1 + c/cosh({})^2")).format(f"b*(t - {place})"),
                    {"c": either, "b": short(1 / width)})][turn % 5]._replace(features=(feature,))


def steep(chance, turn):
    place, width = feature = chance.feature()
    slope, rate = chance.sign() * short(1 / width), chance.between(6, 20)
    # Stiffness grows and mass decays, or both vary together, so that the waves stay few.
    target, rate = chance.choice((("stiffness", rate), ("mass", -rate), ("section", rate), ("section", -rate)))
    return [Profile("tanh step", chance.target(), f"c + tanh(b*(t - {place}))", {"c": chance.between(1.1, 3), "b": slope}, (feature,)),
            Profile("logistic step", chance.target(), f"1 + c/(1 + exp(-b*(t - {place})))", {"c": chance.decades(0.5, 30), "b": slope}, (feature,)),
            Profile("large exponential", target, "exp(b*t)", {"b": rate})][turn % 3]


def signed(chance, turn):
    place, width = feature = chance.feature()
    return [Profile("change of sign", "mass", "1 + c*t", {"c": -chance.between(1.2, 5)}, member="negative-mass"),
            Profile("change of sign", "foundation", "c*cos(b*t)", {"c": chance.sign() * chance.between(1, 5), "b": chance.between(2, 9)}),
            Profile("negative constant", "foundation", "c", {"c": -chance.decades(0.2, 6)}),
            Profile("negative taper", chance.target(), "(1 + c*t)^b", {"c": -chance.between(0.2, 0.9), "b": chance.choice((-2, -1, 1, 1.5, 2))}),
            Profile("narrow negative dip", "mass", f"1 + c*exp(-b*(t - {place})^2)",
                    {"c": -short(1 + chance.decades(0.03, 2) / width), "b": short(width ** -2)}, (feature,), "negative-mass"),
            Profile("change of sign", "foundation", f"c*(t - {place})", {"c": chance.sign() * chance.between(2, 12)})][turn % 6]


def vanishing(chance, turn):
    place, width = chance.feature()
    gaussian, square, c = f"exp(-b*(t - {place})^2)", short(width ** -2), -short(1 / place)
    name, formula, values = [("double zero", "(1 + c*t)^2", {"c": c}),
                             ("narrow dip through zero", f"1 - c*{gaussian}", {"c": chance.between(1.05, 3), "b": square}),
                             ("pole", "1/(1 + c*t)^2", {"c": c}),
                             ("zero of a cosine", "cos(c*t)^2", {"c": chance.between(1.8, 4.5)}),
                             ("simple zero", "1 + c*t", {"c": c}),
                             ("narrow dip to zero", f"1 - c*{gaussian}", {"c": 1, "b": square}),
                             ("narrow pole", f"1 + c/(t - {place})^2", {"c": short(width ** 2)})][turn % 7]
    return Profile(name, chance.choice(("stiffness", "section")), formula, values, member="void")


class Family(typing.NamedTuple):
    """The energies have gaps, in braces, for the profiles."""
    fields: dict
    strain: str
    kinetic: str
    new: dict = {}  # symbol: (dimension, value)
    bends: bool = False


def rod(chance, values):
    return Family({"u": "length"}, "E*A{stiffness}*u'^2/2", "rho*A{mass}*dot(u)^2/2")


def beam(chance, values):
    return Family({"v": "length"}, "E*I{stiffness}*v''^2/2", "rho*A{mass}*dot(v)^2/2", bends=True)


def timoshenko(chance, values):
    strain = chance.choice(("E*I{stiffness}*theta'^2/2 + G*As*(v' - theta)^2/2", "E*I*theta'^2/2 + G*As{stiffness}*(v' - theta)^2/2"))
    return Family({"v": "length", "theta": "1"}, strain, "rho*A{mass}*dot(v)^2/2 + rho*I*dot(theta)^2/2", bends=True)


def second_mass(chance, values):
    """A spring and a mass whose frequency may lie either side of the rod's lowest."""
    mass = chance.decades(0.2, 2)
    spring = mass * chance.decades(1, 30) * values["E"] * values["A"] / values["L"] ** 2
    return {"k": (SPRINGS, short(spring)), "mu": ("mass/length", short(mass * values["rho"] * values["A"]))}


def coupled_rods(chance, values):
    return Family({"u": "length", "w": "length"}, "E*A{stiffness}*u'^2/2 + G*A*w'^2/2 + k*(u - g*w)^2/2",
                  "rho*A{mass}*dot(u)^2/2 + mu*dot(w)^2/2", {**second_mass(chance, values), "g": ("1", chance.sign() * chance.between(0.5, 1.5))})


def sprung_mass(chance, values, springs="k*(w - u)^2/2", **new):
    return Family({"u": "length", "w": "length"}, "E*A{stiffness}*u'^2/2 + " + springs, "rho*A{mass}*dot(u)^2/2 + mu*dot(w)^2/2",
                  {**second_mass(chance, values), **new})


def untied_mass(chance, values):
    return sprung_mass(chance, values, "k*w^2/2")


def mass_tied_by_zero(chance, values):
    return sprung_mass(chance, values, chance.choice(("k*(w - g*u)^2/2", "k*w^2/2 + g*k*(w - u)^2/2")), g=("1", 0))


def piezoelectric_rod(chance, values):
    # Units of order 1 keep the electric entries from hiding below the tolerance of the elastic ones.
    values["E"] = chance.decades(0.5, 4)
    return Family({"u": "length", "V": "force/length"}, "A{stiffness}*(E*u'^2/2 + e33*u'*V' - eps*V'^2/2)", "rho*A{mass}*dot(u)^2/2",
                  {"e33": ("1", chance.sign() * chance.between(0.2, 1)), "eps": ("length^2/force", chance.between(0.4, 2))})


KINDS = ordinary, narrow, steep, signed, vanishing
# Thirteen shares no factor with the number of kinds or of their profiles, so the combinations come in turn.
FAMILIES = rod, rod, beam, timoshenko, rod, untied_mass, beam, piezoelectric_rod, coupled_rods, rod, mass_tied_by_zero, beam, sprung_mass


def constants(chance):
    length = chance.decades(0.3, 6)
    if chance.random() < 0.4:
        modulus, density, area = chance.decades(1e10, 2.1e11), chance.decades(500, 8000), chance.decades(1e-3, 5e-2)
    else:
        modulus, density, area = (chance.decades(0.3, 8) for _ in range(3))
    return {"E": modulus, "G": short(modulus / chance.uniform(2, 3)), "A": area, "As": short(area * 5 / 6),
            "I": short(area * (length * chance.uniform(0.03, 0.12)) ** 2), "rho": density, "L": length}


def laplace_variable(chance, lowest_frequency):
    size = lowest_frequency * chance.decades(0.15, 2.5)
    turned = cmath.rect(size, chance.sign() * chance.uniform(0.2, 1.5))
    return chance.choice((complex(short(size), 0), complex(0, short(size)), complex(short(turned.real), short(turned.imag))))


def factor(profile, suffix, as_symbols):
    """The profile as text that follows a coefficient, and the values of the symbols that it leaves."""
    words = {"t": "x/L", **{name: name + suffix if as_symbols else f"({value:g})" for name, value in profile.values.items()}}
    text = re.sub(r"\w+", lambda word: words.get(word[0], word[0]), profile.formula)
    return f"*({text})", {name + suffix: short(value) for name, value in profile.values.items() if as_symbols}


def case(seed, index):
    chance = Chance(f"{seed}-{index}")
    kind, maker = KINDS[index % len(KINDS)], FAMILIES[index % len(FAMILIES)]
    values = constants(chance)
    family = maker(chance, values)
    main, further = kind(chance, index // len(KINDS)), ordinary(chance, chance.randrange(6))
    profiles = [main, further] if further.target != main.target and chance.random() < 0.35 else [main]

    # A product may treat a number in the file otherwise than a symbol with that value.
    as_symbols, factors, new = chance.random() < 0.8, {"stiffness": "", "mass": ""}, dict(family.new)
    for profile, suffix in zip(profiles, ("", "2")):
        factors[profile.target], symbols = factor(profile, suffix, as_symbols)
        new.update({name: ("1", value) for name, value in symbols.items()})
    strain, kinetic = family.strain.format(**factors), family.kinetic.format(**factors)

    # The springs that would double the lowest eigenvalue of the uniform clamped member.
    springs = values["E"] * (500 * values["I"] / values["L"] ** 4 if family.bends else 10 * values["A"] / values["L"] ** 2)
    if "foundation" in factors:
        strain += f" + kw{factors['foundation']}*{next(iter(family.fields))}^2/2"
        new["kw"] = SPRINGS, short(springs * chance.decades(0.2, 2))
    if "section" in factors:
        strain, kinetic = (f"{factors['section'][1:]}*({energy})" for energy in (strain, kinetic))

    s = laplace_variable(chance, math.sqrt(springs / (values["rho"] * values["A"])))
    used = {"L", *re.findall(r"\w+", f"{strain} {kinetic}")}
    values = {name: value for name, value in values.items() if name in used} | {name: value for name, (_, value) in new.items()}
    title = f"{maker.__name__.replace('_', ' ')}, {main.name} in the {main.target}"
    return Case(f"{seed}-{index}", kind.__name__, title, main.member, family.fields, strain, kinetic,
                {name: unit for name, (unit, _) in new.items()}, values, s, list(main.features))
