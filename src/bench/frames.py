"""The plane frames that the benchmark runs, as models in JSON."""
import json
import random


def write(path, bays, storeys, tapered, **analysis):
    """A concrete frame of (2 bays + 1) storeys members under a side load; if tapered, no two are alike."""
    chance = random.Random(1)

    def member(start, end):
        depth = [chance.uniform(0.5, 0.7), chance.uniform(0.3, 0.45)] if tapered else [0.5, 0.5]
        section = {"shape": "rectangle", "width": 0.3, "depth": depth}
        return {"type": "beam", "nodes": [start, end], "material": "concrete", "section": section}

    levels, lines = range(1, storeys + 1), range(bays + 1)
    model = {
        "materials": {"concrete": {"E": 3e10, "rho": 2500}},
        "nodes": {f"{i}-{j}": [6 * i, 3.5 * j] for j in range(storeys + 1) for i in lines},
        "members": [member(f"{i}-{j - 1}", f"{i}-{j}") for j in levels for i in lines]
        + [member(f"{i}-{j}", f"{i + 1}-{j}") for j in levels for i in range(bays)],
        "supports": {f"{i}-0": "fixed" for i in lines},
        "loads": [{"node": f"0-{storeys}", "fx": 1e4}],
        "output": [f"0-{storeys}.ux"],
        **analysis,
    }
    path.write_text(json.dumps(model), encoding="utf-8")
    return path
