"""Quick checks of build/packages/, which install nothing and need no root."""

import json
import os
import re
import shlex
import sys
import unittest
from pathlib import Path

from support import (
    EXAMPLE_ANSWER, MAJOR, ROOT, SONAME, VERSION,
    attempt, copy_consumer, has_dotnet_sdk, package, run, scratch,
)

RUNTIME = f"libfirefighter{MAJOR}"
DEBS = [RUNTIME, "libfirefighter-dev", "firefighter", "libfirefighter-java"]
RPMS = [RUNTIME, "libfirefighter-devel", "firefighter", "libfirefighter-java"]


def deb(name: str) -> Path:
    return package(name + "_{}_*.deb")


def rpm(name: str) -> Path:
    return package(name + "-{}-*.rpm")


def depends(name: str) -> str:
    return run("dpkg-deb", "--field", deb(name), "Depends").strip()


def loaded(binary: Path) -> dict[str, Path]:
    """Where the loader finds each library of `binary`."""
    listing = run("ldd", binary)
    if "not found" in listing:
        raise AssertionError(f"{binary} misses a library:\n{listing}")
    found = re.findall(r"(\S+) => (.+) \(0x", listing)
    return {name: Path(path).resolve() for name, path in found}


class DebTest(unittest.TestCase):
    def test_lintian_finds_no_error(self) -> None:
        result = attempt("lintian", "--fail-on", "error", *map(deb, DEBS))
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)

    def test_dependencies(self) -> None:
        for needed in ["libabsl", "libglpk", "libexpat1",
                       "libstdc++6", "libc6"]:
            self.assertIn(needed, depends(RUNTIME))
        self.assertEqual(depends("libfirefighter-dev"), f"{RUNTIME} (= {VERSION})")
        for name in ["firefighter", "libfirefighter-java"]:
            self.assertIn(f"{RUNTIME} (>= {VERSION})", depends(name))
            self.assertNotIn("libglpk", depends(name))

    def test_library_has_shlibs_and_an_ldconfig_trigger(self) -> None:
        for name, content in [
            ("shlibs", f"libfirefighter {MAJOR} {RUNTIME} (>= {VERSION})\n"),
            ("triggers", "activate-noawait ldconfig\n"),
        ]:
            self.assertEqual(run("dpkg-deb", "--info", deb(RUNTIME), name), content)

    def test_each_file_is_in_the_right_package(self) -> None:
        contents = {name: run("dpkg-deb", "--contents", deb(name)) for name in DEBS}
        for file, owner in [
            (f"-gnu/{SONAME} -> libfirefighter.so.{VERSION}\n", RUNTIME),
            (f"-gnu/libfirefighter.so -> {SONAME}\n", "libfirefighter-dev"),
            ("/usr/include/firefighter.h\n", "libfirefighter-dev"),
            ("/pkgconfig/firefighter.pc\n", "libfirefighter-dev"),
            ("/firefighterConfigVersion.cmake\n", "libfirefighter-dev"),
            ("/usr/bin/firefighter\n", "firefighter"),
            ("/usr/share/man/man1/firefighter.1.gz\n", "firefighter"),
            ("/usr/share/java/firefighter.jar -> ", "libfirefighter-java"),
            *((f"/usr/share/doc/{name}/copyright\n", name) for name in DEBS),
        ]:
            owners = [name for name in DEBS if file in contents[name]]
            self.assertEqual(owners, [owner], file)


