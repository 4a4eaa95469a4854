"""What a trace holds that can be drawn: a section from `mechanics`, and the sizes that rules mark with `draws`."""

from collections.abc import Iterator

from kdsrules.engine.assessment import Assessment
from kdsrules.engine.steps import Step
from kdsrules.language.tree import Call
from kdsrules.mechanics.holes import Path
from kdsrules.rulebook.graph import Linked
from kdsrules.rulebook.model import Role
from kdsrules.sheets.content.outline import Outline
from kdsrules.sheets.content.voice import Voice
from kdsrules.sheets.figures import bolts, sections
from kdsrules.sheets.figures.drafting import Draft
from kdsrules.sheets.figures.drawing import Drawing

_PATHS = ("torn-block", "net-section", "net-shear")


def sketches(assessment: Assessment, outline: Outline, voice: Voice) -> Iterator[Drawing]:
    steps = [step for step in outline.steps.values() if not any(each.separate for each in step.node.context)]
    marked = {step.node.quantity.draws: step for step in reversed(steps) if step.node.quantity.draws}
    sizes = {name: step.value for name, step in marked.items() if isinstance(step.value, float)}
    if draft := _section(steps, sizes):
        yield draft.drawing(voice.phrase("section drawing"))
    draft = Draft()
    xs, ys = (marked[name].value if name in marked else None for name in ("hole-x", "hole-y"))
    if isinstance(xs, tuple) and isinstance(ys, tuple):
        path = next((step.value.holes for step in steps if isinstance(step.value, Path)), ())
        bolts.scattered(draft, list(zip(xs, ys, strict=False)), sizes.get("bolt-diameter"), path)
        yield draft.drawing(voice.phrase("path drawing" if path else "bolt drawing"))
    elif 1 <= sizes.get("bolt-rows", 0) * sizes.get("bolt-lines", 0) <= bolts.MOST_BOLTS:
        rupture = _governing_path(assessment, outline, steps)
        bolts.regular(draft, sizes, rupture)
        yield draft.drawing(voice.phrase("path drawing" if rupture else "bolt drawing"))


def _section(steps: list[Step], sizes: dict[str, float]) -> Draft | None:
    draft = Draft()
    calls = [
        (step, link) for step in steps for link in step.links if getattr(link.tree, "function", "") in sections.SHAPES
    ]
    if all(name in sizes for name in sections.PLATES):
        depth = sections.girder(draft, sizes)
    elif calls:
        # Of a double angle and its one angle, the whole is the plainer application.
        step, link = min(calls, key=lambda each: (len(each[0].node.context), -len(each[1].tree.operands)))
        assert isinstance(link.tree, Call)
        arguments = [step.run.aside(Linked(each, link.slots)) for each in link.tree.operands]
        depth = sections.SHAPES[link.tree.function](draft, *arguments)
    else:
        return None
    if sizes.keys() >= {"slab-width", "slab-thickness"}:
        sections.slab(draft, sizes, depth)
    elif sizes.keys() >= {"casing-width", "casing-depth"}:
        sections.casing(draft, sizes, depth)
    return draft


def _governing_path(assessment: Assessment, outline: Outline, steps: list[Step]) -> str:
    """That of the requirement with the largest ratio, among those that rest on a line of rupture."""
    paths = [step for name in _PATHS for step in steps if step.node.quantity.draws == name]
    for requirement in sorted(assessment.requirements, key=lambda each: -(each.ratio or 0)):
        for step in paths if requirement.role is Role.STRENGTH else ():
            if step.index in outline.upstream(requirement.index):
                return step.value if isinstance(step.value, str) else step.node.quantity.draws
    return ""
