#include "commands/figures.h"

#include "commands/fill.h"
#include "places.h"

/* com.sun.star.util.NumberFormat */
enum {
    NO_AMOUNT = 2 | 4 | 256 | 1024 /* a date, a time, text or a logical value */
};

static any format_at(errand *job, any document, any key) {
    return CALL(job, "util.XNumberFormats::getByKey",
                CALL(job, "util.XNumberFormatsSupplier::getNumberFormats", document), key);
}

int32_t format_in_list(errand *job, const subject *chosen, const list_column *column) {
    if (!column || column->figures < column->texts)
        return 0;
    /* A column that is still blank, such as a later year's, is read in the first row with a cost.
     */
    const size_t row =
        (column->figures > 0 ? column : column_for(chosen, ROLE_COST))->first_figure_row;
    const any key = get(job, cell_at(job, chosen->host.sheet, row, column->place), "NumberFormat");
    const int32_t type = long_of(get(job, format_at(job, chosen->host.document, key), "Type"));
    return type & NO_AMOUNT || long_of(key) % KEYS_PER_LANGUAGE == 0 ? 0 : long_of(key);
}

/* A style is named after its format's code, so that plans share it and never need to change it. */
static void add_heading(errand *job, any document, figure_formats *formats, int32_t key,
                        any heading) {
    size_t i = 0;
    while (i < formats->count && long_of(formats->own[i].key) != key)
        i++;
    if (i == MOST_FORMATS)
        return;
    figure_format *format = &formats->own[i];
    if (i == formats->count) {
        format->key = a_long(job, key);
        format->ending = get(job, format_at(job, document, format->key), "FormatString");
        formats->count++;
    }
    if (format->count < MOST_SHARING)
        format->headings[format->count++] = heading;
}

/* The headings are tested one by one, as a condition in an .xlsx cannot have an inline array. */
static any is_headed(errand *job, const figure_format *format, any heading) {
    any tests = a_string(job, "0");
    for (size_t i = 0; i < format->count; i++)
        tests = FILL(job, "{0};{1}&\"\"={\"2}", tests, heading, format->headings[i]);
    return FILL(job, "OR({0})", tests);
}

static void add_styles_for(const command *run, const figure_formats *formats) {
    any all[MOST_FORMATS + 2];
    for (size_t i = 0; i < formats->count + 2; i++) {
        const figure_format *format = i == 0   ? &formats->whole
                                      : i == 1 ? &formats->fraction
                                               : &formats->own[i - 2];
        all[i] = STRUCT(run->job, "beans.NamedValue", format->ending, format->key);
    }
    add_styles(run->job, run->context, run->document, new_list(run->job, formats->count + 2, all));
}

figure_formats collect_formats(const command *run, const subject *chosen) {
    errand *job = run->job;
    const any document = run->document;
    figure_formats formats = {
        .whole = {number_format_of(job, document, "#,##0"), .ending = a_string(job, "whole")},
        .fraction = {number_format_of(job, document, "[>=1]#,##0.00;[<=-1]-#,##0.00;0.00##"),
                     .ending = a_string(job, "fraction")}};
    add_heading(job, document, &formats, long_of(number_format_of(job, document, "0.0%")),
                text_for(job, chosen->choices.spoken, NC_("heading", "Share")));
    const list_column *first[] = {column_for(chosen, ROLE_COST), column_for(chosen, ROLE_BENEFIT)};
    for (size_t i = 0; i < chosen->survey.count + 2; i++) {
        const list_column *column = i < 2 ? first[i] : &chosen->survey.columns[i - 2];
        const int32_t key = format_in_list(job, chosen, column);
        if (key != 0 && (i < 2 || (column != first[0] && column != first[1])))
            add_heading(job, document, &formats, key, spelled(job, column->heading));
        if (i < 2) /* the goal comes first */
            formats.first[i == chosen->choices.has_target] =
                key != 0 ? a_long(job, key) : formats.whole.key;
    }
    add_styles_for(run, &formats);
    return formats;
}

void add_figure_conditions(errand *job, const conditions *list, const figure_formats *formats,
                           figure_look look, any figure, any heading, any also) {
    for (size_t i = 0; i < formats->count; i++)
        add_condition(job, list,
                      FILL(job, "IF({0};{1})", is_headed(job, &formats->own[i], heading), also),
                      figure_style(job, look, formats->own[i].ending));
    add_condition(job, list, FILL(job, "IF(ROUND(N({0});4)<>ROUND(N({0}));{1})", figure, also),
                  figure_style(job, look, formats->fraction.ending));
    add_condition(job, list, also, figure_style(job, look, formats->whole.ending));
}
