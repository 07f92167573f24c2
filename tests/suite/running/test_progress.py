import time

from inpaintbench.suite.running.progress import Lines


def test_a_pipe_is_told_of_a_job_that_runs_long(monkeypatch):
    said = []
    monkeypatch.setattr(Lines, "FIRST_REMINDER", 0.2)
    monkeypatch.setattr(Lines, "say", lambda _, text: said.append(text))
    lines = Lines(2)
    lines.show(["quick", "stuck"])
    lines.show(["stuck"])
    for _ in range(200):
        time.sleep(0 if len(said) > 1 else 0.05)
    lines.stop()
    assert {text.rpartition(" s: ")[2] for text in said[1:]} == {"stuck"}
