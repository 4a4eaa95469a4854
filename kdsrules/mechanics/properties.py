"""The property set of a cross-section, and the parts of it that follow from symmetry."""

from dataclasses import dataclass
from math import pi


@dataclass(frozen=True, slots=True)
class Geometry:
    """Millimetres, about centroidal axes: x horizontal, y upward, w major and z minor."""

    label: str
    A: float
    I_x: float
    I_y: float
    Z_x: float  # plastic
    Z_y: float
    J: float
    C_w: float
    y_top: float  # centroid to the extreme fibres, all positive
    y_bot: float
    x_left: float
    x_right: float
    y_p: float  # plastic neutral axis below the top
    x_0: float  # shear centre from the centroid, signed
    y_0: float
    y_half: float  # H and channel: outer face of a flange to the centroid of its half of the depth
    x_half: float  # H and tee: centre plane of the web to the centroid of one side
    I_w: float
    I_z: float
    alpha: float  # radians from x to w, anticlockwise
    w_0: float  # shear centre along w and z, magnitudes
    z_0: float
    c_w: float  # farthest fibre from the w axis
    c_z: float
    c_z_toe: float  # farthest toe of an angle from the z axis; c_z for other shapes
    beta_w: float  # monosymmetry of an unequal angle about w, magnitude

    def __str__(self) -> str:
        return self.label


def symmetric_geometry(
    label: str,
    *,
    A: float,
    I_x: float,
    I_y: float,
    Z_x: float,
    Z_y: float,
    J: float,
    depth: float,
    width: float,
    C_w: float = 0.0,
    y_bot: float | None = None,
    x_left: float | None = None,
    y_p: float | None = None,
    x_0: float = 0.0,
    y_0: float = 0.0,
    y_half: float = 0.0,
    x_half: float = 0.0,
) -> Geometry:
    """A shape whose principal axes are x and y. A position left out lies at the middle."""
    y_bot = depth / 2 if y_bot is None else y_bot
    x_left = width / 2 if x_left is None else x_left
    y_top, x_right = depth - y_bot, width - x_left
    y_far, x_far = max(y_top, y_bot), max(x_left, x_right)
    x_is_major = I_x >= I_y
    return Geometry(
        label=label,
        A=float(A),
        I_x=I_x,
        I_y=I_y,
        Z_x=Z_x,
        Z_y=Z_y,
        J=J,
        C_w=C_w,
        y_top=y_top,
        y_bot=y_bot,
        x_left=x_left,
        x_right=x_right,
        y_p=depth / 2 if y_p is None else y_p,
        x_0=x_0,
        y_0=y_0,
        y_half=y_half,
        x_half=x_half,
        I_w=max(I_x, I_y),
        I_z=min(I_x, I_y),
        alpha=0.0 if x_is_major else pi / 2,
        w_0=abs(x_0 if x_is_major else y_0),
        z_0=abs(y_0 if x_is_major else x_0),
        c_w=y_far if x_is_major else x_far,
        c_z=x_far if x_is_major else y_far,
        c_z_toe=x_far if x_is_major else y_far,
        beta_w=0.0,
    )
