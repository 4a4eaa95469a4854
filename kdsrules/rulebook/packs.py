"""Finding packs, and reading their files."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from kdsrules.about import SHIPPED_RULES
from kdsrules.documents import Map, parse_yaml
from kdsrules.errors import InputError, Place, RuleError, did_you_mean
from kdsrules.files import decode, read_bytes

MANIFEST = "pack.yaml"
MAX_FILES = 2000
MAX_PACK_BYTES = 10_000_000
MAX_PACKS = 50


@dataclass(frozen=True)
class Pack:
    id: str
    folder: Path
    manifest: Map
    shipped: bool

    @cached_property
    def files(self) -> dict[str, bytes]:
        """Each YAML file by its path within the pack. Line ends are those of Unix, so that the hash is one anywhere."""
        files: dict[str, bytes] = {}
        size = 0
        for path in self.folder.rglob("*"):
            relative = path.relative_to(self.folder)
            if path.suffix.lower() in (".yaml", ".yml") and not relative.name.startswith(".") and path.is_file():
                data = read_bytes(path)
                files[relative.as_posix()] = data if b"\0" in data else data.replace(b"\r\n", b"\n")
                size += len(data)
                if len(files) > MAX_FILES or size > MAX_PACK_BYTES:
                    limit = f"{MAX_FILES} files and {MAX_PACK_BYTES // 1_000_000} MB"
                    raise RuleError(f"A pack may hold at most {limit}. Split it.", Place(str(self.folder)))
        return dict(sorted(files.items()))

    @cached_property
    def hash(self) -> str:
        digest = hashlib.sha256()
        for name, data in self.files.items():
            digest.update(b"%s\0%d\0%s" % (name.encode(errors="replace"), len(data), data))
        return digest.hexdigest()

    @property
    def label(self) -> str:
        """How a sheet cites it."""
        return str(self.manifest.get("cite_as", self.id))

    @property
    def parts(self) -> dict[str, str]:
        """The packs of a family, by their short names."""
        parts = self.manifest.get("parts")
        return {name: part for name, part in parts.items() if isinstance(part, str)} if isinstance(parts, Map) else {}

    def builds_on(self) -> Iterator[tuple[str, Place]]:
        for key in ("extends", "revises", "carries_from"):
            if isinstance(base := self.manifest.get(key), str):
                yield base, self.manifest.at(key)
        if isinstance(refers := self.manifest.get("refers"), Map):
            yield from ((other, refers.at(prefix)) for prefix, other in refers.items() if isinstance(other, str))


def find_packs(folders: Sequence[Path] = ()) -> dict[str, Pack]:
    """The shipped packs and those in `folders`, which take the place of shipped ones with the same id."""
    packs = _packs_in(SHIPPED_RULES, shipped=True)
    for folder in folders:
        found = _packs_in(folder, shipped=False)
        if not found:
            raise InputError(f"No rule pack is here. A pack is a folder that holds {MANIFEST}.", Place(str(folder)))
        packs |= found
    return packs


def _packs_in(folder: Path, *, shipped: bool) -> dict[str, Pack]:
    packs: dict[str, Pack] = {}
    for path in [folder / MANIFEST] if (folder / MANIFEST).is_file() else sorted(folder.glob(f"*/{MANIFEST}")):
        manifest = parse_yaml(decode(read_bytes(path), str(path)), str(path))
        if not isinstance(manifest, Map) or not isinstance(manifest.get("id"), str):
            raise RuleError("A pack needs `format`, `id` and `title`.", Place(str(path), 1))
        if manifest["id"] in packs:
            twin = packs[manifest["id"]].folder
            raise RuleError(f"The pack in {twin} has the same id. Change one.", manifest.at("id"))
        packs[manifest["id"]] = Pack(manifest["id"], path.parent, manifest, shipped)
    return packs


def family_of(code: str, packs: dict[str, Pack]) -> str:
    """The pack that a code is a part of; of any other, itself."""
    return next((pack.id for pack in packs.values() if code in pack.parts.values()), code)


def with_foundations(code: str, packs: dict[str, Pack]) -> dict[str, Pack]:
    """The pack of a code and its parts, after all that it builds on."""
    ordered: dict[str, Pack] = {}

    def known(pack_id: str, place: Place | None) -> Pack:
        if pack_id not in packs:
            remedy = did_you_mean(pack_id, packs) or f" The codes are: {', '.join(packs)}."
            raise InputError(f"Unknown code `{pack_id}`.{remedy}", place)
        return packs[pack_id]

    def visit(pack_id: str, place: Place | None, path: tuple[str, ...]) -> None:
        pack = known(pack_id := family_of(pack_id, packs), place)
        if pack_id in path or len(path) + len(ordered) > MAX_PACKS:
            chain = " -> ".join((*path, pack_id))
            raise RuleError(f"Packs build on one another in a circle, or number over {MAX_PACKS}: {chain}.", place)
        if pack_id not in ordered:
            for other, other_place in pack.builds_on():
                visit(other, other_place, (*path, pack_id))
            ordered[pack_id] = pack
            for part in pack.parts.values():
                ordered[part] = known(part, pack.manifest.at("parts"))
                if ordered[part].parts or any(ordered[part].builds_on()):
                    remedy = f"Move `parts`, `extends`, `revises` and `refers` to {pack_id}."
                    raise RuleError(f"A part builds on nothing of its own. {remedy}", ordered[part].manifest.place)

    visit(code, None, ())
    return ordered
