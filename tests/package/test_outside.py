"""Uses the project as its users do, on minimal systems that debootstrap makes.

Needs root and the distribution's archive. Whatever is built from source is the
last commit, not the working tree.
"""

import json
import platform
import shutil
import unittest
from pathlib import Path

from support import (
    EXAMPLE_ANSWER, MAJOR, ROOT, VERSION,
    copy_consumer, has_dotnet_sdk, package, run, scratch,
)

EXAMPLES = "/usr/share/doc/firefighter/examples"


def clone(destination: Path) -> Path:
    """Copies the last commit of the checkout, whoever owns that."""
    git = ("git", "-c", "safe.directory=*", "-C", ROOT)
    bundle = destination.with_suffix(".bundle")
    run(*git, "bundle", "create", bundle, "HEAD")
    run("git", "clone", bundle, destination)
    return destination


class MinimalSystemTest(unittest.TestCase):
    """Each test has its own copy of the system, which starts without a compiler."""

    pristine: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.pristine = scratch(cls) / "root"
        release = platform.freedesktop_os_release()
        components = "main,universe" if release["ID"] == "ubuntu" else "main"
        run(
            "debootstrap", "--variant=minbase", f"--components={components}",
            release["VERSION_CODENAME"], cls.pristine,
        )

    def setUp(self) -> None:
        self.root = self.pristine.with_name("copy")
        run("cp", "-a", self.pristine, self.root)
        self.addCleanup(shutil.rmtree, self.root)
        self.home = self.root / "srv"

    def shell(self, script: str) -> str:
        """Runs in the system's /srv. Its /proc vanishes with the command."""
        return run(
            "unshare", "--fork", "--pid", "--mount-proc", f"--root={self.root}",
            "--wd=/srv", "env", "-i", "PATH=/usr/sbin:/usr/bin:/sbin:/bin",
            "DEBIAN_FRONTEND=noninteractive", "bash", "-eo", "pipefail", "-c", script,
        )

    def bring(self, pattern: str) -> str:
        """Copies a package in, and returns its path there."""
        return "./" + Path(shutil.copy(package(pattern), self.home)).name

    def install(self, *packages: str) -> None:
        self.shell(f"apt-get install -y --no-install-recommends {' '.join(packages)}")

    def install_debs(self, *names: str) -> None:
        self.install(*(self.bring(name + "_{}_*.deb") for name in names))

    def assert_absent(self, pattern: str) -> None:
        self.assertEqual(self.shell(f"find /usr -name '{pattern}'"), "")

    def assert_solves(self, command: str) -> None:
        result = json.loads(self.shell(f"{command} --epsilon 0 --json"))
        self.assertEqual(result["status"], "optimal")
        self.assertTrue(result["plan"])

    def test_debs(self) -> None:
        self.install_debs(f"libfirefighter{MAJOR}", "firefighter")
        self.assert_absent("libfirefighter.so")
        self.assertIn(f"libfirefighter.so.{MAJOR}", self.shell("ldconfig -p"))
        self.assertIn(VERSION, self.shell("firefighter --version"))
        self.assert_solves(f"firefighter solve {EXAMPLES}/outbreak.csv")

        self.install_debs("libfirefighter-dev")
        self.install("gcc", "libc6-dev", "pkg-config", "cmake", "make")
        self.assert_absent("glpk.h")
        copy_consumer(self.home / "consumer")
        for build in [
            f"cc {EXAMPLES}/solve.c $(pkg-config --cflags --libs firefighter) -o solve",
            "(cmake -S consumer -B build && cmake --build build) >&2; mv build/solve .",
        ]:
            self.assertEqual(self.shell(f"{build}; ./solve; rm solve"), EXAMPLE_ANSWER)

        self.shell(f"apt-get purge -y libfirefighter{MAJOR}")
        self.assert_absent("*firefighter*")

    def test_jar_then_java_deb(self) -> None:
        jar = self.bring("firefighter-{}.jar")
        example = ROOT / "examples/Solve.java"
        run("javac", "--release", "11", "-cp", jar, "-d", ".", example, cwd=self.home)
        self.install("default-jre-headless")
        self.assert_absent("libglpk*")
        self.assert_absent("libabsl*")
        self.assertEqual(self.shell(f"java -cp {jar}:. Solve"), EXAMPLE_ANSWER)

        self.install_debs(f"libfirefighter{MAJOR}", "libfirefighter-java")
        answer = self.shell("java -cp /usr/share/java/firefighter.jar:. Solve")
        self.assertEqual(answer, EXAMPLE_ANSWER)

    @unittest.skipUnless(has_dotnet_sdk(), "there is no .NET SDK, so no .nupkg")
    def test_nupkg_in_a_new_console_project(self) -> None:
        work = scratch(type(self))
        project, feed = work / "app", work / "feed"
        feed.mkdir()
        shutil.copy(package("Firefighter.{}.nupkg"), feed)
        env = {"NUGET_PACKAGES": f"{work}/nuget", "DOTNET_CLI_TELEMETRY_OPTOUT": "1"}
        run("dotnet", "new", "console", "--no-restore", "-o", project, env=env)
        shutil.copy(ROOT / "examples/Solve.cs", project / "Program.cs")
        for step in [
            ("add", "package", "Firefighter", "--version", VERSION, "--no-restore"),
            ("restore", "--source", str(feed)),
            ("build", "--no-restore", "--disable-build-servers", "-o", str(self.home)),
        ]:
            run("dotnet", *step, cwd=project, env=env)

        dotnet = Path(str(shutil.which("dotnet"))).resolve()
        for part in ["host", "shared/Microsoft.NETCore.App"]:
            shutil.copytree(dotnet.parent / part, self.root / "opt" / part)
        shutil.copy(dotnet, self.root / "opt")
        self.assert_absent("libglpk*")
        self.assert_absent("libabsl*")
        without_icu = "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 /opt/dotnet app.dll"
        self.assertEqual(self.shell(without_icu), EXAMPLE_ANSWER)

    def test_tarball_and_rpms_need_no_abseil(self) -> None:
        self.install("libglpk40", "libexpat1", "rpm")
        self.assert_absent("libabsl*")
        tarball = self.bring("firefighter-{}-linux-*.tar.gz")
        self.shell(f"tar -xf {tarball} --strip-components=1")
        self.assert_solves("bin/firefighter solve share/doc/*/examples/outbreak.csv")

        # RPM knows nothing of dpkg's packages, and Debian has no /usr/lib64 on
        # the loader's path.
        runtime = self.bring(f"libfirefighter{MAJOR}-{{}}-*.rpm")
        program = self.bring("firefighter-{}-*.rpm")
        self.shell("echo /usr/lib64 > /etc/ld.so.conf.d/lib64.conf")
        self.shell(f"rpm --install --nodeps --force-debian {runtime} {program}")
        self.assert_solves(f"firefighter solve {EXAMPLES}/outbreak.csv")

    def test_dev_run_for_a_user_who_needs_sudo(self) -> None:
        self.install("sudo")
        clone(self.home / "checkout")
        self.shell(
            "useradd --create-home user; chown -R user checkout;"
            "rm /var/lib/apt/lists/*_*;"
            "echo 'user ALL=(ALL) NOPASSWD: ALL' > /etc/sudoers.d/user"
        )
        self.assert_solves(
            "cd checkout; sudo -u user ./dev run solve examples/outbreak.csv"
        )
        self.assertEqual(self.shell("find checkout ! -user user"), "")


class FetchContentTest(unittest.TestCase):
    def test_project_fetches_the_repository(self) -> None:
        work = scratch(type(self))
        repository = clone(work / "repository")
        revision = run("git", "rev-parse", "HEAD", cwd=repository).strip()
        source = copy_consumer(work / "consumer")
        run(
            "cmake", "-B", "build", "-GNinja", f"-DREPOSITORY={repository.as_uri()}",
            f"-DREVISION={revision}", cwd=source,
        )
        run("cmake", "--build", "build", cwd=source)
        self.assertEqual(run(source / "build/solve"), EXAMPLE_ANSWER)
