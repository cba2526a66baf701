#include "commands/figures.h"

#include "commands/fill.h"
#include "places.h"

/* com.sun.star.util.NumberFormat */
enum {
    NO_AMOUNT = 2 | 4 | 256 | 1024, /* a date, a time, text or a logical value */
    KEYS_PER_LANGUAGE = 10000       /* of which the first is General */
};

static figure_format make_format(errand *job, any document, any key, any ending) {
    static const char *const parents[] = {"MDLK Line", "MDLK Total", "MDLK Key figure",
                                          "MDLK Input"};
    figure_format made = {.key = key};
    for (size_t look = 0; look < LOOK_COUNT; look++) {
        const any parent = a_string(job, parents[look]);
        made.styles[look] = FILL(job, "{0} - {1}", parent, ending);
        const any style = style_called(job, document, "Cell", made.styles[look]);
        CALL(job, "style.XStyle::setParentStyle", style, parent);
        set(job, style, "NumberFormat", key);
        /* An .xlsx keeps of a condition's style only what it does not inherit. */
        static const char *const inherited[] = {"CharWeight", "TopBorder", "BottomBorder"};
        for (size_t i = 0; i < sizeof inherited / sizeof *inherited; i++)
            set(job, style, inherited[i], get(job, style, inherited[i]));
    }
    return made;
}

int32_t format_in_list(errand *job, const subject *chosen, const list_column *column) {
    if (!column || column->figures < column->texts)
        return 0;
    /* A later year may be blank as yet. */
    const size_t row =
        (column->figures > 0 ? column : column_for(chosen, ROLE_COST))->first_figure_row;
    const any key = get(job, cell_at(job, chosen->host.sheet, row, column->place), "NumberFormat");
    const any formats =
        CALL(job, "util.XNumberFormatsSupplier::getNumberFormats", chosen->host.document);
    const int32_t type =
        long_of(get(job, CALL(job, "util.XNumberFormats::getByKey", formats, key), "Type"));
    return type & NO_AMOUNT || long_of(key) % KEYS_PER_LANGUAGE == 0 ? 0 : long_of(key);
}

static void add_heading(errand *job, any document, figure_formats *formats, int32_t key,
                        any heading, any plan_name) {
    size_t i = 0;
    while (i < formats->count && long_of(formats->own[i].key) != key)
        i++;
    if (i == MOST_FORMATS)
        return;
    figure_format *format = &formats->own[i];
    if (i == formats->count)
        *format =
            make_format(job, document, a_long(job, key),
                        FILL(job, "{0} format {1}", plan_name, an_index(job, ++formats->count)));
    if (format->count < MOST_SHARING)
        format->headings[format->count++] = heading;
}

/* With no inline array, which a condition in an .xlsx cannot have. */
static any is_headed(errand *job, const figure_format *format, any heading) {
    any tests = a_string(job, "0");
    for (size_t i = 0; i < format->count; i++)
        tests = FILL(job, "{0};{1}&\"\"={\"2}", tests, heading, format->headings[i]);
    return FILL(job, "OR({0})", tests);
}

figure_formats collect_formats(errand *job, any document, const subject *chosen, any plan_name) {
    figure_formats formats = {.whole = make_format(job, document,
                                                   number_format_of(job, document, "#,##0"),
                                                   a_string(job, "whole"))};
    formats.fraction = make_format(
        job, document, number_format_of(job, document, "[>=1]#,##0.00;[<=-1]-#,##0.00;0.00##"),
        a_string(job, "fraction"));
    add_heading(job, document, &formats, long_of(number_format_of(job, document, "0.0%")),
                a_string(job, "Share"), plan_name);
    const list_column *first[] = {column_for(chosen, ROLE_COST), column_for(chosen, ROLE_BENEFIT)};
    for (size_t i = 0; i < chosen->survey.count + 2; i++) {
        const list_column *column = i < 2 ? first[i] : &chosen->survey.columns[i - 2];
        const int32_t key = format_in_list(job, chosen, column);
        if (key != 0 && (i < 2 || (column != first[0] && column != first[1])))
            add_heading(job, document, &formats, key, spelled(job, column->heading), plan_name);
        if (i < 2) /* the goal comes first */
            formats.first[i == chosen->choices.has_target] =
                key != 0 ? a_long(job, key) : formats.whole.key;
    }
    return formats;
}

void add_figure_conditions(errand *job, const conditions *list, const figure_formats *formats,
                           figure_look look, any figure, any heading, any also) {
    for (size_t i = 0; i < formats->count; i++)
        add_condition(job, list,
                      FILL(job, "IF({0};{1})", is_headed(job, &formats->own[i], heading), also),
                      formats->own[i].styles[look]);
    add_condition(job, list, FILL(job, "IF(ROUND(N({0});4)<>ROUND(N({0}));{1})", figure, also),
                  formats->fraction.styles[look]);
    add_condition(job, list, also, formats->whole.styles[look]);
}
