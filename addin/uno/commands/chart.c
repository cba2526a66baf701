#include "commands/chart.h"

#include "commands/command.h"
#include "commands/fill.h"
#include "places.h"

/* com.sun.star.chart.DataLabelPlacement, and the standard symbols of chart2 */
enum {
    LABEL_ABOVE = 2,
    LABEL_BELOW = 6,
    DIAMOND = 1,
    CIRCLE = 8,
    SYMBOL_SIZE = 320,
    CURVE_WIDTH = 70
};

typedef struct chart {
    errand *job;
    any context;
    any provider;
    any source;
} chart;

static any data_at(const chart *drawn, rectangle part) {
    errand *job = drawn->job;
    const any address = get(job, cells_at(job, drawn->source, part), "AbsoluteName");
    return CALL(job, "chart2.data.XDataProvider::createDataSequenceByRangeRepresentation",
                drawn->provider,
                CALL(job, "chart2.data.XRangeXMLConversion::convertRangeFromXML", drawn->provider,
                     address));
}

static any labelled_data(const chart *drawn, const char *axis, rectangle values, rectangle label) {
    errand *job = drawn->job;
    const any data =
        new_service(job, drawn->context, "com.sun.star.chart2.data.LabeledDataSequence");
    const any numbers = data_at(drawn, values);
    set(job, numbers, "Role", a_string(job, axis));
    CALL(job, "chart2.data.XLabeledDataSequence::setValues", data, numbers);
    CALL(job, "chart2.data.XLabeledDataSequence::setLabel", data, data_at(drawn, label));
    return seen_as(job, data, "chart2.data.XLabeledDataSequence");
}

/* `pairs` has the limits in its first column and the values in its second. */
static any new_series(const chart *drawn, rectangle pairs, rectangle label, int32_t colour) {
    errand *job = drawn->job;
    const any series = new_service(job, drawn->context, "com.sun.star.chart2.DataSeries");
    CALL(job, "chart2.data.XDataSink::setData", series,
         LIST(job,
              labelled_data(drawn, "values-x", (rectangle){pairs.top, pairs.left, pairs.rows, 1},
                            label),
              labelled_data(drawn, "values-y",
                            (rectangle){pairs.top, pairs.left + 1, pairs.rows, 1}, label)));
    set(job, series, "Color", a_long(job, colour));
    return seen_as(job, series, "chart2.XDataSeries");
}

static any new_point(const chart *drawn, rectangle points, size_t which) {
    errand *job = drawn->job;
    const size_t row = points.top + which;
    const int32_t colour = which == 0 ? GREEN : ORANGE;
    const any series = new_series(drawn, (rectangle){row, points.left + 1, 1, 2},
                                  (rectangle){row, points.left, 1, 1}, colour);
    const any no = a_bool(job, false);
    set(job, series, "Symbol",
        STRUCT(job, "chart2.Symbol", an_enum(job, "chart2.SymbolStyle", "STANDARD"), nothing(job),
               a_long(job, which == 0 ? CIRCLE : DIAMOND), nothing(job),
               STRUCT(job, "awt.Size", a_long(job, SYMBOL_SIZE), a_long(job, SYMBOL_SIZE)),
               a_long(job, colour), a_long(job, colour)));
    set(job, series, "Label",
        STRUCT(job, "chart2.DataPointLabel", no, no, no, no, no, a_bool(job, true) /* its name */));
    set(job, series, "LabelPlacement", a_long(job, which == 0 ? LABEL_ABOVE : LABEL_BELOW));
    set(job, series, "CharColor", a_long(job, colour));
    set(job, series, "CharWeight", a_float(job, 150));
    return series;
}

static void dress_axis(const page *on, any model, any axis) {
    errand *job = on->job;
    set(job, axis, "CharHeight", a_float(job, 9));
    set(job, axis, "CharColor", a_long(job, GREY));
    set(job, axis, "LinkNumberFormatToSource", a_bool(job, false));
    set(job, axis, "NumberFormat",
        number_format_of(job, model, "[>=1000000]0.0#,,\"M\";[>=1000]#,##0;General"));
}

/* The older of the two chart interfaces sets up a whole diagram in one call. */
static void dress_diagram(const page *on, any model) {
    errand *job = on->job;
    CALL(job, "chart.XChartDocument::setDiagram", model,
         new_part(job, model, "com.sun.star.chart.XYDiagram"));
    set(job, model, "HasLegend", a_bool(job, false));
    const any diagram = CALL(job, "chart.XChartDocument::getDiagram", model);
    const any no_line = an_enum(job, "drawing.LineStyle", "NONE");
    const any wall = CALL(job, "chart.X3DDisplay::getWall", diagram);
    set(job, wall, "LineStyle", no_line);
    set(job, wall, "FillStyle", an_enum(job, "drawing.FillStyle", "NONE"));
    set(job, CALL(job, "chart.XChartDocument::getArea", model), "LineStyle", no_line);
    set(job, CALL(job, "chart.XAxisYSupplier::getYMainGrid", diagram), "LineColor",
        a_long(job, LIGHT_GREY));
    dress_axis(on, model, CALL(job, "chart.XAxisXSupplier::getXAxis", diagram));
    dress_axis(on, model, CALL(job, "chart.XAxisYSupplier::getYAxis", diagram));
}