class RpmTest(unittest.TestCase):
    def test_dependencies(self) -> None:
        def query(what: str, name: str) -> str:
            return run("rpm", "--query", what, "--package", rpm(name))

        self.assertIn(f"{SONAME}(FIREFIGHTER_1.0)", query("--provides", RUNTIME))
        self.assertIn("libglpk.so", query("--requires", RUNTIME))
        self.assertIn("ldconfig", query("--scripts", RUNTIME))
        for name in RPMS:
            self.assertNotIn("absl", query("--requires", name))
            self.assertNotIn("absl", query("--provides", name))
            if name != RUNTIME:
                self.assertIn(f"{RUNTIME} = {VERSION}", query("--requires", name))

    def test_java_finds_its_native_code_where_openjdk_looks(self) -> None:
        files = run("rpm", "-qlp", rpm("libfirefighter-java")).split()
        self.assertIn("/usr/lib64/libfirefighter_jni.so", files)

    def test_program_runs_from_the_installed_files(self) -> None:
        root = scratch(type(self))
        for name in RPMS:
            payload = f"rpm2archive - < {shlex.quote(str(rpm(name)))} | tar -xz"
            run("bash", "-o", "pipefail", "-c", payload, cwd=root)
        program = root / "usr/bin/firefighter"
        library = {"LD_LIBRARY_PATH": str(root / "usr/lib64")}
        self.assertIn(VERSION, run(program, "--version", env=library))


