"""Arrange what the report says about one paper, as its page shows it."""

import html
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from urllib.parse import quote

from markupsafe import Markup

from inpaintbench.files.rows import Row, read_rows
from inpaintbench.suite.cells import score_key
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.job_settings import Section
from inpaintbench.suite.judging.claims import NOT_COMPARABLE, claims_file, printed_columns
from inpaintbench.suite.judging.fits import Fits, read_fits
from inpaintbench.suite.judging.verdicts import VALUE_VERDICTS
from inpaintbench.suite.showing.foot import foot
from inpaintbench.suite.showing.links import linked
from inpaintbench.suite.showing.report import Report, ShownOutput, StudyPage
from inpaintbench.suite.showing.scenes import Scene, scene_of
from inpaintbench.suite.showing.summary import (
    authors_and_topic,
    claim_counts,
    claims_in_words,
    count_compared,
    readings_of,
    value_counts,
    values_in_words,
)
from inpaintbench.testsets.manifest import Manifest


@dataclass(frozen=True)
class Group:
    """Hold some claims, and the figures and tables that they are about."""

    claims: list[Row]
    outputs: list[ShownOutput]


class PaperPage:
    """Arrange what a paper's page shows.

    `rows`, `claims` and `findings` are the paper's rows of scorecard.csv, claims.csv and
    findings.csv.
    """

    def __init__(
        self,
        page: StudyPage,
        study: Study,
        rows: Sequence[Row],
        claims: Sequence[Row],
        findings: Sequence[Row],
        fits: Fits,
    ) -> None:
        self.page, self.key, self._study = page, page.key, study
        self._rows, self.claims, self.findings = rows, claims, findings
        self.authors, self.topic = authors_and_topic(study)
        self.summary, self._manifest = self._study.summary, Manifest()
        values = (row for row in rows if row["metric"] != "claim")
        self.values = sorted(values, key=lambda row: row["verdict"] not in VALUE_VERDICTS)
        self.value_counts, self.claim_counts = value_counts(rows), claim_counts(claims)
        self.count_compared = count_compared(self.value_counts)
        self._columns = printed_columns(code := claims_file(study))
        main = code["claims"].main
        self.main_claims = [row for row in claims if row["claim"] in main]
        self.is_compared = any(row["verdict"] != NOT_COMPARABLE for row in rows)
        self.readings = {
            point.question: readings_of(point, claims, fits) for point in self._study.points
        }

    @cached_property
    def example(self) -> Scene | None:
        """Return the scene of the paper's example, if it has one."""
        places = ([*each.images, *each.cases] for each in self._study.examples)
        return scene_of(self.page.scenes, next(places, ()))

    @property
    def own_solver(self) -> str:
        """Return the paper's own solver, which is the one that its example runs."""
        return next((each.solvers[0].name for each in self._study.examples), "")

    @cached_property
    def groups(self) -> list[Group]:
        """Group the claims that share a figure or table, with the main claims first."""
        names: list[set[str]] = []
        for own in filter(None, map(self._outputs_of, self.claims)):
            joined = own.union(*(each for each in names if each & own))
            names = [*(each for each in names if not each & own), joined]
        groups = [
            Group(
                [claim for claim in self.claims if self._outputs_of(claim) & each],
                [self.page.outputs[name] for name in sorted(each)],
            )
            for each in sorted(names, key=lambda each: ("table" not in max(each), min(each)))
        ]
        groups.append(Group([x for x in self.claims if not self._outputs_of(x)], []))
        groups.sort(key=lambda group: not any(x in self.main_claims for x in group.claims))
        return [group for group in groups if group.claims]

    @property
    def other_outputs(self) -> list[ShownOutput]:
        """List the figures and tables that no claim is about."""
        taken = {each.name for group in self.groups for each in group.outputs}
        return [each for name, each in self.page.outputs.items() if name not in taken]

    def list_of(self, section: str, verdict: str, is_elsewhere: bool = False) -> str:
        """Return the address of the page's `claims` or `values`, filtered by a verdict."""
        page = f"{self.key}.html" if is_elsewhere else ""
        return f"{page}#{section}&verdict={quote(verdict)}"

    def tally(self, section: str, is_elsewhere: bool = False) -> Markup:
        """Count the `claims` or the `values` in a sentence, with links to their filtered list."""

        def link(words: str, verdict: str) -> str:
            address = self.list_of(section, verdict, is_elsewhere)
            return Markup('<a href="{}">{}</a>').format(address, words)

        if section == "claims":
            return Markup(claims_in_words(self.claims, link))
        return Markup(values_in_words(self._rows, link))

    def with_printed_values(self, table: ShownOutput) -> Markup:
        """Return a table's HTML, with each value that the paper prints there put beside ours."""
        printed = {
            score_key(x["image"], x["case"], x["method"], self._column_of(x)): x
            for x in self.values
            if table.name in self._outputs_of(x)
        }
        beside = Markup('<span class="printed" data-verdict="{0}" title="{0}"> ({1})</span>')

        def extended(cell: re.Match[str]) -> str:
            row = printed.get(html.unescape(cell[1]))
            return cell[0] + (str(beside.format(row["verdict"], row["published"])) if row else "")

        return Markup(re.sub(r'data-score="(.*?)".*?(?=</td>)', extended, table.html))

    def method_of(self, value: Row) -> str:
        """Return the name that the figures and tables give a printed value's method."""
        return self._labels.get(value["method"], value["method"])

    def metric_of(self, value: Row) -> str:
        """Return the name of a printed value's metric, with abbreviations in capitals."""
        metric = value["metric"]
        return metric.upper() if metric in ("psnr", "snr", "ssim") else metric

    @cached_property
    def _labels(self) -> dict[str, str]:
        return {x["key"]: x["label"] for scene in self.page.scenes for x in scene["layers"]}

    def _column_of(self, value: Row) -> str:
        return self._columns.get(value["metric"], value["metric"])

    def anchor_of(self, claim: Row) -> str:
        """Return the anchor of a claim on the page."""
        return f"claim-{self.claims.index(claim) + 1}"

    def checks_of(self, claim: Row) -> list[Row]:
        """List the scorecard's rows of a claim's checks."""
        return [x for x in self._rows if (x["metric"], x["published"]) == ("claim", claim["claim"])]

    def outputs_of(self, row: Row) -> list[ShownOutput]:
        """List the figures and tables that a claim or a value belongs to."""
        return [self.page.outputs[name] for name in sorted(self._outputs_of(row))]

    def images_of(self, value: Row) -> str:
        """Return the titles of the images that a printed value is about."""
        return ", ".join(map(self._manifest.title_of, value["image"].split("+")))

    def difference(self, value: Row) -> str:
        """Print ours minus the published value, or nothing if the two cannot be compared."""
        if value["verdict"] not in VALUE_VERDICTS:
            return ""
        decimals = len(value["reproduced"].partition(".")[2])
        return f"{float(value['reproduced']) - float(value['published']):+z.{decimals}f}"

    def linked(self, text: str, is_elsewhere: bool = False) -> Markup:
        """Turn text into HTML with links into the paper's page, from there or from elsewhere."""
        return linked(text, self._anchors, f"{self.key}.html" if is_elsewhere else "")

    @cached_property
    def _anchors(self) -> set[str]:
        readings = (x.anchor for each in self.readings.values() for x in each)
        anchors = {*self.page.outputs, *readings}
        return anchors | {"findings"} if self.findings else anchors

    def _outputs_of(self, row: Row) -> set[str]:
        return set(row["item"].split("+")) & self.page.outputs.keys()


def write_page(
    report: Report, name: str, section: Section, page: StudyPage, pages: Sequence[StudyPage]
) -> PaperPage | None:
    """Write a study's page, with links to `pages`. Return its verdicts, if it has any."""
    shown = {"page": page, "pages": pages, "foot": foot([page.run])}
    files = (report.results / page.key / f"{x}.csv" for x in ("scorecard", "claims", "findings"))
    rows, claims, findings = (read_rows([file] if section.folder else []) for file in files)
    if not (rows or findings):
        report.write(name, "comparison.html", **shown)
        return None
    fits = read_fits(Path(section.fits)) if section.fits else {}
    paper = PaperPage(page, Study(page.key, Path(section.folder)), rows, claims, findings, fits)
    report.write(name, "paper.html", paper=paper, **shown)
    return paper
