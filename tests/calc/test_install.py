"""Adding the extension as planners do: to a running office, over an old one, on any computer."""
import re
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

import uno
import unohelper
from com.sun.star.task import XInteractionHandler
from com.sun.star.ucb import XCommandEnvironment

from calc_case import EXTENSION, MODEL, PLAN, PROJECT, evaluate, small_sheet
from every_function import CURRENT, formulas_of, recalculate_every_function, write_every_function
from office import new_profile
from test_extras import open_manual, templates_of

RELEASE_1_0_0 = "8d264b3"


class ClicksOk(unohelper.Base, XCommandEnvironment, XInteractionHandler):
    def getInteractionHandler(self):
        return self

    def getProgressHandler(self):
        return None

    def handle(self, request):
        for choice in request.getContinuations():
            if choice.queryInterface(uno.getTypeByName("com.sun.star.task.XInteractionApprove")):
                choice.select()


def add_while_running(office, extension):
    """What the Extension Manager's Add button does."""
    manager = office.context.getByName("/singletons/com.sun.star.deployment.ExtensionManager")
    manager.addExtension(office.profile.bring(extension).as_uri(), (), "user", None, ClicksOk())


def quit_office(office):
    office.desktop.terminate()
    office.process.wait()


class Install(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def build_first_release(self):
        source = subprocess.run(["git", "-c", "safe.directory=*", "archive", RELEASE_1_0_0],
                                cwd=PROJECT, capture_output=True)
        if source.returncode != 0:
            self.skipTest("this copy lacks the history back to release 1.0.0")
        subprocess.run(["tar", "-x"], input=source.stdout, cwd=self.folder, check=True)
        for words in ([".", "-DCMAKE_BUILD_TYPE=Debug"], ["--build", ".", "-t", "mdlk_oxt"]):
            subprocess.run(["cmake", *words], cwd=self.folder, check=True, capture_output=True)
        return self.folder / "mdlk.oxt"

    def test_nothing_crashes_if_the_restart_is_declined(self):
        with new_profile() as profile:
            with profile.start() as office:
                add_while_running(office, EXTENSION)
                with office.workbook() as book:
                    self.assertEqual(evaluate(small_sheet(book), f"=MDLK({MODEL})"), [["#NAME?"]])
                    answer = office.dispatch(book, "org.mdlk:plan", Cost="Cost", Benefit="Benefit",
                                             Budget=45)
                    self.assertIn("start it again", answer.Result)
                    self.assertEqual(book.Sheets.Count, 1)
                    # Until the restart a second process runs the library. It must be alive still.
                    open_manual(office, book).close(True)
                quit_office(office)
            with profile.start() as office, office.workbook() as book:
                self.assertEqual(evaluate(small_sheet(book), f"=MDLK({MODEL})", 4), PLAN)

    def test_upgrading_from_the_first_release(self):
        expected = formulas_of("1.0.0")
        with new_profile([self.build_first_release()]) as profile:
            self.assertIn("Version: 1.0.0", profile.run("unopkg", "list"))
            with profile.start() as office:
                with office.workbook() as book:
                    write_every_function(book, "1.0.0")
                    self.assertEqual(templates_of(office), {})
                    add_while_running(office, EXTENSION)
                    self.assertEqual(recalculate_every_function(book, "1.0.0"), expected)
                    saved = office.save(book, "old.ods")
                quit_office(office)

            self.assertEqual(re.findall(r"Version: (.*)", profile.run("unopkg", "list")), [CURRENT])
            with profile.start() as office:
                with office.workbook(saved) as book:
                    self.assertEqual(recalculate_every_function(book, "1.0.0"), expected)
                with office.workbook() as book:
                    write_every_function(book)
                    self.assertEqual(recalculate_every_function(book), formulas_of(CURRENT))
                    self.assertNotEqual(templates_of(office), {})

    def test_a_platform_that_the_file_lacks_is_refused(self):
        foreign = self.folder / "foreign.oxt"
        with zipfile.ZipFile(EXTENSION) as source, zipfile.ZipFile(foreign, "w") as copy:
            for name in source.namelist():
                content = source.read(name)
                copy.writestr(name, content.replace(b"linux_", b"freebsd_")
                              if name == "description.xml" else content)
        with new_profile() as profile:
            self.assertIn("does not work on this computer",
                          profile.run("unopkg", "add", str(profile.bring(foreign))))
            self.assertNotIn("org.mdlk", profile.run("unopkg", "list"))
