"""Drives headless Chromium and Firefox with real key presses and clicks.

Events that a script makes up neither close a dialog nor move the focus, so these tests need the
browsers' own remote protocols. Neither browser can reach a host.
"""

import json
import os
import shutil
import socket
import subprocess
import time
from itertools import count

import pytest

CHROMIUM = next(filter(shutil.which, ("chromium", "chromium-browser", "google-chrome")), None)
FIREFOX = next(filter(shutil.which, ("firefox-esr", "firefox")), None)
PATIENCE = 60  # seconds
# Each key's code in Chromium, and its character in WebDriver.
KEYS = {
    "Escape": (27, "\ue00c"),
    "Tab": (9, "\ue004"),
    "ArrowRight": (39, "\ue014"),
    "+": (187, "+"),
}


def chromium_command(profile, *switches):
    if not CHROMIUM:
        pytest.skip("Chromium is not installed")
    switches = ["headless", "no-first-run", f"user-data-dir={profile}", *switches]
    switches += ["host-resolver-rules=MAP * ~NOTFOUND"]
    switches += [f"disable-{x}" for x in ("gpu", "background-networking", "component-update")]
    switches += ["no-sandbox"] if os.geteuid() == 0 else []  # it has none for root
    return [CHROMIUM, *(f"--{switch}" for switch in switches)]


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline, "the browser took too long"
        time.sleep(0.05)
    return found


class Browser:
    def open(self, address):
        self.navigate("about:blank")
        self.until("location.href === 'about:blank'")
        self.navigate(address)
        self.until("location.protocol === 'file:' && document.readyState === 'complete'")

    def until(self, expression):
        eventually(lambda: self.read(expression))

    def click(self, selector, index=0):
        middle = """(() => {{
          const found = [...document.querySelectorAll({})].at({});
          const element = found.querySelector("img") ?? found;
          element.scrollIntoView({{ block: "center", inline: "center" }});
          const {{ x, y, width, height }} = element.getClientRects()[0];
          return [x + width / 2, y + height / 2].map(Math.round);
        }})()"""
        self.click_at(*self.read(middle.format(json.dumps(selector), index)))

    def close(self):
        self.process.terminate()
        self.process.wait()


class Chromium(Browser):
    def __init__(self, profile):
        command = chromium_command(profile, "remote-debugging-pipe")
        # It takes its commands on descriptor 3, and answers on 4.
        piped = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", *command]
        self.process = subprocess.Popen(piped, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.numbers, self.session, self.unread = count(1), {}, b""
        tab = self.send("Target.createTarget", url="about:blank")
        self.session = self.send("Target.attachToTarget", **tab, flatten=True)
        self.send("Emulation.setFocusEmulationEnabled", enabled=True)
        self.resize(1280)

    def send(self, method, **params):
        message = {"id": next(self.numbers), "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(message).encode() + b"\0")
        self.process.stdin.flush()
        while True:
            while b"\0" not in self.unread:
                more = self.process.stdout.read1()
                assert more, "Chromium has ended"
                self.unread += more
            text, _, self.unread = self.unread.partition(b"\0")
            if (answer := json.loads(text)).get("id") == message["id"]:
                return answer.get("result", {})

    def resize(self, width):
        screen = {"width": width, "height": 700, "deviceScaleFactor": 1, "mobile": False}
        self.send("Emulation.setDeviceMetricsOverride", **screen)

    def navigate(self, address):
        self.send("Page.navigate", url=address)

    def read(self, expression):
        answer = self.send("Runtime.evaluate", expression=expression, returnByValue=True)
        assert "exceptionDetails" not in answer, answer["result"]
        return answer.get("result", {}).get("value")

    def press(self, key):
        for kind in ("rawKeyDown", "keyUp"):
            code = KEYS[key][0]
            self.send("Input.dispatchKeyEvent", type=kind, key=key, windowsVirtualKeyCode=code)

    def click_at(self, x, y):
        for kind in ("mousePressed", "mouseReleased"):
            self.send("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)

    def close(self):
        super().close()
        self.process.stdin.close()
        self.process.stdout.close()


class Firefox(Browser):
    def __init__(self, profile):
        if not FIREFOX:
            pytest.skip("Firefox is not installed")
        # It picks a free port, and sends whatever it would fetch to a proxy that has no address.
        settings = {"marionette.port": 0, "network.dns.disabled": True, "network.proxy.type": 1}
        settings |= {"network.proxy.http": "none.invalid", "network.proxy.http_port": 1}
        settings |= {"network.proxy.ssl": "none.invalid", "network.proxy.ssl_port": 1}
        lines = (f"user_pref({json.dumps(k)}, {json.dumps(x)});" for k, x in settings.items())
        (profile / "user.js").write_text("\n".join(lines))
        self.process = subprocess.Popen(
            [FIREFOX, "--headless", "--marionette", "--no-remote", "--profile", profile],
            env=os.environ | {"HOME": str(profile)},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        file = profile / "MarionetteActivePort"
        port = int(eventually(lambda: file.exists() and file.read_text()))
        with socket.create_connection(("127.0.0.1", port), PATIENCE) as connection:
            self.stream = connection.makefile("rwb")
        self.receive()
        self.send("NewSession", capabilities={})

    def receive(self):
        length = b""
        while (character := self.stream.read(1)) != b":":
            assert character, "Firefox has ended"
            length += character
        return json.loads(self.stream.read(int(length)))

    def send(self, command, **parameters):
        text = json.dumps([0, 1, f"WebDriver:{command}", parameters])
        self.stream.write(f"{len(text)}:{text}".encode())
        self.stream.flush()
        _, _, error, result = self.receive()
        assert not error, error["message"]
        return result

    def navigate(self, address):
        self.send("Navigate", url=address)

    def read(self, expression):
        answer = self.send("ExecuteScript", script=f"return {expression}", args=[])
        return answer and answer["value"]

    def press(self, key):
        steps = [{"type": kind, "value": KEYS[key][1]} for kind in ("keyDown", "keyUp")]
        self.send("PerformActions", actions=[{"type": "key", "id": "keys", "actions": steps}])

    def click_at(self, x, y):
        steps = [{"type": "pointerMove", "x": x, "y": y, "duration": 0}]
        steps += [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
        self.send("PerformActions", actions=[{"type": "pointer", "id": "mouse", "actions": steps}])

    def close(self):
        self.stream.close()
        super().close()
