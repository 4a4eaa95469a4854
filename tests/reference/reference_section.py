"""The section and steel of a job, and the record of the branches taken.

A model-written calculation, made from the text of the 2014 standard apart from the rules. Units are N and mm.
"""

from math import inf, sqrt

from kdsrules.mechanics import geometry

E, G = 205_000.0, 79_000.0  # table 2.5-1

# Table 2.4.1-1: F_y up to 40, 75 and 100 mm, then F_u.
GRADES = {
    "SS400": (235, 215, 215, 400),
    "SM400": (235, 215, 215, 400),
    "SM490": (315, 295, 295, 490),
    "SN490": (325, 295, 295, 490),
    "SM520": (355, 335, 325, 520),
    "SM570": (450, 430, 420, 570),
    "HSB500": (380, 380, 380, 500),
    "HSB600": (450, 450, 450, 600),
}

VISITED = set()


class NotCovered(Exception):
    """The standard has no rule for the case."""


def via(branch, value):
    """Records that a branch was taken."""
    VISITED.add(branch)
    return value


def limit_state(branch, value):
    """A candidate for `least`. Its branch counts as visited only when it governs."""
    return value, branch


def least(candidates):
    value, branch = min(candidates, key=lambda candidate: candidate[0])
    return via(branch, value)


def between(high, low, x, start, end):
    """The straight line from `high` at `start` to `low` at `end`."""
    return high - (high - low) * (x - start) / (end - start)


class Member:
    """The inputs of a job as attributes, with the geometry `g` and the widths of 5.1.1."""

    def __init__(self, job):
        vars(self).update(job)
        self.r, self.r_toe, self.slope = (self.get(name, 0.0) for name in ("r_fillet", "r_toe", "slope"))
        thickest = self._measure()
        if "grade" in job:
            *yields, self.F_u = GRADES[self.grade]
            self.F_y = yields[(thickest > 40) + (thickest > 75)]
        self.root = sqrt(E / self.F_y)
        self.compressed = self.stretched = self.bent = self.reverses = False
        self.C_b_gain = 1.0
        g = self.g
        self.r_x, self.r_y, self.r_z = (sqrt(I / g.A) for I in (g.I_x, g.I_y, g.I_z))
        self.S_x, self.S_y = g.I_x / max(g.y_top, g.y_bot), g.I_y / max(g.x_left, g.x_right)
        L, K = self.get("L", inf), self.get("K", 1.0)
        self.L_x, self.L_y, self.L_z, self.L_b = (self.get(name, L) for name in ("L_x", "L_y", "L_z", "L_b"))
        self.KL_x, self.KL_y = self.get("K_x", K) * self.L_x, self.get("K_y", K) * self.L_y
        self.KL_z = self.get("K_z", max(K, 1.0)) * self.L_z

    def get(self, name, default=None):
        return getattr(self, name, default)

    def _measure(self):
        """Sets the geometry and the widths, and returns the thickest plate."""
        match self.shape:
            case "H" | "BH" | "C":
                if self.get("b_f_top"):
                    self.flanges = (self.b_f_top, self.t_f_top), (self.b_f_bot, self.t_f_bot)
                else:
                    self.flanges = ((self.b_f, self.t_f),) * 2
                top, bottom = self.flanges
                self.singly = top != bottom
                self.h = self.d - top[1] - bottom[1] - 2 * self.r
                self.h_o = self.d - (top[1] + bottom[1]) / 2
                self.k_c = min(max(4 / sqrt(self.h / self.t_w), 0.35), 0.76)
                if self.shape == "C":
                    self.g = geometry.channel(self.d, self.b_f, self.t_w, self.t_f, self.r, self.r_toe, self.slope)
                else:
                    self.g = geometry.h_shape(self.d, self.t_w, *top, *bottom, self.r)
                return max(top[1], bottom[1], self.t_w)
            case "T":
                self.flanges = ((self.b_f, self.t_f),)
                self.g = geometry.tee(self.d, self.b_f, self.t_w, self.t_f, self.r)
                return max(self.t_f, self.t_w)
            case "L":
                self.g = geometry.angle(self.b_l, self.b_s, self.t, self.r, self.r_toe)
            case "2L":
                legs = self.b_l, self.b_s
                self.upright, self.outstanding = legs[::-1] if self.get("back_to_back") == "short" else legs
                self.gap = self.get("gap", 0.0)
                self.g = geometry.double_angle(self.upright, self.outstanding, self.t, self.r, self.r_toe, self.gap)
                self.one = geometry.angle(*legs, self.t, self.r, self.r_toe)
            case "B":
                self.wall = self._design_wall()
                corner = self.get("r_corner")
                self.g = geometry.box(self.H, self.B, self.wall, 2 * self.t if corner is None else corner)
                lost = 3 * self.wall if corner is None else 2 * max(corner, self.wall)  # 5.1.1.2(4)
                self.flat_H, self.flat_B = self.H - lost, self.B - lost
            case "P":
                self.wall = self._design_wall()
                self.g = geometry.pipe(self.D, self.wall)
            case "PL":
                self.g = geometry.rectangle(self.b, self.t)
            case "RB":
                self.g = geometry.round_bar(self.D)
                return self.D
        return self.t

    def _design_wall(self):
        return self.t if self.get("seam") == "submerged-arc" else 0.93 * self.t

    def flange_slenderness(self):
        """b/t of each flange, by 5.1.1.1."""
        return [b / t if self.shape == "C" else b / (2 * t) for b, t in self.flanges]
