"""Recalculate the paper's example in a headless Calc and print the plan."""
import sys
from pathlib import Path

from office import named_cells, start_office


def main(extension: Path, workbook: Path) -> None:
    with start_office(extension) as office, office.workbook(workbook) as book:
        book.calculateAll()
        cost = named_cells(book, "PlanCost").getCellByPosition(0, 0)
        if cost.getError():
            sys.exit(f"The plan did not recalculate: {cost.String}")
        columns = [[row[0] for row in named_cells(book, name).DataArray]
                   for name in ("Divisions", "Items", "Costs", "Weights", "Plan")]
        print("division  item  cost  weight  x")
        for division, item, price, weight, share in zip(*columns):
            if share > 0:
                part = f"  ({share * weight:g}/{weight:g})" if share < 1 else ""
                print(f"{division:8g}  {item:4g}  {price:4g}  {weight:6g}  {share:g}{part}")
        print(f"cost {cost.Value:.4f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