static any insert_chart(const page *on, rectangle place, any data) {
    errand *job = on->job;
    const any cells = cells_at(job, on->sheet, place);
    const any corner = get(job, cells, "Position");
    const any size = get(job, cells, "Size");
    const any charts = CALL(job, "table.XTableChartsSupplier::getCharts", on->sheet);
    CALL(job, "table.XTableCharts::addNewByName", charts, a_string(job, "") /* any free name */,
         STRUCT(job, "awt.Rectangle", field(job, corner, "X"), field(job, corner, "Y"),
                field(job, size, "Width"), field(job, size, "Height")),
         LIST(job, address_of(job, data)), a_bool(job, true), a_bool(job, false));
    return CALL(job, "document.XEmbeddedObjectSupplier::getEmbeddedObject",
                item_of(job, charts, 0));
}

static void add_chart(const page *on, rectangle place, rectangle curve, rectangle points) {
    errand *job = on->job;
    const any model = insert_chart(
        on, place, cells_at(job, on->sheet, (rectangle){curve.top, curve.left, curve.rows, 2}));
    CALL(job, "frame.XModel::lockControllers", model);
    dress_diagram(on, model);
    const chart drawn = {job, on->context,
                         CALL(job, "chart2.XChartDocument::getDataProvider", model), on->sheet};
    const any line = new_series(&drawn, (rectangle){curve.top + 1, curve.left, curve.rows - 1, 2},
                                (rectangle){curve.top, curve.left + 1, 1, 1}, BLUE);
    set(job, line, "LineWidth", a_long(job, CURVE_WIDTH));
    const any system = element(job,
                               CALL(job, "chart2.XCoordinateSystemContainer::getCoordinateSystems",
                                    CALL(job, "chart2.XChartDocument::getFirstDiagram", model)),
                               0);
    CALL(job, "chart2.XDataSeriesContainer::setDataSeries",
         element(job, CALL(job, "chart2.XChartTypeContainer::getChartTypes", system), 0),
         LIST(job, line, new_point(&drawn, points, 0), new_point(&drawn, points, 1)));
    CALL(job, "frame.XModel::unlockControllers", model);
}

static any current_total(const page *on, int column) {
    return FILL(on->job, "INDEX({0};{1};{2})", part_of(on, "changes"),
                a_long(on->job, CHANGES_BEFORE_ROW + 1), a_long(on->job, column + 1));
}

/* A point whose plan does not exist gets a dash, so the chart leaves it out. It would read an empty
 * text as 0 when a copy is loaded. So does the current plan, if the curve shows another figure;
 * Calc finds an add-in's text equal to a cell's only once it has been joined to another. */
static void put_points(const page *on, any curve, rectangle points) {
    errand *job = on->job;
    const any middle = FILL(job, "OFFSET({0};{1};0)", curve, a_long(job, CURVE_OWN_ROW));
    const any used = current_total(on, CHANGES_USED_COLUMN);
    const any formulas[2][2] = {
        {FILL(job, "=N({0})", middle),
         FILL(job, "=IFERROR(IF(ISNUMBER({1});1*INDEX({0};2);\"-\");\"-\")", part_of(on, "info"),
              middle)},
        {FILL(job, "=IF(ISNUMBER({0});{0};{1})", used, middle),
         FILL(job,
              "=IFERROR(IF(AND(ISNUMBER({0});INDEX({2};1;{3})&\"\"=OFFSET({4};0;1)&\"\");{1};\"-\")"
              ";\"-\")",
              used, current_total(on, CHANGES_VALUE_COLUMN), part_of(on, "changes"),
              a_long(job, CHANGES_VALUE_COLUMN + 1), curve)}};
    styled(on, points, "MDLK Help");
    for (size_t i = 0; i < 2; i++) {
        const size_t row = points.top + i;
        put_words(on, cell_at(job, on->sheet, row, points.left),
                  i == 0 ? N_("This plan") : N_("Current plan"));
        for (size_t j = 0; j < 2; j++)
            put_formula(on, cell_at(job, on->sheet, row, points.left + 1 + j), formulas[i][j]);
    }
}

/* If there is no curve, the caption says why. */
void put_chart(const page *on, rectangle place, rectangle curve, rectangle points) {
    errand *job = on->job;
    const any corner = address_on(on, curve.top, curve.left);
    add_chart(on, (rectangle){place.top + 1, place.left, place.rows - 1, place.columns}, curve,
              points);
    put_formula(on, box(on, (rectangle){place.top, place.left, 1, place.columns}, "MDLK Caption"),
                FILL(job,
                     "=IFERROR(IF(LEN(OFFSET({0};0;1));{\"1}&\" \"&OFFSET({0};0;1)&\" / "
                     "\"&OFFSET({0};0;2);OFFSET({0};0;0));\"\")",
                     corner, text_for(job, on->spoken, N_("At other limits:"))));
    put_points(on, corner, points);
}
