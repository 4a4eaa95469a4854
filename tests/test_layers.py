import ast
import re

from kdsrules.about import PACKAGE

LAYERS = "language mechanics rulebook engine inputs sheets audit tables result api batches web cli".split()
COMMON = {"about", "errors", "files", "documents"}


def test_imports_run_one_way():
    for rank, layer in enumerate(LAYERS):
        for path in [*PACKAGE.glob(f"{layer}/**/*.py"), *PACKAGE.glob(f"{layer}.py")]:
            modules = [
                node.module for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.ImportFrom)
            ]
            imported = {found[1] for module in modules if (found := re.match(r"kdsrules\.(\w+)", module))}
            assert imported <= COMMON | set(LAYERS[: rank + 1]), path
