"""A chart in the samples' look."""
from typing import Any

from office import struct

from .layout import Sheet
from .look import AMOUNT, enum


def make_bare(part: Any) -> None:
    part.LineStyle = enum("drawing.LineStyle", "NONE")
    part.FillStyle = enum("drawing.FillStyle", "NONE")


def add_curve_chart(sheet: Sheet, area: str, data: Any, title: str, axes: tuple[str, str]) -> None:
    """Over the cells of `area`. `data` has a column for each axis, with its head."""
    place, size = sheet[area].Position, sheet[area].Size
    charts, look = sheet.sheet.Charts, sheet.book.look
    name = f"{sheet.sheet.Name} chart"
    charts.addNewByName(name, struct("awt.Rectangle", X=place.X, Y=place.Y, Width=size.Width,
                                     Height=size.Height),
                        (data.RangeAddress,), True, False)
    chart = charts[name].EmbeddedObject
    chart.Diagram = chart.createInstance("com.sun.star.chart.XYDiagram")
    make_bare(chart.Diagram.Wall)
    chart.Diagram.YMainGrid.LineColor = look["Line"]["BottomBorder"].Color
    for axis in (chart.Diagram.XAxis, chart.Diagram.YAxis):
        axis.CharHeight, axis.CharColor = 9, look["Remark"]["CharColor"]
        axis.LinkNumberFormatToSource = False
        axis.NumberFormat = sheet.book.number_format(AMOUNT)
    chart.HasMainTitle = True
    chart.Title.String = title
    chart.Title.CharHeight, chart.Title.CharWeight = 11, 150
    chart.Title.CharColor = look["Title"]["CharColor"]
    chart.HasLegend = False
    diagram = chart.Diagram
    diagram.SymbolType = -3  # none
    diagram.HasXAxisTitle = diagram.HasYAxisTitle = True
    diagram.XAxisTitle.String, diagram.YAxisTitle.String = axes
    line = chart.FirstDiagram.CoordinateSystems[0].ChartTypes[0].DataSeries[0]
    line.Color, line.LineWidth = look["Curve"]["Color"], look["Curve"]["LineWidth"]
