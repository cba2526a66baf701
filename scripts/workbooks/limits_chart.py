"""A chart of figures against their limits, drawn from the workings."""
from typing import Any

from .charts import add_chart, make_bare
from .layout import Sheet
from .look import BLUE, ORANGE, enum
from .workings import FIRST_ROW, Workings

SLOTS = 150
CHARTED = 30  # more labels would overlap


def add_limits_chart(workings: Workings, areas: dict[Sheet, str], count: str, label: str,
                     series: dict[str, str]) -> None:
    """For each of `count` things, a bar with a thin one for its limit. [] is the thing's number.

    A chart has a fixed range, and would leave room for things that are not there. So it has many
    thin bars without gaps, and each thing gets an equal share of them.
    """
    (figure_head, figure), (limit_head, limit) = series.items()
    workings.count_to("Slot", SLOTS + 1)
    workings.cells(
        Charted=f"MIN({count};{CHARTED})", SlotsEach=f"INT({SLOTS}/MAX(Charted;6))",
        FigureSlots="MAX(1;INT(SlotsEach*0.5))", LimitSlots="MAX(1;INT(SlotsEach*0.2))",
        SlotsBefore="INT((SlotsEach-FigureSlots-LimitSlots)/2)")
    workings.columns(
        SLOTS + 1, Thing="INT((@Slot-2)/SlotsEach)+1",
        Within="IF(OR(@Thing<1;@Thing>Charted);-1;MOD(@Slot-2;SlotsEach)-SlotsBefore)")
    no_bar = 'IF(@Slot=1;0;"")'  # Calc takes all rows above the first number for heads
    bars = {"BarLabel": (label, "@Within=INT((FigureSlots+LimitSlots-1)/2)", '""'),
            "FigureBar": (figure, "AND(@Within>=0;@Within<FigureSlots)", no_bar),
            "LimitBar": (limit, "AND(@Within>=FigureSlots;@Within<FigureSlots+LimitSlots)", no_bar)}
    workings.columns(SLOTS + 1, **{
        column: f"IF({condition};{formula.replace('[]', '@Thing')};{otherwise})"
        for column, (formula, condition, otherwise) in bars.items()})
    left, middle, right = (workings.letters[column] for column in bars)
    workings.fill(workings.sheet, f"{middle}{FIRST_ROW - 1}",
                  f'{figure_head}&IF({count}>Charted;" (first {CHARTED})";"")')
    workings.fill(workings.sheet, f"{right}{FIRST_ROW - 1}", limit_head)
    data = f"{left}{FIRST_ROW - 1}:{right}{FIRST_ROW + SLOTS}"

    def draw() -> None:
        for sheet, area in areas.items():
            style_bars(add_chart(sheet, area, workings.sheet[data], "Bar"))
    workings.book.finally_do(draw)


def style_bars(chart: Any) -> None:
    diagram = chart.Diagram
    diagram.Vertical = True
    diagram.XAxis.ReverseDirection = True
    diagram.XAxis.Marks = 0
    diagram.XAxis.TextBreak, diagram.XAxis.TextCanOverlap = False, True
    diagram.XAxis.CharHeight = 7.5
    diagram.YAxis.GapWidth, diagram.YAxis.Overlap = 0, 100
    chart.HasLegend = True
    chart.Legend.Alignment = enum("chart.ChartLegendPosition", "TOP")
    make_bare(chart.Legend)
    for series, colour in zip(chart.FirstDiagram.CoordinateSystems[0].ChartTypes[0].DataSeries,
                              (BLUE, ORANGE)):
        series.Color = series.BorderColor = colour
        series.BorderStyle = enum("drawing.LineStyle", "SOLID")
        series.BorderWidth = 25  # closes the seams
