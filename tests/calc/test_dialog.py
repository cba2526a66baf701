"""Tools > MDLK in a real window, on a small screen and by keyboard alone."""
import contextlib
import os
import subprocess
import tempfile
import time
from pathlib import Path

from calc_case import EXTENSION
from office import new_profile, virtual_screen
from planner import released
from test_commands import BUDGET, FUNDED_GREEN, CommandCase

SCREEN = (1366, 768)
PATIENCE = 60  # seconds


class WindowCase(CommandCase):
    toolkit = "gen"

    @classmethod
    @contextlib.contextmanager
    def launch(cls):
        with tempfile.TemporaryDirectory() as folder, \
                virtual_screen(*SCREEN, "-fbdir", folder) as display, \
                new_profile([EXTENSION]) as profile, profile.start(display, cls.toolkit) as office:
            cls.pixels = Path(folder, "Xvfb_screen0")
            cls.environment = {**os.environ, "DISPLAY": display}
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


class Gtk(WindowCase):
    """What most desktops have. Here a workbook that is opened over the connection can hang."""
    toolkit = "gtk3"

    def setUp(self):
        self.office.profile.run("soffice", str(self.office.profile.bring(
            released("1.2.0", "planned.ods"))))
        self.wait_for_window("planned.ods")
        self.book, = self.office.desktop.Components

    def test_a_plan_by_keyboard(self):
        self.xdotool("key", "--delay", "300", "ctrl+Prior", "ctrl+Home", "Down", "Down", "Down",
                     "Right", "Right", "5", "6")  # the roof's cost, which is still being typed
        self.choose("p", "Plan This List")
        self.xdotool("key", "--delay", "300", "7", "5", "Return")
        self.wait_for(lambda: self.book.CurrentController.ActiveSheet.Name == "Plan 2")
        self.assertEqual(self.book.Sheets["Plan 2"]["K3"].Value, 21 + 24)


class Window(WindowCase):
    def texts(self):
        dialog = self.office.service("awt.Toolkit").ActiveTopWindow
        return [window.Text for window in dialog.Windows if hasattr(window, "Text")]

    def check_line(self):
        return self.texts()[-1]

    def shows(self, words):
        self.wait_for(lambda: any(words in text for text in self.texts()))

    def test_a_choice_without_evidence_is_left_to_the_planner(self):
        self.list["C3"].String, self.list["C5"].String = "Alpha", "TBD"
        self.list["A10:B11"].DataArray = [["Division", "Cap"], ["North", 50]]
        self.choose("p", "Plan This List")
        self.shows("rows 4 to 7")
        self.shows("leaves out the figures from row 11")
        self.xdotool("key", "alt+a", "2", "period", "5", "k", "Return")
        self.shows("Choose the column with the costs")
        self.xdotool("key", "alt+c", "Down", "Down", "Down")
        self.shows("Total 100, of 30; 45; 25")
        self.shows("2500 pays for everything")
        self.shows("TBD")
        self.xdotool("key", "alt+o")
        self.wait_for(lambda: self.check_line().startswith("OK"))

    def test_a_minimum_for_each_division_and_a_ranking(self):
        self.choose("p", "Plan This List")
        self.xdotool("key", "alt+t", "alt+a", "4", "5", "alt+i", "2", "2")
        self.shows("55 of Cost")
        self.xdotool("key", "BackSpace", "BackSpace", "alt+k")
        self.shows("30 of Cost")
        self.xdotool("key", "alt+f")
        self.shows("45 of Cost")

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
        self.assertEqual([row[:4] for row in self.book.Sheets["Plan"]["A7:F11"].DataArray],
                         [("Most", "Benefit", "", ""), ("Total", "Cost", "", ""),
                          ("Total", "Cost", "Division", ""), ("Never", "", "Status", "Rejected"),
                          ("Group by", "Division", "", "")])

    def test_a_cell_that_is_still_being_typed_is_entered_in_its_place(self):
        self.wait_for_window("LibreOffice Calc")
        for name, figure, arguments in (
                ("plan", "77", BUDGET),
                ("copy", "=8*11", {"URL": (self.office.profile.folder / "typed.ods").as_uri()})):
            self.select(self.list["D5"])
            self.xdotool("type", "--delay", "200", "--", figure)
            time.sleep(0.5)
            self.assertEqual(self.run_command(name, **arguments), (1, ""))
            self.assertEqual(self.list["D5"].Formula, figure)
        self.assertEqual(self.open(self.office.profile.folder / "typed.ods")
                         .Sheets["Plan"]["K3"].Value, 152)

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

    def test_the_highlight_is_painted_anew_after_an_edit(self):
        def green():
            return self.pixels.read_bytes().count(FUNDED_GREEN.to_bytes(3, "little"))
        self.plan()
        self.select(self.list["H1"])
        self.wait_for(green)
        for budget_buys_two in (False, True, False):
            time.sleep(0.5)  # for the rest of the last painting
            before = green()
            self.list["D5"].Value = 21 if budget_buys_two else 77
            self.wait_for(lambda: (green() < 0.8 * before if budget_buys_two
                                   else green() > 1.3 * before))

    def test_a_copy_asks_for_its_name(self):
        self.choose("c", "Copy for Colleagues")
        self.xdotool("key", "ctrl+a")
        self.xdotool("type", str(self.office.profile.folder / "sent"))
        self.xdotool("key", "alt+s")
        self.wait_for((self.office.profile.folder / "sent.ods").exists)
        self.wait_for(lambda: [document for document in self.office.desktop.Components
                               if hasattr(document, "Sheets")] == [self.book])
