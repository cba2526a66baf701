#include "commands/tables.h"

#include "commands/fill.h"
#include "places.h"

/* Of a name that shrinking would make too small, so that it gets two lines. */
enum {
    LONG_NAME = 52
};

/* Parts of formulas, for the first cell of some columns of a table's body. Calc finds a text in
 * an add-in's array equal to no other, so they use LEN and EXACT. */
typedef struct body_terms {
    any own;
    any heading;
    any in_use;
    any is_group;
    any is_total;
} body_terms;

/* A project may be called "Total refit", but only a group's total is the last of its group. */
static body_terms terms_at(const page *on, const result_table *table, size_t column) {
    errand *job = on->job;
    const rectangle place = table->place;
    const any row = number_of(on, place.top + 1);
    const any next = number_of(on, place.top + 2);
    const any names = letter_of(on, place.left);
    const any figures = letter_of(on, place.left + 1);
    const any head = FILL(job, "{0}${1}", letter_of(on, column), number_of(on, place.top));
    const any name = FILL(job, "${0}{1}", names, row);
    const any last = letter_of(on, place.left + (table->kind == TABLE_OF_RULES ? 5 : 1));
    const any in_use = FILL(job, "AND(LEN({0});LEN({1}&${2}{3}))", head, name, last, row);
    return (body_terms){FILL(job, "{0}{1}", letter_of(on, column), row),
                        table->kind == TABLE_OF_RULES ? name : head, in_use,
                        FILL(job, "LEN(${0}{1})=0", figures, row),
                        FILL(job,
                             "OR(EXACT({0};\"Total\");AND(LEFT({0};6)=\"Total \";"
                             "OR(EXACT(${1}{3};\"Total\");LEN(${2}{3})=0)))",
                             name, names, figures, next)};
}

static void dress_body(const page *on, const result_table *table, size_t column, size_t count) {
    errand *job = on->job;
    const rectangle part = {table->place.top + 1, column, table->place.rows - 1, count};
    const bool has_figures = column >= table->place.left + table->text_columns;
    const body_terms terms = terms_at(on, table, column);
    const any cells = styled(on, part, "MDLK Cell");
    const conditions looks = conditions_at(on, part);
    if (has_figures)
        set(job, cells, "NumberFormat", on->formats->whole);
    align(on, (rectangle){table->place.top, column, table->place.rows, count},
          has_figures ? "RIGHT" : "LEFT");
    add_condition(job, &looks, FILL(job, "IFERROR(NOT({0});1)", terms.in_use),
                  a_string(job, "MDLK Cell"));
    if (table->kind == TABLE_OF_GROUPS) {
        add_condition(job, &looks, terms.is_group, a_string(job, "MDLK Group"));
        if (has_figures)
            add_figure_conditions(job, &looks, on->formats, AS_TOTAL, terms.own, terms.heading,
                                  terms.is_total);
        add_condition(job, &looks, terms.is_total, a_string(job, "MDLK Total"));
    }
    if (has_figures)
        add_figure_conditions(job, &looks, on->formats, AS_LINE, terms.own, terms.heading,
                              a_string(job, "1"));
    else
        add_condition(job, &looks, FILL(job, "LEN({0})>{1}", terms.own, a_long(job, LONG_NAME)),
                      a_string(job, "MDLK Long line"));
    add_condition(job, &looks, terms.in_use, a_string(job, "MDLK Line"));
    apply_conditions(job, &looks);
}

/* A part that does not apply is one sentence, which is no header. */
static void dress_header(const page *on, const result_table *table) {
    errand *job = on->job;
    const rectangle header = {table->place.top, table->place.left, 1, table->place.columns};
    const any row = number_of(on, header.top);
    styled(on, header, "MDLK Cell");
    const conditions looks = conditions_at(on, header);
    add_condition(job, &looks,
                  FILL(job, "AND(LEN({0}{2});LEN(${1}{2}))", letter_of(on, header.left),
                       letter_of(on, header.left + 1), row),
                  a_string(job, "MDLK Column head"));
    apply_conditions(job, &looks);
}

void dress_table(const page *on, const result_table *table) {
    const rectangle place = table->place;
    put_text(on, box(on, (rectangle){place.top - 1, place.left, 1, 1}, "MDLK Heading"),
             table->heading);
    dress_header(on, table);
    if (table->text_columns > 0)
        dress_body(on, table, place.left, table->text_columns);
    dress_body(on, table, place.left + table->text_columns, place.columns - table->text_columns);
}

/* Redo reads an array formula again in the user's language, so it has no function of Calc's. Nor
 * has it a named range: when any name changes, Calc forgets the size of such an array. */
void fill_table(const page *on, const result_table *table) {
    errand *job = on->job;
    CALL(job, "sheet.XArrayFormulaRange::setArrayFormula", cells_at(job, on->sheet, table->place),
         FILL(job, "=MDLK.PLAN({0};{1};{\"2};{3})", on->list, on->question,
              a_string(job, table->part), an_index(job, table->place.rows)));
}
