"""rules.ods: an invented town's programme over four years, with spending in thousands."""
from .layout import Value, Workbook
from .planned import ask, plan_list

BUDGETS = {"Year 1": 3200, "Year 2": 3400, "Year 3": 3500, "Year 4": 1200}
HEADINGS = ["Project", "Division", "Status", "Current plan", *BUDGETS, "Benefit", "Site", "Needs",
            "Excludes"]
# Name, division, site, three years of spending, benefit in points, needs, excludes.
PROJECTS: list[list[Value]] = [
    ["Quarry Lane access road", "Roads", "", 620, 180, 0, 21],
    ["Bus depot", "Roads", "", 0, 760, 540, 118, "Quarry Lane access road"],
    ["Electric bus chargers", "Roads", "", 0, 0, 430, 57, "Bus depot"],
    ["Mill Bridge repair", "Roads", "Mill Bridge", 540, 260, 0, 68],
    ["Mill Bridge replacement", "Roads", "Mill Bridge", 380, 900, 720, 149],
    ["High Street resurfacing", "Roads", "", 610, 0, 0, 52, "", "High Street pedestrian zone"],
    ["High Street pedestrian zone", "Roads", "", 150, 480, 310, 77],
    ["LED street lighting", "Roads", "", 140, 140, 140, 61],
    ["Trunk main replacement", "Water", "", 720, 640, 320, 126],
    ["Leak detection sensors", "Water", "", 240, 0, 0, 46],
    ["Lead pipe removal", "Water", "", 220, 220, 200, 74],
    ["Low Meadow storm drain", "Water", "Low Meadow", 410, 480, 0, 69],
    ["Low Meadow flood basin", "Water", "Low Meadow", 120, 530, 610, 103],
    ["Treatment plant filters", "Water", "", 0, 330, 500, 63, "Trunk main replacement"],
    ["North primary roof", "Schools", "North primary", 540, 0, 0, 58],
    ["North primary rebuild", "Schools", "North primary", 300, 1100, 950, 171],
    ["Science labs refit", "Schools", "", 0, 390, 390, 71],
    ["Step-free access", "Schools", "", 130, 130, 0, 43],
    ["Nursery extension", "Schools", "", 460, 400, 0, 83],
    ["Classroom ventilation", "Schools", "", 190, 0, 180, 48],
    ["Riverside promenade", "Parks", "", 0, 420, 520, 59, "Low Meadow flood basin"],
    ["Playground renewals", "Parks", "", 100, 90, 90, 29],
    ["Lido restoration", "Parks", "", 510, 800, 0, 66],
    ["Street tree planting", "Parks", "", 60, 50, 50, 22],
    ["All-weather pitch", "Parks", "", 0, 0, 620, 39],
    ["Insulation, 200 homes", "Housing", "", 400, 400, 350, 109],
    ["Heat pumps, 200 homes", "Housing", "", 0, 280, 560, 86, "Insulation, 200 homes"],
    ["Fire door programme", "Housing", "", 390, 0, 0, 57],
    ["Twelve new flats", "Housing", "", 350, 950, 800, 137, "Quarry Lane access road"],
    ["Night shelter", "Housing", "", 320, 200, 0, 55],
]

UNDER_WAY = {"Fire door programme", "Lead pipe removal"}
CAN_WAIT = {"High Street pedestrian zone", "Low Meadow flood basin", "Riverside promenade",
            "Science labs refit", "Nursery extension", "Lido restoration", "All-weather pitch",
            "Heat pumps, 200 homes", "Twelve new flats", "Night shelter"}
CURRENT = UNDER_WAY | {
    "Mill Bridge replacement", "LED street lighting", "Trunk main replacement",
    "North primary roof", "Science labs refit", "Playground renewals", "Street tree planting",
    "All-weather pitch", "Insulation, 200 homes", "Heat pumps, 200 homes", "Step-free access"}
BUDGET_LINES: list[list[Value]] = [["Total", year, "", "", "", budget]
                                   for year, budget in BUDGETS.items()]
QUESTION: list[list[Value]] = [
    ["Most", "Benefit"],
    *BUDGET_LINES,
    ["Count", "", "Division", "", 2, 5],
    ["Total", "Benefit", "Division", "Parks", 80],
    ["Count", "", "Site", "", "", 1],
    ["Needs", "Needs"],
    ["Excludes", "Excludes"],
    ["Must", "", "Status", "Under way"],
    ["Delay", "Year 1 to Year 4", "Status", "Can wait", "", 1],
    ["Current", "", "Current plan"],
    ["Name", "Project"],
    ["Group by", "Division"],
    ["Search", "", "", "", "", 0.1],
]


def list_row(project: list[Value]) -> list[Value]:
    name, division, site, first, second, third, benefit, *links = project
    status = "Under way" if name in UNDER_WAY else "Can wait" if name in CAN_WAIT else "Due"
    return [name, division, status, "yes" if name in CURRENT else "no",
            first, second, third, 0, benefit, site, *links]


def build(book: Workbook) -> None:
    book.describe("Plan under rules", "A programme over several years, with delays and links.")
    plan = plan_list(book, [54, 20, 22, 25, *[15] * 4, 17, 27, 45, 52],
                     [HEADINGS, *map(list_row, PROJECTS)], Cost="Year 1", Benefit="Benefit",
                     Budget=BUDGETS["Year 1"], Division="Division")
    ask(plan, "Capital programme", QUESTION,
        "Paste your list over Projects, and choose your headings below. To switch a line off, "
        "clear its first cell. Search is kept short: raise it if anything is not proved.")
