"""A paper's `summary.yaml`, as people type it."""

import pytest

from inpaintbench.errors import InpaintbenchError
from inpaintbench.suite.describing.study import Study


def summary_of(folder, text):
    (folder / "summary.yaml").write_text(text)
    return Study("mine", folder).summary


def test_a_key_that_is_left_blank_counts_as_absent(tmp_path):
    summary = summary_of(tmp_path, "doi:\nidea:\ncaveat:\ncauses:\n")
    assert summary == {"doi": "", "idea": "", "caveat": "", "causes": []}


@pytest.mark.parametrize("prefix", ["", "doi:", "DOI:", "https://doi.org/", "http://dx.doi.org/"])
def test_a_doi_may_be_pasted_as_journals_print_it(tmp_path, prefix):
    assert summary_of(tmp_path, f"doi: {prefix}10.1000/x.1\n")["doi"] == "10.1000/x.1"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("caveat: yes", "the caveat must be text"),
        ("idea: [a, b]", "the idea must be text"),
        ("doi: 10.1000", "the doi must be text"),
        ("causes: Our mask differs.", "the causes must be a list"),
        ("causes: [Our mask differs.]", "each with a cause and a detail"),
        ("causes: [{cause: Our mask differs.}]", "each with a cause and a detail"),
    ],
)
def test_a_value_of_the_wrong_kind_is_named_with_its_file(tmp_path, text, message):
    with pytest.raises(InpaintbenchError, match=rf"summary\.yaml: .*{message}"):
        summary_of(tmp_path, text)
