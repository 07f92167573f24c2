"""Quote the leaderboard, the test sets and the benchmarks of speed in the docs."""

from collections import defaultdict
from fnmatch import fnmatchcase
from pathlib import Path

from inpaintbench.files.rows import read_rows
from inpaintbench.suite.showing.tables import Table, as_markdown
from inpaintbench.wording import listed, span

# A title, a study and a column of its first table, and an early and a recent network.
_TEST_SETS = (
    ("Brain MRI, 20% of the Fourier coefficients", "brain_mri", "Known 20%", "ADMM-Net", "HiTDUN"),
    ("Complex MRI, 20% on radial lines", "complex_mri", "Radial 20%", "DC-CNN", "HGGDPRec"),
    ("Classic5, JPEG quality 10", "jpeg_sets", "Classic5 Q10", "DnCNN-3", "SwinIR"),
    ("LIVE1, JPEG quality 10", "jpeg_sets", "LIVE1 Q10", "DnCNN-3", "SwinIR"),
)


def table(reference: Path, of: str) -> str:
    """Quote a table of the reference."""
    return (reference / f"{of}.md").read_text("utf-8")


def standing(reference: Path, method: str, quicker: str) -> str:
    """Say where `method` leads the leaderboard, who beats it, and what `quicker` loses."""
    tasks = defaultdict(list)
    for row in read_rows([reference / "leaderboard/table2.csv"]):
        tasks[row["Task"]].append(row)
    rows = {(task, row["Method"]): row for task, ranked in tasks.items() for row in ranked}
    led = [task for task, ranked in tasks.items() if ranked[0]["Method"] == method]
    sentences = [f"`{method}` is first on {len(led)} of the {len(tasks)} tasks."]
    losses = defaultdict(list)
    for task in (each for each in tasks if each not in led):
        behind = abs(float(rows[task, method]["Behind"]))
        losses[tasks[task][0]["Method"]].append(f'by {behind:.2f} dB on "{task}"')
    sentences += [f"`{leader}` beats it {listed(each)}." for leader, each in losses.items()]
    pairs = [(rows[task, method], rows[task, quicker]) for task in tasks]
    cost = span((float(a["PSNR"]) - float(b["PSNR"]) for a, b in pairs), ".1f")
    factor = span((float(a["Time (s)"]) / float(b["Time (s)"]) for a, b in pairs), ".0f")
    sentences.append(f"`{quicker}` gives up {cost} dB, and is {factor} times as fast.")
    return " ".join(sentences)


def test_sets(reference: Path, method: str) -> str:
    """Tabulate a method's PSNR on each test set, beside an early and a recent network."""
    body = []
    for title, study, column, *networks in _TEST_SETS:
        scores = {x["Method"]: x[column] for x in read_rows([reference / study / "table1.csv"])}
        body.append([title, scores[method], *(f"{scores[x]} ({x})" for x in networks)])
    headings = ["PSNR in dB", method, "An early network", "A recent network"]
    return as_markdown(Table("", headings, [body]))


def speed(reference: Path, work: str = "*") -> str:
    """Tabulate the recorded benchmarks whose work fits one of the patterns."""
    body = []
    for row in read_rows(sorted(reference.glob("speed/*.csv"))):
        if any(fnmatchcase(row["work"], pattern) for pattern in work.split(",")):
            ours, theirs = float(row["seconds"]), float(row["baseline_seconds"])
            time = f"{ours * 1e3:.{int(ours < 0.01)}f} ms"
            body.append([row["work"], time, row["baseline"], f"{theirs / ours:.0f}"])
    return as_markdown(Table("", ["Work", "Ours", "Baseline", "Times as fast"], [body]))
