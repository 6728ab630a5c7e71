"""Seeded structures on which a transient's error estimate is most likely to fail."""
import math
import random

STEEL = {"E": 2.1e11, "nu": 0.3, "rho": 7850}


class Chance(random.Random):
    def decades(self, low, high):
        return float(f"{math.exp(self.uniform(math.log(low), math.log(high))):.5g}")

    def signed(self, size):
        return self.choice((-1, 1)) * size * round(self.uniform(0.3, 1), 3)

    def history(self, duration, steps, sudden=True):
        """Half of the breaks lie on output instants."""
        def moment():
            return duration * self.randint(1, steps // 2) / steps if self.random() < 0.5 else self.decades(duration / 300, duration / 2)

        count = self.choice((30, 2 * steps))
        even = [duration * i / count for i in range(count + 1)]
        uneven = [0] + sorted(round(self.uniform(0, duration), 6) for _ in range(self.choice((3, 30))))
        gentle = [{"ramp": moment()}, {"halfSine": moment()}, {"sine": self.decades(1 / duration, 60 / duration)},
                  *({"points": [[t, round(self.gauss(0, 1), 3) if t else 0] for t in times]} for times in (even, uneven))]
        late = moment()
        return self.choice(gentle + sudden * ["step", "step", "step", {"pulse": moment()}, {"points": [[late, 0], [late, 1]]}])


def platform(chance, timing):
    """Nearly equal fast oscillators on a slow mass, with forces that nearly cancel."""
    omega, mass, count = chance.decades(100, 2e4), chance.decades(1e-4, 0.1), chance.randint(2, 5)
    spread, ratio = chance.choice((0, 1e-4, 1e-3, 1e-2)), chance.choice((0, 0, 1e-4, 1e-2))
    names = [f"m{i}" for i in range(count)]
    push, history = chance.decades(1, 1e3), chance.history(**timing)
    return {
        "materials": {"m": {"E": 39.5, "rho": chance.choice((0, 0, 1e-6))}},
        "nodes": {name: [i] for i, name in enumerate(["g", "a", *names])},
        "members": [{"id": "e", "type": "bar", "nodes": ["g", "a"], "material": "m", "section": {"A": 1}}],
        "supports": {"g": "fixed"},
        "masses": [{"node": "a", "mass": 1}] + [{"node": name, "mass": mass} for name in names],
        "springs": [{"nodes": ["a", name], "ux": mass * omega**2 * (1 + spread * chance.random())} for name in names],
        "dashpots": [{"nodes": ["a", name], "ux": 2 * ratio * mass * omega} for name in names if ratio],
        "loads": [{"node": "a", "fx": 1 - push, "history": history}, {"node": "m0", "fx": push, "history": history}],
        "output": chance.sample(["m1.ux", "m1.ux", "m0.ux", "a.ux", "m1.vx", "g.fx"], 1),
    }


def chain(chance, timing):
    """Masses and springs over several decades, with dashpots, impulses and a moving support."""
    names = ["g"] + [f"m{i}" for i in range(chance.randint(2, 9))]
    masses = {name: chance.decades(1e-3, 1) for name in names[1:]}
    pairs = [[chance.choice(names[1:i + 1]), names[i + 1]] for i in range(1, len(names) - 1)]
    rates = [chance.decades(5, 3000) for _ in range(2)]
    ratio = chance.choice((0, 0, 1e-3, 0.05, 2))
    loads = [{"node": chance.choice(names[1:]), "fx": chance.signed(1), "history": chance.history(**timing)} for _ in range(2)]
    loads += chance.choice(([], [{"node": names[-1], "fx": 0.01, "history": "impulse"}],
                            [{"node": "g", "fx": chance.decades(1e-4, 1), "history": chance.history(**timing)}],
                            [{"node": "g", "ux": 0.01, "history": chance.history(**timing, sudden=False)}]))
    return {
        "materials": {"m": {"E": chance.decades(10, 1e3), "rho": 0}},
        "nodes": {name: [i] for i, name in enumerate(names)},
        "members": [{"id": "e", "type": "bar", "nodes": names[:2], "material": "m", "section": {"A": 1}}],
        "supports": {"g": "fixed"},
        "masses": [{"node": name, "mass": mass} for name, mass in masses.items()],
        "springs": [{"nodes": pair, "ux": masses[pair[1]] * chance.choice(rates) ** 2} for pair in pairs],
        "dashpots": [{"nodes": pair, "ux": 2 * ratio * masses[pair[1]] * min(rates)} for pair in pairs if ratio],
        "loads": loads,
        "output": chance.sample([names[-1] + ".ux", names[-1] + ".vx", "m0.ux", "g.fx", "e.b.fx"], chance.randint(1, 2)),
    }


def crowd(chance, timing):
    """Two weakly joined rows of masses on a slow platform, with all their modes in one fast octave.

    One row is loaded and the other watched, so their modes cancel in pairs. Or the first row is a
    faint crowd, behind which two more oscillators beat, in that octave or far above it.
    """
    omega, mass, count = chance.decades(1e4, 5e5) / timing["duration"], chance.decades(1e-7, 1e-5), chance.choice((30, 60, 100))
    join, history, twin = chance.decades(1, 10) / omega / timing["duration"], chance.history(**timing), chance.random() < 0.5
    rows = [[f"{row}{i}" for i in range(count)] for row in ("pq" if twin else "p")]
    springs = [(["a", name], 1) for row in rows for name in row] + [(list(pair), 0.7) for row in rows for pair in zip(row, row[1:])]
    if twin:
        springs += [(list(pair), join) for pair in zip(*rows)]
        loaded, watched = chance.choice(rows[0]), chance.choice(rows[1])
    else:
        loaded, watched, rate = "b", "c", chance.choice((1.5, 1.5, 6))
        rows.append([loaded, watched])
        springs += [(["a", loaded], rate**2), (["a", watched], rate**2), ([loaded, watched], join * rate)]
        springs += [([name, "p0"], join) for name in rows[1]]
    names = [name for row in rows for name in row]
    push, stir = (float(f"{chance.decades(*span) * mass * omega**2:.3g}") for span in ((5e-5, 2e-3), (1e-3, 0.1)))
    forces = [(loaded, push), ("a", 1 - push)] + ([] if twin else [("p0", stir), ("a", -stir)])
    return {
        "materials": {"m": {"E": 39.5, "rho": 0}},
        "nodes": {name: [i] for i, name in enumerate(["g", "a", *names])},
        "members": [{"id": "e", "type": "bar", "nodes": ["g", "a"], "material": "m", "section": {"A": 1}}],
        "supports": {"g": "fixed"},
        "masses": [{"node": "a", "mass": 1}] + [{"node": name, "mass": mass} for name in names],
        "springs": [{"nodes": ends, "ux": share * mass * omega**2} for ends, share in springs],
        "loads": [{"node": node, "fx": force, "history": history} for node, force in forces],
        "output": [watched + ".ux"],
    }


def beam(name, ends, **more):
    section = {"A": 0.01, "I": 1e-4, "As": 0.004}
    return {"id": name, "type": "beam", "nodes": ends, "material": "m", "section": section, **more}


def damped(chance):
    return {"m": {**STEEL, "kelvin": chance.choice((0, 0, 1e-6, 1e-5, 1e-4, 1e-2))}}


def outputs(chance, materials, smooth, rough):
    """Without damping, no mesh gives the rough ones to the digits that a reference needs."""
    return chance.sample(smooth + (rough if materials["m"]["kelvin"] >= 1e-5 else []), chance.randint(1, 2))


def cantilever(chance, timing):
    """A tip mass, and an axial force up to 0.999 of the buckling load."""
    materials, at = damped(chance), chance.choice((0.5, 1, 2, 3))
    buckling = math.pi**2 * STEEL["E"] * 1e-4 / 64
    load = chance.choice(({"member": "e", "at": at, "point": {"fy": -1e3}}, {"member": "e", "uniform": {"fy": -1e3}},
                          {"node": "b", "mz": 1e3}, {"groundAcceleration": [0, 1]}))
    return {
        "materials": materials,
        "nodes": {"a": [0, 0], "b": [4, 0]},
        "members": [beam("e", ["a", "b"], N=buckling * chance.choice((0, 0.9, 0.99, 0.999)), viscous=chance.choice((0, 0, 50)))],
        "supports": {"a": "fixed"},
        "masses": [{"node": "b", "mass": chance.decades(10, 2e4)}],
        "loads": [{**load, "history": chance.history(**timing)}],
        "output": outputs(chance, materials, ["b.uy", "b.rz", "e@1.5.uy"], ["b.vy", "a.mz", "a.fy", "e@1.5.mz"]),
    }


def twins(chance, timing):
    """Two nearly equal arms on one post, of which one is loaded and the other watched."""
    materials, arm, history = damped(chance), chance.decades(0.3, 2), chance.history(**timing)
    post = beam("post", ["g", "a"], section={"A": 0.05, "I": chance.decades(1e-4, 1e-2)})
    return {
        "materials": materials,
        "nodes": {"g": [0, 0], "a": [0, 3], "l": [-arm, 3], "r": [arm * (1 + chance.choice((0, 1e-4, 1e-2))), 3]},
        "members": [post, beam("left", ["a", "l"]), beam("right", ["a", "r"])],
        "supports": {"g": "fixed"},
        "masses": [{"node": "a", "mass": chance.decades(1e3, 1e5), "inertia": chance.decades(1e3, 1e5)}],
        "loads": [{"node": "l", "fy": 1e3, "history": history},
                  {"node": "a", "fy": -1e3, "mz": 1e3 * arm * chance.choice((0.9, 0.99)), "history": history}],
        "output": outputs(chance, materials, ["r.uy", "r.rz", "a.ux"], ["r.vy", "g.mz", "right.a.mz"]),
    }


def portal(chance, timing):
    """Tapered columns and a girder that may deform in shear, under two histories or an initial motion."""
    materials = damped(chance)
    column = {"taper": {"r": chance.choice((-0.4, 0.5, 1)), "m": chance.choice((1, 2))}}
    girder = {"type": chance.choice(("beam", "timoshenko"))}
    if chance.random() < 0.3:
        girder["initial"] = {"uy": "1e-6*x^3*(L-x)^3", "velocity": {"uy": "1e-3*x^2*(L-x)^2"}}
    return {
        "materials": materials,
        "nodes": {"a": [0, 0], "b": [0, 3], "c": [5, 3], "d": [5, 0]},
        "members": [beam("left", ["a", "b"], **column), beam("top", ["b", "c"], **girder),
                    beam("right", ["d", "c"], **column)],
        "supports": {"a": "fixed", "d": chance.choice(("fixed", "pinned"))},
        "masses": [{"node": node, "mass": chance.decades(100, 1e4)} for node in "bc"],
        "loads": [{"node": "b", "fx": chance.signed(1e3), "history": chance.history(**timing)},
                  {"member": "top", "uniform": {"fy": chance.signed(1e3)}, "history": chance.history(**timing)}],
        "output": outputs(chance, materials, ["c.ux", "c.uy", "b.rz", "top@2.uy"], ["c.vx", "a.fx", "a.mz", "top.a.fy", "left@1.stress"]),
    }


def rod(chance, timing):
    """A tapered bar or shaft with a flywheel, whose waves a little damping rounds off."""
    kind, move, force, rate = chance.choice((("bar", "ux", "fx", "vx"), ("shaft", "rx", "mx", "wx")))
    materials = {"m": {"E": 1e3, "G": 1e3, "rho": 1, "kelvin": chance.choice((1e-4, 1e-3, 0.1))}}
    return {
        "materials": materials,
        "nodes": {"a": [0], "b": [chance.decades(1, 5)]},
        "members": [{"id": "e", "type": kind, "nodes": ["a", "b"], "material": "m", "section": {"A": 1, "J": 1},
                     "taper": {"r": chance.choice((-0.5, 1, 3)), "m": 1}}],
        "supports": {"a": "fixed"},
        "masses": [{"node": "b", move: chance.decades(0.01, 100)}],
        "loads": [{"node": "b", force: 1, "history": chance.history(**timing)}],
        "output": chance.sample([f"b.{move}", f"b.{rate}", f"a.{force}", f"e@0.5.{move}", f"e@0.5.{force}"], 2),
    }


FAMILIES = platform, chain, cantilever, twins, platform, chain, cantilever, portal, rod


def structure(seed):
    """The model of one seed, as its file would hold it."""
    chance, family = Chance(seed), crowd if seed % 7 == 6 else FAMILIES[seed % len(FAMILIES)]
    timing = {"duration": chance.choice((0.5, 1, 2, 4, 10)), "steps": chance.choice((20, 50, 64, 100))}
    model = {key: value for key, value in family(chance, timing).items() if value}
    return {"title": f"{family.__name__} {seed}", **model, "transient": {**timing, "tolerance": chance.choice((1e-2, 1e-3, 1e-3, 1e-4, 1e-5))}}
