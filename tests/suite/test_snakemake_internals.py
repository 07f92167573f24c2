"""A Snakemake that has none of the internals that we know."""

import math

from inpaintbench.suite.snakemake_internals import Call, _warn


def test_each_piece_then_acts_as_for_a_plain_call_and_says_so(capsys):
    _warn.cache_clear()
    call = Call(object())
    for act in (call.make_again, call.free_rule_name):
        act("a")
    call.lift_rate_limit()
    assert (call.is_main, call.heeds_params, call.is_as_recorded("a")) == (True, True, True)
    assert (call.is_module, call.uses_conda, call.is_forced("a")) == (False, False, False)
    assert (call.placed("a"), call.most_threads_of_a_remote_job) == ("a", math.inf)
    assert not call.runs_jobs_here
    said = capsys.readouterr().err.splitlines()
    assert len(said) == len(set(said))
    for part in ("dag.forcefiles", "its records of outputs", "dag_settings.rerun_triggers"):
        assert any(f"lacks {part}, so results may be stale" in line for line in said)
