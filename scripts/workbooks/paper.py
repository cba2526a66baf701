"""paper.ods: the example of Won and Chung, "The multi-divisional linear knapsack problem"."""
from .layout import Sheet, Value, Workbook
from .look import FIGURE, WHOLE

COSTS = [[5, 3, 4, 6, 5, 5, 7, 8, 13, 15, 17, 15, 21, 23, 30],
         [4, 2, 3, 4, 5, 7, 9, 6, 8, 11, 13, 13, 14, 19, 20]]
WEIGHTS = [[2, 3, 7, 10, 12, 15, 17, 19, 23, 25, 28, 30, 31, 32, 35],
           [1, 2, 4, 5, 7, 9, 11, 12, 13, 14, 15, 16, 17, 18, 19]]
MINIMUMS = [(1, 110), (2, 14)]
TOTAL = 150
# The two optima that the paper prints, by division and item.
PRINTED: dict[tuple[int, int], Value] = {
    **{(1, item): 1 for item in (3, 5, 6, 7, 8, 9, 12)}, (1, 10): "=13/25", (2, 8): 1,
    (2, 9): "=2/13"}
SECOND: dict[tuple[int, int], Value] = {**PRINTED, (1, 4): 1, (1, 10): "=3/25"}
PLANS = ("MDLK", "Printed in the paper", "Its second optimum", "Whole items")
MODEL = "Costs;Weights;Divisions;Total;Minimums"


def fill_list(sheet: Sheet) -> None:
    sheet.name(Divisions="A6:A35", Items="B6:B35", Costs="C6:C35", Weights="D6:D35", Plan="E6:E35",
               Minimums="J6:K7", Total="K8", PlanCost="L9")
    sheet.table("A5", 30, [("Division", "Input", WHOLE), ("Item", "Computed", WHOLE),
                           ("Cost", "Input", WHOLE), ("Weight", "Input", WHOLE),
                           *((plan, "Computed", FIGURE) for plan in PLANS)])
    places = [(division, item) for division in (1, 2) for item in range(1, 16)]
    sheet.put("A6", [(division, item, COSTS[division - 1][item - 1],
                      WEIGHTS[division - 1][item - 1]) for division, item in places])
    sheet.put("F6", [(PRINTED.get(place, 0), SECOND.get(place, 0)) for place in places])

    sheet.table("J5", 3, [("Division", "Computed", WHOLE), ("Minimum", "Input", WHOLE),
                          *((plan, "Computed", FIGURE) for plan in PLANS)])
    sheet.put("J6", [*MINIMUMS, ("Total", TOTAL), ("Cost",)])
    sheet.style("J9:O9", "Key figure", "0.0000")
    for plan, total in zip("EFGH", "LMNO"):
        shares = f"{plan}6:{plan}35"
        sheet.put(f"{total}6", [[f"=SUMPRODUCT((Divisions=J6)*Weights*{shares})"],
                                [f"=SUMPRODUCT((Divisions=J7)*Weights*{shares})"],
                                [f"=SUMPRODUCT(Weights;{shares})"],
                                [f"=SUMPRODUCT(Costs;{shares})"]])
    sheet["J11:O13"].merge(True)
    sheet.style("J11", "Instruction")
    sheet.put("J11", [["The table shows the weight that each plan delivers. In the paper, items 4 "
                       "and 10 of division 1 tie at 0.6 per unit of weight, so two plans cost the "
                       "same."]])

    sheet.array("E6:E35", f"=MDLK({MODEL})")
    sheet.array("H6:H35", f"=MDLK.BINARY({MODEL})")
    sheet.check_line("A3:O3", f"=MDLK.CHECK({MODEL})")
    sheet.highlight_plan("E6:H35", "E6")
    sheet.freeze(5)


def fill_table(sheet: Sheet) -> None:
    model = "C6:Q7;C9:Q10;B6:B7;C18;B16:C17"
    sheet.put("A5", [["", "Division", *range(1, 16)]])
    sheet.style("A5:Q5", "Column head", "General")
    blocks: dict[str, list[list[int]]] = {"Cost": COSTS, "Weight": WEIGHTS, "Plan": [[], []]}
    for top, (title, rows) in zip((6, 9, 12), blocks.items()):
        sheet.put(f"A{top}", [[title, 1, *rows[0]], ["", 2, *rows[1]]])
        sheet.style(f"A{top}", "Label")
        sheet.style(f"B{top}:B{top + 1}", "Computed", WHOLE)
        sheet.style(f"C{top}:Q{top + 1}", *(("Input", WHOLE) if rows[0] else ("Computed", FIGURE)))
    sheet.put("A16", [("Minimum", *MINIMUMS[0]), ("", *MINIMUMS[1]), ("", "Total", TOTAL)])
    sheet.style("A16", "Label")
    sheet.style("B16:B18", "Computed", WHOLE)
    sheet.style("C16:C18", "Input", WHOLE)
    sheet.array("C12:Q13", f"=MDLK({model})")
    sheet["B20:C20"].merge(True)
    sheet.put("A20", [["Least cost", "=SUMPRODUCT(C6:Q7;C12:Q13)"]])
    sheet.style("A20", "Key figure")
    sheet.style("B20:C20", "Key figure", "0.0000")
    sheet.check_line("A3:Q3", f"=MDLK.CHECK({model})")
    sheet.highlight_plan("C12:Q13", "C12")
    sheet.freeze(5)


def build(book: Workbook) -> None:
    book.print_on_one_page()
    fill_list(book.add_sheet(
        "List", "The paper's example",
        'From Joong-Yeon Won and Sung-Jin Chung, "The multi-divisional linear knapsack problem". '
        "Change any number with blue text: the columns MDLK and Whole items follow, and the "
        "paper's two answers stay as printed.",
        [18, 13, 14, 17, 18, 22, 22, 17, 5, 18, 20, 19, 22, 22, 19]))
    fill_table(book.add_sheet(
        "Table", "The same example, laid out as in the paper",
        "Each row is a division and each column an item. One formula reads the two blocks and "
        "returns the plan in their shape. Change any number with blue text.",
        [24, 19, *[15] * 15]))
