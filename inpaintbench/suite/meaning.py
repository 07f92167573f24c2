"""Tell the edits of Python code that can change its results from those that cannot."""

import ast
import hashlib
from collections.abc import Collection
from typing import Any

from inpaintbench.registry import declarations

# Arguments of a part's decorator that change none of its results.
_LABELS = ("label", "cite", "grid", "resources")


def digest_of_meaning(code: ast.Module, with_docstrings: bool = False) -> str:
    """Digest the syntax tree of `code`, without its docstrings and the labels of its parts."""
    written = (pair for *_, arguments in declarations(code) for pair in arguments.items())
    labels = {value for name, value in written if name in _LABELS and _is_literal(value)}

    def counts(node: Any) -> bool:
        if isinstance(node, ast.keyword):
            return node.value not in labels
        return with_docstrings or not _is_docstring(node)

    def outline(node: Any) -> Any:
        if isinstance(node, list):
            return [outline(each) for each in node if counts(each)]
        if not isinstance(node, ast.AST):
            return node
        # Empty fields are left out, since each version of Python has other ones.
        fields = ((name, outline(value)) for name, value in ast.iter_fields(node))
        return type(node).__name__, [x for x in fields if x[1] is not None and x[1] != []]

    return hashlib.sha256(ascii(outline(code)).encode()).hexdigest()


def needed_for(code: ast.Module, names: Collection[str]) -> ast.Module:
    """Cut a module down to the statements that define `names`, and all that those refer to."""
    imports = (x for x in code.body if isinstance(x, ast.Import | ast.ImportFrom))
    needed, count = set(names) - {_bound_by(alias) for x in imports for alias in x.names}, -1
    while len(needed) > count:
        count, kept = len(needed), [x for x in code.body if _is_needed(x, needed)]
        needed |= {x.id for each in kept for x in ast.walk(each) if isinstance(x, ast.Name)}
    return ast.Module([_with_only(statement, needed) for statement in kept], [])


def _is_needed(statement: ast.stmt, names: set[str]) -> bool:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return statement.name in names
    if isinstance(statement, ast.Import | ast.ImportFrom):
        return any(_bound_by(alias) in names for alias in statement.names)
    if isinstance(statement, ast.Assign | ast.AnnAssign):
        targets = statement.targets if isinstance(statement, ast.Assign) else [statement.target]
        return any(getattr(x, "id", "") in names for each in targets for x in ast.walk(each))
    return True


def _with_only(statement: ast.stmt, names: set[str]) -> ast.stmt:
    if not isinstance(statement, ast.ImportFrom):
        return statement
    aliases = [alias for alias in statement.names if _bound_by(alias) in names]
    return ast.ImportFrom(statement.module, aliases, statement.level)


def _bound_by(alias: ast.alias) -> str:
    return alias.asname or alias.name.partition(".")[0]


def _is_docstring(node: Any) -> bool:
    is_constant = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    return is_constant and isinstance(node.value.value, str)


def _is_literal(value: ast.expr) -> bool:
    return not any(isinstance(node, ast.Name) for node in ast.walk(value))
