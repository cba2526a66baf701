"""Both commands, in each state that a workbook or the office may be in, and after a failure."""
import contextlib
import time
import zipfile

import uno
import unohelper
from com.sun.star.lang import IllegalArgumentException
from com.sun.star.util import XModifyListener

from lists import FOUR, write
from office import FILTERS, PATIENCE, properties, struct
from test_commands import BUDGET, CommandCase, contents

CSV = "Text - txt - csv (StarCalc)"


def possessions(book):
    """All that a command could leave behind."""
    styles = [sorted(family.ElementNames) for family in book.StyleFamilies]
    names = [owner.NamedRanges.ElementNames for owner in (book, *book.Sheets)]
    return contents(book), names, styles, [sheet.ConditionalFormats.Length for sheet in book.Sheets]


def protection(book):
    sheets = [sheet for sheet in book.Sheets if sheet.Name in ("Sheet1", "Rates")]
    return [part.isProtected() for part in (book, *sheets)]


def modes(book):
    return (book.RecordChanges, book.isAutomaticCalculationEnabled(), book.IsUndoEnabled,
            book.hasControllersLocked(), protection(book))


def changes_in(path):
    with zipfile.ZipFile(path) as saved:
        return saved.read("content.xml").count(b"<office:change-info")


def marks(book):
    return [row[0] for row in book.Sheets[0]["A1:F9"].DataArray if "yes" in row]


class StateCase(CommandCase):
    """Each method that starts with "with_" brings about a state, for the length of `self.state`."""

    @contextlib.contextmanager
    def entered(self, *states):
        with self.subTest(states), contextlib.ExitStack() as self.state:
            self.load(None)
            for state, *arguments in map(str.split, states):
                getattr(self, "with_" + state)(*arguments)
            yield

    def setUp(self):
        pass

    def load(self, path, **options):
        self.book = self.state.enter_context(
            self.office.workbook(path, **{"Hidden": False, **options}))
        self.list = self.book.Sheets[0] if path else write(self.book.Sheets[0], FOUR)
        self.select(self.list["B5"])

    def reload(self, name, kind, **options):
        self.saves += 1
        path = self.office.profile.folder / f"{self.saves} {name}"
        self.book.storeToURL(path.as_uri(), properties(FilterName=kind, **options))
        self.load(path, FilterName=kind, **options)
        return path

    def set_option(self, node, name, value):
        node = "/org.openoffice.Office." + node
        usual = getattr(self.office.settings(node), name)
        self.state.callback(self.office.configure, node, **{name: usual})
        self.office.configure(node, **{name: value})
        self.load(None)

    def recorded(self):
        return changes_in(self.office.save(self.book, "recorded.ods"))

    def with_nothing(self):
        pass

    def with_another_sheet_protected(self):
        self.book.Sheets.insertNewByName("Rates", 1)
        self.book.Sheets["Rates"].protect("secret")

    def with_the_list_protected(self):
        self.list.protect("")

    def with_the_structure_protected(self):
        self.book.protect("")

    def with_recording(self):
        self.book.RecordChanges = True
        self.type(self.list["E4"], "Urgent")

    def with_sharing(self):
        self.book.createInstance("com.sun.star.sheet.DocumentSettings").IsDocumentShared = True
        self.with_format(".ods")

    def with_read_only(self):
        self.load(self.office.save(self.book, "read only.ods"), ReadOnly=True)

    def with_no_view(self):
        self.load(None, Hidden=True)

    def with_manual_calculation(self):
        self.book.enableAutomaticCalculation(False)

    def with_syntax(self, number):
        self.set_option("Calc/Formula/Syntax", "Grammar", int(number))

    def with_no_undo_steps(self):
        self.set_option("Common/Undo", "Steps", 0)

    def with_undo_off(self):
        self.book.IsUndoEnabled = False

    def with_undo_locked(self):
        self.book.UndoManager.lock()

    def with_a_filter(self):
        cells = self.list["A3:E7"]
        rule = cells.createFilterDescriptor(True)
        rule.ContainsHeader = True
        rule.FilterFields = [struct(
            "sheet.TableFilterField", Field=1, StringValue="North",
            Operator=uno.Enum("com.sun.star.sheet.FilterOperator", "EQUAL"))]
        cells.filter(rule)
        self.assertFalse(self.list.Rows[5].IsVisible)

    def with_sheets_grouped(self):
        self.book.Sheets.insertNewByName("Rates", 1)
        self.command("TableSelectAll")

    def with_the_preview(self):
        self.command("PrintPreview")
        deadline = time.monotonic() + PATIENCE  # Calc changes the view after the command returns
        while hasattr(self.book.CurrentController, "ActiveSheet"):
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.1)

    def with_format(self, ending):
        self.reload("list" + ending, {**FILTERS, ".fods": "OpenDocument Spreadsheet Flat XML",
                                      ".csv": CSV}[ending])

    def with_encryption(self, ending):
        self.reload("locked" + ending, FILTERS[ending], Password="secret")


