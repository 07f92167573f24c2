"""Collect the methods, degradations and metrics that studies can name.

One rule settles every clash of names. A name in one of our folders means the built-in part. A name
in the user's config or folders means the user's own, if there is one.
"""

from collections.abc import Collection
from functools import cache
from typing import Any

from inpaintbench.contract import Method
from inpaintbench.errors import require
from inpaintbench.registry import Registry
from inpaintbench.suite.describing.study import Study


class Parts:
    """Look up the parts that a study can name.

    `external` names the user's methods that are computed outside the suite.
    """

    def __init__(self, external: Collection[str]) -> None:
        self.methods, self.external = Registry(), external
        for name in external:
            is_twice = name in self.methods.users_own
            require(not is_twice, f"the external method {name!r} is in methods/ too")
        self.methods.leave_out(external)
        self._registry = cache(lambda kind, with_users: Registry(kind, with_users=with_users))

    @property
    def built_in_methods(self) -> Registry[Method]:
        """Return the registry of our own methods, without the user's."""
        return self._registry(Method, False)

    def passes_over_users(self, study: Study, method: str) -> bool:
        """Tell whether the user has a method of this name too, and the study means ours."""
        return method in self.methods.replaced and study.means_built_in(method)

    def methods_of(self, study: Study, method: str) -> Registry[Method]:
        """Return the registry in which a study finds one of its methods."""
        return self.built_in_methods if self.passes_over_users(study, method) else self.methods

    def of(self, kind: type, study: Study) -> Registry[Any]:
        """Return the degradations or the metrics that a study may use."""
        return self._registry(kind, not study.only_built_in)
