"""Tools > MDLK in a real window, on a small screen and by keyboard alone."""
import contextlib
import os
import subprocess
import time

from calc_case import EXTENSION
from office import new_profile
from test_commands import CommandCase

SCREEN = (1366, 768)
PATIENCE = 60  # seconds


@contextlib.contextmanager
def running(*words, **options):
    with subprocess.Popen(words, **{"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL,
                                    **options}) as process:
        try:
            yield process
        finally:
            process.terminate()


class Window(CommandCase):
    @classmethod
    @contextlib.contextmanager
    def launch(cls):
        with running("Xvfb", "-displayfd", "1", "-screen", "0", "%dx%dx24" % SCREEN,
                     stdout=subprocess.PIPE, text=True) as screen:
            display = ":" + screen.stdout.readline().strip()
            cls.environment = {**os.environ, "DISPLAY": display}
            with running("openbox", env=cls.environment), new_profile([EXTENSION]) as profile, \
                    profile.start(display) as office:
                office.configure("/org.openoffice.Office.Common/Misc", ShowTipOfTheDay=False)
                yield office

    def tearDown(self):
        self.xdotool("key", "--delay", "300", "Escape", "Escape")  # or the workbook cannot close

    def xdotool(self, *words):
        return subprocess.run(["xdotool", *words], env=self.environment, capture_output=True,
                              text=True).stdout

    def wait_for(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it did not come about")
            time.sleep(0.1)

    def wait_for_window(self, title):
        self.wait_for(lambda: title in self.xdotool("getactivewindow", "getwindowname"))

    def choose(self, letter, title):
        self.wait_for_window("LibreOffice Calc")
        self.xdotool("key", "--delay", "300", "alt+t", "k", letter)
        self.wait_for_window(title)

    def check_line(self):
        """The last of the dialog's texts."""
        dialog = self.office.service("awt.Toolkit").ActiveTopWindow
        return [window.Text for window in dialog.Windows if hasattr(window, "Text")][-1]

    def test_the_guesses_need_only_a_budget(self):
        self.choose("p", "Plan This List")
        place = dict(line.split("=") for line in self.xdotool(
            "getactivewindow", "getwindowgeometry", "--shell").split())
        self.assertLess(int(place["X"]) + int(place["WIDTH"]), SCREEN[0])
        self.assertLess(int(place["Y"]) + int(place["HEIGHT"]), SCREEN[1])
        self.assertIn("Type the budget", self.check_line())
        self.xdotool("key", "Return", "7", "5")
        self.wait_for(lambda: "85" in self.check_line())  # the pump is rejected
        self.xdotool("key", "Return")
        self.wait_for(lambda: self.book.CurrentController.ActiveSheet.Name == "Plan")
        self.assertEqual([row[:4] for row in self.book.Sheets["Plan"]["A9:F13"].DataArray],
                         [("Most", "Benefit", "", ""), ("Total", "Cost", "", ""),
                          ("Total", "Cost", "Division", ""), ("Never", "", "Status", "Rejected"),
                          ("Group by", "Division", "", "")])

    def test_other_choices_and_cancel(self):
        self.choose("p", "Plan This List")
        self.xdotool("key", "alt+t", "alt+a", "9", "9")
        self.wait_for(lambda: "99" in self.check_line() and "OK" not in self.check_line())
        self.xdotool("key", "alt+m", "Home", "End")  # the pump must, and so is no longer never
        self.wait_for(lambda: self.check_line().startswith("OK"))
        self.xdotool("key", "alt+l", "ctrl+a", "Delete")
        self.wait_for(lambda: "address of your list" in self.check_line())
        self.xdotool("key", "Escape")
        self.wait_for_window("LibreOffice Calc")
        self.assertEqual(self.book.Sheets.Count, 1)

    def test_a_copy_asks_for_its_name(self):
        self.choose("c", "Copy for Colleagues")
        self.xdotool("key", "ctrl+a")
        self.xdotool("type", str(self.office.profile.folder / "sent"))
        self.xdotool("key", "alt+s")
        self.wait_for((self.office.profile.folder / "sent.ods").exists)
        self.wait_for(lambda: [document for document in self.office.desktop.Components
                               if hasattr(document, "Sheets")] == [self.book])