# The states, what Plan This List says in them, and whether Undo and Redo are tried.
PLANNED = [
    (["another_sheet_protected", "a_filter"], "", True),
    (["the_list_protected"], "Protect Sheet", True),
    (["manual_calculation"], "F9", True),
    (["syntax 1", "recording"], "", True),
    (["syntax 2", "sheets_grouped"], "", True),
    (["no_undo_steps", "recording"], "", False),
    (["no_view"], "", False),
    (["format .fods", "undo_off"], "", False),
    (["another_sheet_protected", "format .xlsx"], "", True),
    (["format .xls", "undo_locked"], "", False),
    (["format .csv"], ".ods", False),
    (["encryption .ods"], "", False),
]
# The states in which it refuses, and what it then says. A plan made before can still be copied.
REFUSED = [("the_structure_protected", "Structure"), ("sharing", "Share Spreadsheet"),
           ("read_only", "read-only"), ("the_preview", "preview")]


class States(StateCase):
    def check_copy(self, states, funded):
        before = possessions(self.book), modes(self.book), self.book.isModified()
        path = self.office.profile.folder / ("sent.xlsx" if ".xls" in str(states) else "sent.ods")
        self.assertEqual(self.run_command("copy", URL=path.as_uri()), (1, ""))
        self.assertEqual((possessions(self.book), modes(self.book), self.book.isModified()), before)
        password = {"Password": "secret"} if "encryption .ods" in states else {}
        if password:
            with zipfile.ZipFile(path) as saved:
                self.assertIn(b"encryption-data", saved.read("META-INF/manifest.xml"))
        with self.office.workbook(path, **password) as copy:
            self.assertEqual((copy.Sheets["Plan"]["K3"].Value, marks(copy)), (90, funded))
            self.assertNotIn("MDLK", copy.Sheets["Plan"]["A3"].Formula)
            self.assertEqual(protection(copy), protection(self.book))
            self.assertFalse(copy.isReadonly())
            if "another_sheet_protected" in states:
                self.assertRaises(IllegalArgumentException, copy.Sheets["Rates"].unprotect, "")
        if "recording" in states:
            self.assertEqual(changes_in(path), self.recorded())

    def check_undo(self, before, changes):
        after = possessions(self.book)
        for _ in range(2):
            self.book.UndoManager.undo()
            self.assertEqual(possessions(self.book), before)
            if changes:
                self.assertEqual(self.recorded(), changes)
            self.book.UndoManager.redo()
            self.assertEqual(possessions(self.book), after)
            if not changes:
                break

    def test_a_plan_is_made_undone_redone_and_copied(self):
        for states, words, can_undo in PLANNED:
            with self.entered(*states):
                before, settings = possessions(self.book), modes(self.book)
                history = self.book.UndoManager.AllUndoActionTitles
                changes = self.book.RecordChanges and self.recorded()
                state, said = self.run_command("plan", **BUDGET, AddColumn=True)
                self.assertEqual((state, bool(said)), (1, bool(words)), said)
                self.assertIn(words, said)
                plan = self.book.CurrentController.ActiveSheet
                funded = [] if self.list.isProtected() else ["Roof", "Pump"]
                self.assertEqual((plan["K3"].Value, self.funded(plan), marks(self.book)),
                                 (90, ["Roof", "Pump"], funded))
                self.assertEqual(modes(self.book), settings)
                self.check_copy(states, funded)
                if can_undo:
                    self.assertEqual(self.book.UndoManager.AllUndoActionTitles[1:], history)
                    self.check_undo(before, changes)

    def test_a_plan_is_refused_but_a_copy_is_made(self):
        for state, words in REFUSED:
            with self.entered():
                self.plan(**BUDGET, AddColumn=True)
                getattr(self, "with_" + state)()
                before = possessions(self.book)
                done, said = self.run_command("plan", **BUDGET, List="Sheet1.A3:E7")
                self.assertEqual((done, possessions(self.book)), (0, before))
                self.assertIn(words, said)
                self.check_copy([state], ["Roof", "Pump"])

    def test_save_does_not_write_a_plan_over_a_csv(self):
        with self.entered():
            path = self.reload("list.csv", CSV)
            listed = path.read_bytes()
            self.run_command("plan", **BUDGET)
            self.command("Save")
            self.assertEqual((path.read_bytes(), self.book.isModified()), (listed, True))


class Saboteur(unohelper.Base, XModifyListener):
    """Renames the sheet Plan once it has its question, so that a later step fails.

    It listens to a cell that Calc works out anew after every change.
    """

    def __init__(self, sheets):
        self.sheets, self.cell = sheets, sheets[0]["Z1"]
        self.cell.Formula = "=OFFSET(A1;0;0)"
        self.cell.addModifyListener(self)

    def modified(self, event):
        if self.cell.String and "Plan" in self.sheets and self.sheets["Plan"]["A7"].String:
            self.cell.removeModifyListener(self)
            self.sheets["Plan"].Name = "Lost"

    def disposing(self, event):
        pass


class Rollback(StateCase):
    def test_a_failure_names_its_step_and_leaves_nothing_behind(self):
        for states in (["nothing"], ["another_sheet_protected", "recording"], ["undo_off"],
                       ["no_undo_steps", "recording"], ["no_view", "recording"]):
            with self.entered(*states):
                def snapshot():
                    return (possessions(self.book), modes(self.book), self.recorded(),
                            self.book.UndoManager.AllUndoActionTitles,
                            self.book.UndoManager.isRedoPossible())
                Saboteur(self.book.Sheets)
                before = snapshot()
                state, said = self.run_command("plan", **BUDGET, AddColumn=True)
                self.assertRegex(said, r"refused a step.*getByName")
                self.assertEqual((state, snapshot()), (0, before))
                self.assertEqual(self.plan()["K3"].Value, 90)
