"""Lists as planners keep them."""
import random

from office import struct

FOUR = [["Capital plan", "", "", "", ""], [""] * 5,
        ["Project", "Division", "Cost", "Benefit", "Status"],
        ["Roof", "North", 30, 40, "Proposed"], ["Gate", "North", 20, 21, "Approved"],
        ["Pump", "South", 45, 50, "Rejected"], ["Park", "South", 25, 24, "Proposed"]]
DIRECTORATES = ["Highways", "Water and drainage", "Schools", "Parks", "Housing"]
WORKS = ["Resurfacing", "New roof", "Lighting", "Flood wall", "Heat pumps", "Play area",
         "Refurbishment and step-free access, with new lifts, ramps and a changing places toilet"]
PLACES = ["High Street", "Low Meadow", "the Old Quay", "Northfield", "Mill Lane", "Eastgate"]


def write(sheet, rows, top=0):
    cells = sheet[top:top + len(rows), 0:len(rows[0])]
    cells.DataArray = rows
    return sheet


def write_messy_list(book, count):
    """A title, codes first, long names, pounds, and a subtotal and a gap after each directorate.
    Returns the projects' rows."""
    chance, sheet = random.Random(count), book.Sheets[0]
    rows = [["Capital programme: bids"] + [""] * 6, ["At this year's prices"] + [""] * 6, [""] * 7,
            ["Ref", "Scheme", "Directorate", "Capital cost (£)", "Benefit score", "Stage",
             "Depends on"]]
    projects, subtotals = [], []
    for directorate in DIRECTORATES:
        first = len(rows)
        for _ in range(count // len(DIRECTORATES)):
            projects.append(len(rows))
            rows.append([f"CP-{len(projects):04}",
                         f"{chance.choice(WORKS)} at {chance.choice(PLACES)} {len(projects)}",
                         directorate, 500 * chance.randint(40, 900), chance.randint(5, 99),
                         chance.choice(["Bid"] * 12 + ["Approved", "Rejected"]), ""])
        subtotals.append((first, len(rows)))
        rows += [["", f"All of {directorate}"] + [""] * 5, [""] * 7]
    write(sheet, rows).Name = "Bids 2027"
    for first, row in subtotals:
        sheet[row:row + 1, 3:5].FormulaArray = [[f"=SUBTOTAL(9;{letter}{first + 1}:{letter}{row})"
                                                 for letter in "DE"]]
    sheet[4:len(rows), 3].NumberFormat = book.NumberFormats.addNew(
        "[$£-809]#,##0", struct("lang.Locale", Language="en", Country="US"))
    return projects
