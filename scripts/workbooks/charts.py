"""Charts in the samples' look."""
from typing import Any

from office import struct

from .layout import BLUE, GREY, NAVY, ORANGE, Sheet, enum


def make_bare(part: Any) -> None:
    part.LineStyle = enum("drawing.LineStyle", "NONE")
    part.FillStyle = enum("drawing.FillStyle", "NONE")


def add_chart(sheet: Sheet, area: str, data: Any, kind: str, title: str) -> Any:
    """A chart over the cells of `area`, of `data` with its heads in the first row."""
    place, size = sheet[area].Position, sheet[area].Size
    charts = sheet.sheet.Charts
    name = f"{sheet.sheet.Name} chart"
    charts.addNewByName(name, struct("awt.Rectangle", X=place.X, Y=place.Y, Width=size.Width,
                                     Height=size.Height),
                        (data.RangeAddress,), True, kind == "Bar")
    chart = charts[name].EmbeddedObject
    chart.Diagram = chart.createInstance(f"com.sun.star.chart.{kind}Diagram")
    chart.HasMainTitle = True
    chart.Title.String = title
    chart.Title.CharHeight, chart.Title.CharWeight, chart.Title.CharColor = 11, 150, NAVY
    make_bare(chart.Diagram.Wall)
    chart.Diagram.YMainGrid.LineColor = 0xE3E3E3
    for axis in (chart.Diagram.XAxis, chart.Diagram.YAxis):
        axis.CharHeight, axis.CharColor = 9, GREY
    return chart


def add_minimums_chart(sheet: Sheet, area: str, data: Any) -> None:
    """`data` has the columns division, minimum and delivered."""
    chart = add_chart(sheet, area, data, "Bar", "Benefit delivered against the minimum")
    chart.Diagram.Vertical = True
    chart.Diagram.XAxis.ReverseDirection = True
    chart.Diagram.XAxis.Marks = 0
    chart.Diagram.YAxis.GapWidth = 60
    chart.Diagram.YAxis.Min = 0
    chart.HasLegend = True
    chart.Legend.Alignment = enum("chart.ChartLegendPosition", "BOTTOM")
    make_bare(chart.Legend)
    for series, colour in enumerate((ORANGE, BLUE)):
        chart.Diagram.getDataRowProperties(series).FillColor = colour


def add_curve_chart(sheet: Sheet, area: str, data: Any, title: str) -> None:
    """`data` has a column for each axis."""
    chart = add_chart(sheet, area, data, "XY", title)
    chart.HasLegend = False
    diagram = chart.Diagram
    diagram.SymbolType = -3  # none
    diagram.HasXAxisTitle = diagram.HasYAxisTitle = True
    diagram.XAxisTitle.String, diagram.YAxisTitle.String = data.DataArray[0]
    line = chart.FirstDiagram.CoordinateSystems[0].ChartTypes[0].DataSeries[0]
    line.Color, line.LineWidth = BLUE, 70
