"""What is built can be used once the build folder is gone."""
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

from calc_case import MODEL, PLAN, PROJECT, evaluate, small_sheet
from office import new_profile


def run(*words, **options):
    return subprocess.run(words, check=True, text=True, stdout=subprocess.PIPE, **options).stdout


def exported(library):
    return {line.split()[-1] for line in run("nm", "-D", "--defined-only", library).splitlines()}


def code_in_docs(language):
    return re.search(f"```{language}\n(.*?)```", (PROJECT / "docs/library.md").read_text(), re.S)[1]


def first_share(profile):
    with profile.start() as office, office.workbook() as book:
        return evaluate(small_sheet(book), f"=MDLK({MODEL})")[0]


class Package(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder)
        build, cls.prefix = cls.folder / "build folder", cls.folder / "prefix"
        run("cmake", "-S", PROJECT, "-B", build, "-DCMAKE_INSTALL_LIBDIR=lib")
        run("cmake", "--build", build, "--parallel", "2")
        run("cmake", "--install", build, "--prefix", cls.prefix)
        cls.extension = (build / "mdlk.oxt").rename(cls.folder / "mdlk.oxt")
        shutil.rmtree(build)
        (cls.folder / "example.c").write_text(code_in_docs("c"))

    def later_version(self):
        path = self.folder / "later.oxt"
        with zipfile.ZipFile(self.extension) as source, zipfile.ZipFile(path, "w") as later:
            for name in source.namelist():
                later.writestr(name, re.sub(b'<version value="', b'<version value="9',
                                            source.read(name)))
        return path

    def test_the_extension_installs_upgrades_and_uninstalls(self):
        with new_profile([self.extension]) as profile:
            self.assertEqual(first_share(profile), PLAN[0])
            profile.install(self.later_version())
            listed = profile.run("unopkg", "list")
            self.assertEqual(listed.count("Identifier: org.mdlk.addin"), 1)
            self.assertIn("Version: 9", listed)
            self.assertEqual(first_share(profile), PLAN[0])
            profile.run("unopkg", "remove", "org.mdlk.addin")
            self.assertEqual(first_share(profile), ["#NAME?"])

    def test_the_extension_needs_and_exports_no_more_than_it_must(self):
        with zipfile.ZipFile(self.extension) as archive:
            name, = (name for name in archive.namelist() if name.endswith("/mdlk_addin.so"))
            library = archive.extract(name, self.folder)
        self.assertEqual(exported(library),
                         {"component_getFactory", "component_getImplementationEnvironment"})
        dynamic = run("readelf", "--dynamic", library)
        self.assertLessEqual(set(re.findall(r"\[(lib\w+)\.so", dynamic)),
                             {"libuno_cppu", "libuno_sal", "libm", "libc"})
        self.assertNotIn("PATH", dynamic)

    def test_the_library_exports_its_header(self):
        header = (self.prefix / "include/mdlk.h").read_text()
        self.assertEqual(exported(self.prefix / "lib/libmdlk.so"),
                         set(re.findall(r"MDLK_API [\w *]*?(mdlk_\w+)\(", header)))

    def test_the_docs_example_builds_with_pkg_config(self):
        libraries = self.prefix / "lib"
        environment = {**os.environ, "PKG_CONFIG_PATH": str(libraries / "pkgconfig"),
                       "LD_LIBRARY_PATH": str(libraries)}
        flags = shlex.split(run("pkg-config", "--cflags", "--libs", "mdlk", env=environment))
        run("cc", "-Wall", "-Werror", "example.c", *flags, "-o", "example", cwd=self.folder)
        self.assertEqual(run(self.folder / "example", env=environment), code_in_docs("text"))

    def test_the_docs_example_builds_with_cmake(self):
        (self.folder / "CMakeLists.txt").write_text(code_in_docs("cmake"))
        build = self.folder / "consumer"
        run("cmake", "-S", self.folder, "-B", build, f"-DCMAKE_PREFIX_PATH={self.prefix}")
        run("cmake", "--build", build)
        self.assertEqual(run(build / "example"), code_in_docs("text"))

    def test_a_missing_sdk_is_explained(self):
        command = ["cmake", "-S", PROJECT, "-B", self.folder / "no sdk",
                   f"-DLIBREOFFICE_HOME={self.folder}"]
        refusal = subprocess.run(command, capture_output=True, text=True)
        self.assertNotEqual(refusal.returncode, 0)
        self.assertIn("libreoffice-dev", refusal.stderr)
        run(*command, "-DMDLK_ADDIN=OFF")
