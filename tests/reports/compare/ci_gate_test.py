"""Runs the steps of the GitHub action and of the GitLab snippet on a small project."""
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

try:
    import yaml
except ImportError:
    print("Skipped: this Python lacks PyYAML (python3-yaml).")
    sys.exit(77)

SOURCE = Path(__file__).resolve().parents[3]
EXPERIMENT = """{"version": 1, "name": "mine", "repetitions": 7, "warmups": 0, %s
                 "programs": [{"name": "count", "command": ["../count"], "expect": "^done$"}]}"""
BUILD = "cp count.sh count && chmod +x count"


class Gate(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.project = Path(scratch.name) / "a project"
        self.summary = Path(scratch.name) / "summary.md"
        self.environment = os.environ | {"GIT_CONFIG_GLOBAL": "/dev/null",
                                         "GITHUB_STEP_SUMMARY": str(self.summary)}
        (self.project / "bench").mkdir(parents=True)
        (self.project / "bench/e.json").write_text(EXPERIMENT % "")
        self.git("init", "--quiet")

    def git(self, *arguments):
        author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        return subprocess.run(["git", *author, *arguments], cwd=self.project, env=self.environment,
                              check=True, text=True, capture_output=True).stdout.strip()

    def commit(self, count=None):
        if count:
            (self.project / "count.sh").write_text(
                f"#!/bin/sh\ni=0; while [ $i -lt {count} ]; do i=$((i + 1)); done; echo done\n")
        self.git("add", "--all")
        self.git("commit", "--quiet", "--message", "A change")
        return self.git("rev-parse", "HEAD")

    def step(self, script, variables):
        return subprocess.run(["bash", "-eo", "pipefail", "-c", script], cwd=self.project, text=True,
                              env=self.environment | variables, capture_output=True, check=False)

    def action(self, **given):
        action = yaml.safe_load((SOURCE / "ci/gate/action.yml").read_text())
        inputs = {name: entry.get("default") for name, entry in action["inputs"].items()}
        inputs |= {"experiment": "bench/e.json", "build": BUILD, "betwixt": os.environ["BETWIXT"],
                   "compare": "--gate cpu-time=100"} | given
        [step] = action["runs"]["steps"]
        variables = {name: inputs[value.removeprefix("${{ inputs.").removesuffix(" }}")]
                     for name, value in step["env"].items()}
        return self.step(step["run"], variables | {"GITHUB_ACTION_PATH": str(SOURCE / "ci/gate")})

    def test_action_fetches_the_base_and_fails_a_slower_program(self):
        base = self.commit(10)
        self.commit(10000)
        self.git("clone", "--quiet", "--depth=1", "--no-local", ".", "../shallow")
        self.project = self.project.parent / "shallow"
        result = self.action(base=base)
        self.assertEqual(result.returncode, 1, result.stderr)
        self.assertRegex(self.summary.read_text(), r"(?s)### Regression.*count 1×1 \(paired\).*" + base[:10])
        self.assertEqual(len(self.git("worktree", "list").splitlines()), 1)

    def test_snippet_compares_each_variant_with_its_own_base(self):
        base = self.commit(5000)
        (self.project / "bench/e.json").write_text(EXPERIMENT % '"environment": {"V": [1, 2]},')
        self.commit(10)
        job = yaml.safe_load((SOURCE / "ci/gate/gitlab.yml").read_text())["betwixt-gate"]
        result = self.step("\n".join(job["script"]), job["variables"] | {
            "CI_MERGE_REQUEST_DIFF_BASE_SHA": base, "CI_MERGE_REQUEST_TARGET_BRANCH_SHA": "",
            "GATE_SOURCE": str(SOURCE), "GATE_EXPERIMENT": "bench/e.json", "GATE_BUILD": BUILD,
            "GATE_BETWIXT": os.environ["BETWIXT"], "GATE_COMPARE": "--gate cpu-time"})
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertIn("new,V=2 against base,V=2", (self.project / job["artifacts"]["paths"][0]).read_text())
        self.assertEqual(len(list(self.project.glob(job["artifacts"]["reports"]["junit"]))), 2)

    def test_says_why_nothing_was_compared(self):
        unbuildable = self.commit()
        self.commit(10)
        (self.project / "own.json").write_text('{"version": 1, "name": "own", "tasks": ["betweenness"], '
                                               '"datasets": [{"generator": "ring", "vertices": 9}]}')
        for inputs, reason, lenient_status in [
                ({"base": "0" * 40}, "no base commit", 0), ({"base": unbuildable}, "base does not build", 0),
                ({"base": "mian"}, "mian is no commit", 2),
                ({"base": "HEAD", "build": "false"}, "work tree", 2),
                ({"base": "HEAD", "experiment": "own.json"}, "both sides would be the same", 2)]:
            with self.subTest(reason):
                self.assertEqual(self.action(**inputs, **{"if-possible": "true"}).returncode, lenient_status)
                self.assertIn(reason, self.summary.read_text())
        self.assertEqual(self.action(base=unbuildable).returncode, 2)