class MovedTarballTest(unittest.TestCase):
    """Uses the tarball under another name, in a path with a space."""

    work: Path
    prefix: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.work = scratch(cls).resolve()
        cls.prefix = cls.work / "moved here"
        cls.prefix.mkdir()
        tarball = package("firefighter-{}-linux-*.tar.gz")
        run("tar", "-xf", tarball, "--strip-components=1", "-C", cls.prefix)

    def pkg_config(self, *options: str) -> list[str]:
        env = {"PKG_CONFIG_LIBDIR": str(self.prefix / "lib/pkgconfig")}
        return shlex.split(run("pkg-config", *options, "firefighter", env=env))

    def compile_and_run(self, compiler: str, *arguments: object) -> str:
        program = self.work / "program"
        flags = self.pkg_config("--cflags", "--libs")
        flags.append(f"-Wl,-rpath,{self.prefix}/lib")
        run(compiler, *arguments, *flags, "-o", program)
        return run(program)

    def test_symlink_chain(self) -> None:
        lib = self.prefix / "lib"
        self.assertEqual(os.readlink(lib / "libfirefighter.so"), SONAME)
        self.assertEqual(os.readlink(lib / SONAME), f"libfirefighter.so.{VERSION}")

    def test_binaries_load_the_moved_libraries(self) -> None:
        for binary in ["bin/firefighter", "lib/jni/libfirefighter_jni.so"]:
            libraries = loaded(self.prefix / binary)
            self.assertIn(SONAME, libraries)
            for name, path in libraries.items():
                ours = name.startswith(("libfirefighter", "libabsl"))
                self.assertEqual(path.is_relative_to(self.prefix), ours, path)

    def test_program_and_java_need_no_development_symlink(self) -> None:
        link = self.prefix / "lib/libfirefighter.so"
        link.unlink()
        self.addCleanup(link.symlink_to, SONAME)
        example = self.prefix / "share/doc/firefighter/examples/outbreak.csv"
        solve = ("solve", example, "--json")
        self.assertEqual(
            json.loads(run(self.prefix / "bin/firefighter", *solve)),
            json.loads(run(ROOT / "build/bin/firefighter", *solve)),
        )
        answer = run(
            "java", f"-Djava.library.path={self.prefix}/lib/jni",
            "-cp", self.prefix / "share/java/firefighter.jar",
            ROOT / "examples/Solve.java",
        )
        self.assertEqual(answer, EXAMPLE_ANSWER)

    def test_pkg_config(self) -> None:
        self.assertEqual(self.pkg_config("--modversion"), [VERSION])
        example = self.prefix / "share/doc/firefighter/examples/solve.c"
        answer = self.compile_and_run("cc", "-std=c99", "-pedantic-errors", example)
        self.assertEqual(answer, EXAMPLE_ANSWER)

    def test_find_package_checks_the_version(self) -> None:
        source = copy_consumer(self.work / "consumer")
        configure = ("cmake", source, "-GNinja", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        too_new = attempt(*configure, f"-DWANTED_VERSION={int(MAJOR) + 1}", cwd=source)
        self.assertIn(f"version: {VERSION}", too_new.stderr)
        self.assertNotEqual(too_new.returncode, 0)
        run(*configure, f"-DWANTED_VERSION={MAJOR}.0", cwd=source)
        run("cmake", "--build", source)
        self.assertEqual(run(source / "solve"), EXAMPLE_ANSWER)

    def test_host_keeps_its_own_abseil(self) -> None:
        abseil = shlex.split(run("pkg-config", "--libs", "absl_status"))
        output = self.compile_and_run(
            "c++", "-std=c++20", "-rdynamic",
            Path(__file__).with_name("host_with_abseil.cc"),
            "-Wl,-Bstatic,--start-group",
            *(flag for flag in abseil if flag.startswith("-labsl")),
            "-Wl,--end-group,-Bdynamic",
        )
        self.assertRegex(output, "^NOT_FOUND: the host.*\nINVALID_ARGUMENT: .*cycle")

    def test_nothing_names_the_checkout(self) -> None:
        for file in self.prefix.rglob("*"):
            if file.is_file():
                self.assertFalse(bytes(ROOT) + b"/" in file.read_bytes(), file)


class SourceTest(unittest.TestCase):
    def test_as_a_subdirectory_it_adds_only_the_library(self) -> None:
        source = copy_consumer(scratch(type(self)) / "consumer")
        run("cmake", ".", "-GNinja", f"-DSUBDIRECTORY={ROOT}", cwd=source)
        commands = run("ninja", "-t", "commands", "all", cwd=source)
        self.assertIn(f"-soname,{SONAME}", commands)
        self.assertNotRegex(commands, r"/src/cli/|/tests/\w+/\w+\.cc|-Werror")
        cache = (source / "CMakeCache.txt").read_text()
        self.assertIn("\nCMAKE_BUILD_TYPE:STRING=\n", cache)

    def test_the_version_stands_only_in_the_header_macros(self) -> None:
        pattern = rf"(^|[^0-9.]){re.escape(VERSION)}($|[^0-9])"
        grep = ("git", "grep", "--no-index", "--exclude-standard", "-IlE")
        self.assertEqual(attempt(*grep, pattern, "--", ":!*.md", cwd=ROOT).stdout, "")


class PythonTest(unittest.TestCase):
    def install_and_solve(self, requirement: object) -> None:
        work = scratch(type(self))
        run(sys.executable, "-m", "venv", work / "env")
        run(work / "env/bin/pip", "install", "--no-index", "--no-cache-dir",
            requirement)
        code = "import firefighter as f; print(f.__version__, f.solve([(0, 1)]).bound)"
        output = run(work / "env/bin/python", "-c", code, cwd=work)
        self.assertEqual(output, f"{VERSION} 1.0\n")

    def test_the_wheel(self) -> None:
        self.install_and_solve(package("firefighter-{}-py3-none-manylinux_2_34_*.whl"))

    def test_a_git_url_of_the_source_archive(self) -> None:
        work = scratch(type(self))
        run("tar", "-xf", package("firefighter-{}.tar.gz"), "--strip-components=1",
            cwd=work)
        author = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
        for command in ["init"], ["add", "."], [*author, "commit", "-m", "source"]:
            run("git", *command, cwd=work)
        self.install_and_solve(f"git+{work.as_uri()}")


class BindingPackagesTest(unittest.TestCase):
    def test_jar_runs_with_plain_java(self) -> None:
        jar, example = package("firefighter-{}.jar"), ROOT / "examples/Solve.java"
        answer = run("java", "-cp", jar, example, cwd=scratch(type(self)))
        self.assertEqual(answer, EXAMPLE_ANSWER)

    def test_all_carry_the_version(self) -> None:
        pom = package("firefighter-{}.pom").read_text()
        self.assertIn(f"<version>{VERSION}</version>", pom)
        package("firefighter-{}-sources.jar")
        package("Firefighter.{}.nupkg" if has_dotnet_sdk() else "*-mono-{}.tar.gz")
