"""A workbook with every function. The fixtures hold these formulas, so only add to the end."""
import re

from calc_case import ITEMS, MODEL, PROJECT, enter, small_sheet, values

RULES = [["Benefit", "", "", 30, ""], ["Benefit", "Division", "South", 15, ""]]
CHOICE = 'A1:D5;"min Cost";A8:E9'
LINES = [["Least", "Cost", "", "", "", ""], *(["Total", *rule] for rule in RULES),
         ["In part", "", "", "", "", ""]]
ASKED = "A1:D5;A11:F14"

ADDED_IN = {
    "1.0.0": {
        f"=MDLK({MODEL})": [[1], [0.5], [1], [0.5]],
        f"=MDLK({MODEL};;{{0.5|1|1|1}})": [[0.5], [1], [1], [0.5]],
        f"=LEFT(MDLK.CHECK({MODEL});2)": [["OK"]],
        f"=MDLK.BINARY({MODEL};0;1;0.01;2)": [[1], [0], [1], [1]],
        f"=MDLK.BINARY.INFO({MODEL})": [["optimal"], [150], [150], [0]],
        f"=MDLK.COST({ITEMS};{{30|41}};F2:G3)": [[115], ["#N/A"]],
        f"=MDLK.REACH({ITEMS};115;F2:G3)": [[30]],
        f"=MDLK.DIVISIONS({MODEL})": [
            ["Division", "Minimum", "Delivered", "Cost", "Marginal cost", "Holds from", "Holds to"],
            ["Total", 30, 30, 115, 3, 25, 35], ["North", 5, 15, 25, 0, 0, 15],
            ["South", 15, 15, 90, 7, 10, 20]],
        f"=MDLK.ITEMS({MODEL})": [
            [1, "", 30, 0], [0.5, 10, 100, 0], [1, "", 100, 0], [0.5, 40, "", 0]],
    },
    "1.1.0": {
        "=MDLK.FUND(C2:C5;D2:D5;;45)": [[1], [1], [0], [0]],
        f"=MDLK.FUND.INFO({ITEMS};45;35;0;1;0.01;2)": [["optimal"], [10], [10], [0]],
        f"=LEFT(MDLK.FUND.CHECK({ITEMS};45);2)": [["OK"]],
        f"=MDLK.SELECT({CHOICE})": [[""], [1], [0], [1], [1]],
        f"=MDLK.SELECT.INFO({CHOICE};0;1;;;0.01;2)": [["optimal"], [150], [150], [0]],
        f"=LEFT(MDLK.SELECT.CHECK({CHOICE});2)": [["OK"]],
        f"=MDLK.SELECT.RULES({CHOICE})": [
            ["Total of", "Where", "Is", "At least", "At most", "Total"],
            [*RULES[0], 30], [*RULES[1], 20]],
        f"=MDLK.SELECT.ITEMS({CHOICE})": [["", ""], [1, 20], [0, 20], [1, "#N/A"], [1, "#N/A"]],
        f"=MDLK.SELECT.TOP(2;{CHOICE})": [[150, 170], [1, 0], [0, 1], [1, 1], [1, 1]],
    },
    "1.2.0": {
        f"=LEFT(MDLK.PLAN({ASKED});2)": [["OK"]],
        f'=MDLK.PLAN({ASKED};"x";5)': [[""], [1], [0.5], [1], [0.5]],
        f'=MDLK.PLAN({ASKED};"info")': [["optimal"], [115], [115], [0]],
    },
    "1.3.0": {
        f'=MDLK.WHATIF({ASKED};A11:F11;"x";5)': [[""], [1], [0.5], [1], [0.5]],
        f'=MDLK.PLAN({ASKED};"level")': [[0]],
    },
}
CURRENT = list(ADDED_IN)[-1]


def formulas_of(release):
    """Those that the release has, with their results."""
    releases = list(ADDED_IN)
    return {formula: rows for version in releases[:releases.index(release) + 1]
            for formula, rows in ADDED_IN[version].items()}


def stored_name(function):
    """MDLK.FUND.INFO is stored as ORG.MDLK.ADDIN.FUNDINFO."""
    return "ORG.MDLK.ADDIN." + (function[4:].replace(".", "") or function)


def functions_left_out(formulas):
    methods = re.findall(r"^ +any (\w+)\(", (PROJECT / "idl/XFunctions.idl").read_text(), re.M)
    used = {stored_name(name) for name in re.findall(r"(MDLK[.A-Z]*)\(", " ".join(formulas))}
    return {"ORG.MDLK.ADDIN." + method.upper() for method in methods} - used


def write_every_function(book, release=CURRENT):
    sheet = small_sheet(book)
    sheet["A8:E9"].DataArray = RULES
    sheet["A11:F14"].DataArray = LINES
    for index, (formula, rows) in enumerate(formulas_of(release).items()):
        enter(sheet, formula, len(rows), len(rows[0]), top=5 * index)


def recalculate_every_function(book, release=CURRENT):
    """The results by formula, as in formulas_of."""
    book.calculateAll()
    return {formula: values(book.Sheets[0][5 * index:5 * index + len(rows), 10:10 + len(rows[0])])
            for index, (formula, rows) in enumerate(formulas_of(release).items())}
