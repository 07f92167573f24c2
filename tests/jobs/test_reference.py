"""The committed run: later runs are compared with it, and the docs quote it."""

import re
from pathlib import Path

import pytest
from project import ROOT

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.rows import read_rows
from inpaintbench.jobs import reference
from inpaintbench.jobs.agreement import agreement
from inpaintbench.suite.judging.rankings import TOO_FEW_DRAWS
from inpaintbench.suite.judging.verdicts import COLUMNS, TIMED, UNEXPLAINED
from inpaintbench.suite.showing.manual.quoting import pages, requoted

REFERENCE = ROOT / "results/reference"
ROW = dict.fromkeys(COLUMNS, "") | {"metric": "psnr", "reproduced": "30.00", "verdict": "matches"}
OTHER = ROW | {"image": "other"}


@pytest.mark.parametrize("page", pages(ROOT), ids=lambda page: page.name)
def test_the_docs_quote_the_reference(page):
    text = page.read_text("utf-8")
    assert requoted(text, REFERENCE) == text


def test_a_stale_quotation_is_rewritten(tmp_path):
    (tmp_path / "table1.md").write_text("new")
    text = "a\n<!-- reference: table of=table1 -->\nold\n<!-- end -->\nb"
    assert requoted(text, tmp_path) == text.replace("old", "\nnew\n")


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"reproduced": "30.02"}, "agrees with the reference run in all 2"),
        ({"reproduced": "30.03"}, "differs from the reference run in 1 of 2"),
        ({"verdict": "lower"}, "differs from the reference run in 1 of 2"),
        ({"case": "new"}, "differs from the reference run in 2 of 3"),
        ({"reproduced": "20", "note": "Lena is a stand-in (cat)."}, "in all 1 rows compared; 1"),
        ({"verdict": "fails", "note": TIMED}, "in all 1 rows compared; 1"),
    ],
)
def test_a_later_run_says_whether_it_agrees(change, said):
    assert said in agreement([ROW | change, OTHER], [ROW, OTHER])


def test_the_rows_of_a_users_paper_are_not_compared_with_the_reference():
    assert "agrees with the reference run in all 1" in agreement(
        [ROW, ROW | {"paper": "own"}], [ROW]
    )


def test_every_failure_of_the_reference_names_its_sentence_its_readings_and_a_cause():
    for row in read_rows([REFERENCE / "scorecard.csv"]):
        if row["outcome"] == "fails":
            assert re.match(r'.+ says ".+"\. It fails under the adopted readings', row["note"])
            assert UNEXPLAINED not in row["note"]


def test_no_outcome_of_the_reference_rests_on_too_few_draws_or_on_timings():
    judged = [x for x in read_rows([REFERENCE / "claims.csv"]) if x["outcome"] != "not comparable"]
    assert judged
    assert [x["claim"] for x in judged if TOO_FEW_DRAWS in x["note"] or TIMED in x["note"]] == []


def test_no_row_of_the_reference_hides_another():
    rows = read_rows([REFERENCE / "scorecard.csv"])
    timed = sum(TIMED in row["note"] for row in rows)
    assert f"all {len(rows) - timed} rows compared; {timed} more" in agreement(rows, rows)


def test_a_reference_copies_its_files_and_names_only_those_that_change(
    tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    copies = {
        "results/findings.csv": "results/reference/findings.csv",
        "paper_figures/overview.png": "paper_figures/gallery/overview.png",
        "paper_figures/li2012/table1.md": "results/reference/li2012/table1.md",
        "paper_figures/leaderboard/fig01.png": "paper_figures/gallery/leaderboard_fig01.png",
    }
    for path in copies:
        write_atomically(Path(path), path)
    options = "--verdicts", "--overview", "--tables", "--free-figures"
    for _ in range(2):
        reference.main([word for pair in zip(options, copies, strict=True) for word in pair])
    assert sorted(capsys.readouterr().out.splitlines()) == sorted(
        f"Updated {x}" for x in copies.values()
    )
    assert [Path(copy).read_text() for copy in copies.values()] == list(copies)
