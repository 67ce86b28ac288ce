"""Progress on a terminal, and Ctrl-C."""

import contextlib
import fcntl
import json
import os
import pty
import random
import re
import select
import signal
import subprocess
import termios
from typing import Any

from oracle import Tree
from program import OUTBREAK, PROGRAM, TIMEOUT, ProgramTest

PROGRESS = rb"\r(\d+\.\d) s  .*?best \d+  bound \d+  gap [\d.]+%"


def market_split() -> tuple[Tree, str]:
    """A tree and budgets whose proof takes far longer than any test.

    Half the hubs burn. The best half has tips that use up each later budget exactly.
    """
    rng = random.Random(1)
    tree, demand = Tree([-1], [0]), [60] + [0] * 8
    for _ in range(demand[0]):
        hub = len(tree.parents)
        tree.parents.append(0)
        tree.weights.append(10_000)
        for length in range(1, len(demand)):
            for _ in range(rng.randrange(50)):
                first = len(tree.parents)
                tree.parents += [hub, *range(first, first + length - 1)]
                tree.weights += [0] * (length - 1) + [100]
                tree.weights[hub] -= len(demand) - length
                demand[length] += 1
    return tree, ",".join(str(count // 2) for count in demand)


class InterruptTest(ProgramTest):
    def start(
        self, *args: object, on_ctrl_c: Any = signal.SIG_DFL
    ) -> tuple["subprocess.Popen[bytes]", int]:
        """Runs the program with a terminal for its keyboard and standard error."""
        def prepare() -> None:
            fcntl.ioctl(0, termios.TIOCSCTTY, 0)
            signal.signal(signal.SIGINT, on_ctrl_c)

        terminal, device = pty.openpty()
        self.addCleanup(os.close, terminal)
        with open(self.directory / "stdout", "w") as stdout:
            process = subprocess.Popen(
                [PROGRAM, *map(str, args)], cwd=self.directory, stdin=device,
                stdout=stdout, stderr=device, start_new_session=True,
                preexec_fn=prepare)
        os.close(device)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process, terminal

    def watch(self, terminal: int) -> bytes:
        """What the terminal shows next, or nothing once the program has ended."""
        self.assertTrue(select.select([terminal], [], [], TIMEOUT)[0])
        try:
            return os.read(terminal, 4096)
        except OSError:
            return b""

    def await_progress(self, terminal: int) -> None:
        screen = b""
        while not (line := re.search(PROGRESS, screen)):
            shown = self.watch(terminal)
            self.assertTrue(shown, f"ended without progress: {screen!r}")
            screen += shown
        self.assertGreaterEqual(float(line[1]), 1)

    def interrupt(self, *args: object) -> Any:
        """Types Ctrl-C at the first line of progress, and returns the JSON."""
        process, terminal = self.start(*args, "--json")
        self.await_progress(terminal)
        os.write(terminal, b"\x03")
        screen = b""
        while shown := self.watch(terminal):
            screen += shown
        self.assertEqual(process.wait(TIMEOUT), 130)
        self.assertRegex(screen, rb"\r +\r$")
        return json.loads(self.read("stdout"))

    def test_ctrl_c_gives_the_best_plan_so_far(self) -> None:
        hard, budgets = market_split()
        tree = self.write("tree.csv", hard.table())
        result = self.interrupt("solve", tree, "--algorithm", "exact",
                                "--budget", budgets,
                                "--output", "plan.json")
        self.assertEqual(result["status"], "cancelled")
        self.assertTrue(0 < result["objective"] < result["bound"])
        self.assertEqual(self.json("check", tree, "plan.json")["objective"],
                         result["objective"])

    def test_ctrl_c_gives_the_curve_so_far(self) -> None:
        leaves = 100_000
        curve = self.interrupt("curve", self.star(range(leaves)), "--up-to", leaves)
        self.assertTrue(0 < len(curve["curve"]) < leaves)
        self.assertEqual(curve["curve"][0]["objective"], 1)

    def grid(self) -> str:
        rows = [f"{v},{w}\n" for v in range(10_000) for w in (v + 1, v + 100)]
        return self.write("grid.csv", "from,to\n" + "".join(rows))

    def test_ctrl_c_keeps_the_finished_rows_of_a_ranking(self) -> None:
        process, terminal = self.start("rank", self.grid(), "--json")
        shown = b""
        while not re.search(rb"\[#*\.+\] [1-9][\d,]* of 10,100, .* left", shown):
            shown += self.watch(terminal)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(TIMEOUT), 130)
        result = json.loads(self.read("stdout"))
        self.assertTrue(result["ranking"] and result["missing"])
        self.assertEqual(len(result["ranking"]) + len(result["missing"]), 10_100)

    def test_an_inherited_ignored_ctrl_c_stays_ignored(self) -> None:
        process, terminal = self.start(
            "rank", self.grid(), "--time-limit", 2, on_ctrl_c=signal.SIG_IGN)
        while b"Ctrl-C" not in self.watch(terminal):
            pass
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(TIMEOUT), 0)

    def test_a_later_ctrl_c_quits_at_once(self) -> None:
        os.mkfifo(self.directory / "unread")
        process, terminal = self.start("curve", self.star(range(100_000)), "--up-to",
                                       100_000, "--output", "unread")
        self.await_progress(terminal)
        os.write(terminal, b"\x03")
        with self.assertRaises(subprocess.TimeoutExpired):
            process.wait(1.2)
        for _ in range(TIMEOUT):
            process.send_signal(signal.SIGINT)
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(1)
        self.assertEqual(process.returncode, 130)

    def test_no_progress_for_a_quick_solve_or_without_a_terminal(self) -> None:
        process, terminal = self.start("solve", OUTBREAK, "--algorithm", "greedy")
        self.assertEqual((self.watch(terminal), process.wait(TIMEOUT)), (b"", 0))
        done = self.call("curve", self.star(range(100_000)), "--up-to", 100_000,
                         "--time-limit", 1.3)
        self.assertEqual(done.stderr, "")
