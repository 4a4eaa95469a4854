"""Clauses 5.3, 6.2.1.1.2 and 7.1.1 of 2014, written for NumPy and for three other engines. Each gives the ratios."""

import json

import numpy as np

CHUNK = 16_384
E = 205_000.0
INPUTS = ("F_y", "K", "L", "L_b", "C_b", "A_g", "r_y", "I_y", "S_x", "Z_x", "J", "C_w", "h_o", "P", "M")
# In the syntax that NumPy and zen-engine share, but for the power and the choice.
STEPS = {
    "F_e": "pi**2*E/(K*L/r_y)**2",
    "F_cr": "where(F_y/F_e <= 2.25; 0.658**(F_y/F_e)*F_y; 0.877*F_e)",
    "P_r": "0.9*F_cr*A_g",
    "M_p": "F_y*Z_x",
    "r_ts": "((I_y*C_w)**0.5/S_x)**0.5",
    "k": "J/(S_x*h_o)",
    "L_p": "1.76*r_y*(E/F_y)**0.5",
    "L_r": "1.95*r_ts*E/(0.7*F_y)*k**0.5*(1 + (1 + 6.76*(0.7*F_y/(E*k))**2)**0.5)**0.5",
    "M_in": "C_b*(M_p - (M_p - 0.7*F_y*S_x)*(L_b - L_p)/(L_r - L_p))",
    "M_el": "C_b*pi**2*E/(L_b/r_ts)**2*(1 + 0.078*k*(L_b/r_ts)**2)**0.5*S_x",
    "M_lt": "where(L_b <= L_r; M_in; M_el)",
    "M_n": "where(L_b <= L_p or M_lt > M_p; M_p; M_lt)",
    "ratio": "where(P/P_r >= 0.2; P/P_r + 8/9*M/(0.9*M_n); P/(2*P_r) + M/(0.9*M_n))",
}


def by_numpy(columns):
    """As one would write it for speed: in chunks, with shared terms kept, and with no checks on any value."""
    ratios = np.empty(len(columns["P"]))
    for start in range(0, len(ratios), CHUNK):
        rows = slice(start, start + CHUNK)
        F_y, K, L, L_b, C_b, A_g, r_y, I_y, S_x, Z_x, J, C_w, h_o, P, M = (columns[name][rows] for name in INPUTS)
        F_e = np.pi**2 * E / (K * L / r_y) ** 2
        P_r = 0.9 * np.where(F_y / F_e <= 2.25, 0.658 ** (F_y / F_e) * F_y, 0.877 * F_e) * A_g
        M_p, r_ts, k = F_y * Z_x, np.sqrt(np.sqrt(I_y * C_w) / S_x), J / (S_x * h_o)
        L_p = 1.76 * r_y * np.sqrt(E / F_y)
        L_r = 1.95 * r_ts * E / (0.7 * F_y) * np.sqrt(k) * np.sqrt(1 + np.sqrt(1 + 6.76 * (0.7 * F_y / (E * k)) ** 2))
        inelastic = C_b * (M_p - (M_p - 0.7 * F_y * S_x) * (L_b - L_p) / (L_r - L_p))
        squared = (L_b / r_ts) ** 2
        elastic = C_b * np.pi**2 * E / squared * np.sqrt(1 + 0.078 * k * squared) * S_x
        M_r = 0.9 * np.where(L_b <= L_p, M_p, np.minimum(np.where(L_b <= L_r, inelastic, elastic), M_p))
        axial, bending = P / P_r, M / M_r
        ratios[rows] = np.where(axial >= 0.2, axial + 8 / 9 * bending, axial / 2 + bending)
    return ratios


def with_openfisca():
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    member = entities.build_entity("member", "members", "Member", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([member])
    common = {"value_type": float, "entity": member, "definition_period": periods.YEAR}

    def formula_of(text):
        text = text.replace(";", ",").replace("L_b <= L_p or M_lt > M_p", "(L_b <= L_p) | (M_lt > M_p)")
        code = compile(text, "formula", "eval")
        constants = {"pi": np.pi, "E": E, "where": np.where}
        names = [name for name in code.co_names if name not in constants]
        return lambda members, period: eval(code, constants | {name: members(name, period) for name in names})

    for name in INPUTS:
        system.add_variable(type(name, (variables.Variable,), dict(common)))
    for name, text in STEPS.items():
        system.add_variable(type(name, (variables.Variable,), {**common, "formula": formula_of(text)}))

    def run(columns):
        simulation = simulations.SimulationBuilder().build_default_simulation(system, len(columns["P"]))
        for name in INPUTS:
            simulation.set_input(name, "2026", columns[name])
        return simulation.calculate("ratio", "2026")

    return run


def with_zen():
    import re

    import zen

    def expression(text):
        if text.startswith("where("):
            text = "({}) ? ({}) : ({})".format(*text[6:-1].split(";"))
        text = text.replace("**", "^").replace("pi", repr(np.pi))
        return re.sub(
            r"\b[A-Za-z]\w*",
            lambda name: repr(E) if name[0] == "E" else f"$.{name[0]}" if name[0] in STEPS else name[0],
            text,
        )

    steps = [{"id": name, "key": name, "value": expression(text)} for name, text in STEPS.items()]
    kinds = {"in": "inputNode", "steps": "expressionNode", "out": "outputNode"}
    nodes = [{"id": name, "name": name, "type": kind, "position": {"x": 0, "y": 0}} for name, kind in kinds.items()]
    nodes[1]["content"] = {"expressions": steps}
    edges = [
        {"id": source, "sourceId": source, "targetId": target} for source, target in (("in", "steps"), ("steps", "out"))
    ]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda columns: np.array([decision.evaluate(row)["result"]["ratio"] for row in rows_of(columns)])


def with_efficalc():
    from efficalc import PI, Calculation, Input, clear_saved_objects, minimum, sqrt

    def one(row):
        clear_saved_objects()
        F_y, K, L, L_b, C_b, A_g, r_y, I_y, S_x, Z_x, J, C_w, h_o, P, M = (Input(name, row[name]) for name in INPUTS)
        F_e = Calculation("F_e", PI**2 * E / (K * L / r_y) ** 2)
        F_cr = Calculation("F_cr", 0.658 ** (F_y / F_e) * F_y if row["F_y"] / F_e.result() <= 2.25 else 0.877 * F_e)
        P_r, M_p = Calculation("P_r", 0.9 * F_cr * A_g), Calculation("M_p", F_y * Z_x)
        r_ts, k = Calculation("r_ts", sqrt(sqrt(I_y * C_w) / S_x)), Calculation("k", J / (S_x * h_o))
        L_p = Calculation("L_p", 1.76 * r_y * sqrt(E / F_y))
        L_r = Calculation(
            "L_r", 1.95 * r_ts * E / (0.7 * F_y) * sqrt(k) * sqrt(1 + sqrt(1 + 6.76 * (0.7 * F_y / (E * k)) ** 2))
        )
        if row["L_b"] <= L_p.result():
            M_n = M_p
        elif row["L_b"] <= L_r.result():
            M_n = minimum(C_b * (M_p - (M_p - 0.7 * F_y * S_x) * (L_b - L_p) / (L_r - L_p)), M_p)
        else:
            M_n = minimum(C_b * PI**2 * E / (L_b / r_ts) ** 2 * sqrt(1 + 0.078 * k * (L_b / r_ts) ** 2) * S_x, M_p)
        M_r = Calculation("M_r", 0.9 * M_n)
        is_large = row["P"] / P_r.result() >= 0.2
        return Calculation("ratio", P / P_r + 8 / 9 * M / M_r if is_large else P / (2 * P_r) + M / M_r).result()

    return lambda columns: np.array(list(map(one, rows_of(columns))))


def rows_of(columns):
    return (
        dict(zip(INPUTS, row, strict=True)) for row in zip(*(columns[name].tolist() for name in INPUTS), strict=True)
    )
