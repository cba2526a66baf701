#include "commands/tables.h"

#include "commands/fill.h"
#include "places.h"

enum {
    LONG_HEADING = 11 /* characters that fit in one line */
};

/* Parts of formulas, for the first cell of some columns of a table's body. Calc finds a text in
 * an add-in's array equal to no other, so they use LEN, or first append "". */
typedef struct body_terms {
    any own;
    any heading;
    any in_use;
    any is_alone; /* a row with only its first cell */
    any kind;     /* of the row, in TABLE_OF_GROUPS */
} body_terms;

/* The cell that names the figure in a column. */
static any heading_for(const page *on, const result_table *table, size_t column) {
    const rectangle place = table->place;
    const any names = letter_of(on, place.left);
    const any header = number_of(on, place.top);
    if (table->kind == TABLE_OF_LIMITS)
        return FILL(on->job, "IF(COLUMN()=COLUMN(${0}${1});${2}${1};{3}${1})", names, header,
                    letter_of(on, place.left + 2), letter_of(on, column));
    return FILL(on->job, "{0}${1}", letter_of(on, column), header);
}

static body_terms terms_at(const page *on, const result_table *table, size_t column) {
    errand *job = on->job;
    const rectangle place = table->place;
    const any own = letter_of(on, column);
    const any row = number_of(on, place.top + 1);
    const size_t last = place.left + place.columns - 1;
    const any is_alone = FILL(job, "LEN(${0}{2})+COUNT(${0}{2}:${1}{2})=0",
                              letter_of(on, place.left + 1), letter_of(on, last), row);
    const any in_use = FILL(job, "IF(LEN({0}${1});LEN(${2}{3})+NOT({4});0)", own,
                            number_of(on, place.top), letter_of(on, place.left), row, is_alone);
    return (body_terms){FILL(job, "{0}{1}", own, row), heading_for(on, table, column), in_use,
                        is_alone, FILL(job, "${0}{1}", letter_of(on, last), row)};
}

static any is_kind(errand *job, const body_terms *terms, result_row_kind kind) {
    return FILL(job, "{0}={1}", terms->kind, a_long(job, kind));
}

static conditions start_body(const page *on, const result_table *table, rectangle part,
                             const body_terms *terms) {
    errand *job = on->job;
    styled(on, part, "MDLK Cell");
    const conditions looks = conditions_at(on, part);
    add_condition(job, &looks, FILL(job, "IFERROR(NOT({0});1)", terms->in_use),
                  a_string(job, "MDLK Cell"));
    add_condition(job, &looks,
                  FILL(job, "AND(ROW()=ROW($A${0});{1})", number_of(on, part.top + part.rows - 1),
                       terms->is_alone),
                  a_string(job, "MDLK Rows missing"));
    if (table->kind == TABLE_OF_GROUPS)
        add_condition(job, &looks, is_kind(job, terms, KIND_HEADER),
                      a_string(job, "MDLK Long head"));
    return looks;
}

static void dress_texts(const page *on, const result_table *table, rectangle part) {
    errand *job = on->job;
    const body_terms terms = terms_at(on, table, part.left);
    const conditions looks = start_body(on, table, part, &terms);
    set(job, looks.cells, "IsTextWrapped", a_bool(job, true)); /* in an .xlsx, no condition can */
    if (table->kind == TABLE_OF_GROUPS)
        add_condition(job, &looks, is_kind(job, &terms, KIND_TOTAL), a_string(job, "MDLK Total"));
    add_condition(job, &looks, FILL(job, "LEN({0})>{1}", terms.own, a_long(job, table->long_text)),
                  a_string(job, "MDLK Long line"));
    add_condition(job, &looks, a_string(job, "TRUE()"), a_string(job, "MDLK Line"));
    apply_conditions(job, &looks);
}

/* As long as the question stays, they do not depend on conditions. */
static void format_first_figures(const page *on, rectangle part) {
    for (size_t i = 0; i < 2; i++)
        set(on->job,
            cells_at(on->job, on->sheet, (rectangle){part.top, part.left + i, part.rows, 1}),
            "NumberFormat", on->formats->first[i]);
}

static void dress_figures(const page *on, const result_table *table, rectangle part) {
    errand *job = on->job;
    const body_terms terms = terms_at(on, table, part.left);
    const conditions looks = start_body(on, table, part, &terms);
    set(job, looks.cells, "NumberFormat", on->formats->whole.key);
    if (table->kind == TABLE_OF_GROUPS) {
        format_first_figures(on, part);
        add_figure_conditions(job, &looks, on->formats, AS_TOTAL, terms.own, terms.heading,
                              is_kind(job, &terms, KIND_TOTAL));
    }
    add_figure_conditions(job, &looks, on->formats, AS_LINE, terms.own, terms.heading,
                          a_string(job, "TRUE()"));
    apply_conditions(job, &looks);
}

/* In place of a header there may be an error, which the check line explains, or a sentence, which
 * has room only in place of the help. */
static void dress_header(const page *on, const result_table *table, size_t columns) {
    errand *job = on->job;
    const rectangle header = {table->place.top, table->place.left, 1, columns};
    const any own = FILL(job, "{0}{1}", letter_of(on, header.left), number_of(on, header.top));
    set(job, styled(on, header, "MDLK Cell"), "IsTextWrapped", a_bool(job, true));
    const conditions looks = conditions_at(on, header);
    add_condition(
        job, &looks,
        FILL(job, "LEN(${0}{1})=0", letter_of(on, header.left + 1), number_of(on, header.top)),
        a_string(job, "MDLK Unseen"));
    add_condition(job, &looks, FILL(job, "LEN({0})>{1}", own, a_long(job, LONG_HEADING)),
                  a_string(job, "MDLK Long head"));
    add_condition(job, &looks, FILL(job, "LEN({0})", own), a_string(job, "MDLK Column head"));
    apply_conditions(job, &looks);
    if (table->help)
        put_formula(on,
                    box(on, (rectangle){header.top - 1, header.left, 1, columns}, "MDLK Remark"),
                    FILL(job, "=IFERROR(IF(LEN(OFFSET({0};0;1));{\"1};OFFSET({0};0;0));\"\")", own,
                         text_for(job, on->spoken, table->help)));
}

void dress_table(const page *on, const result_table *table) {
    rectangle place = table->place;
    const size_t texts = table->text_columns;
    if (table->kind == TABLE_OF_GROUPS)
        hide(on, (rectangle){place.top, place.left + --place.columns, place.rows, 1});
    put_heading(on, place.top - (table->help ? 2 : 1), place.left, table->heading);
    dress_header(on, table, place.columns);
    if (texts > 0) {
        dress_texts(on, table, (rectangle){place.top + 1, place.left, place.rows - 1, texts});
        align(on, (rectangle){place.top, place.left, place.rows, texts}, "LEFT");
    }
    dress_figures(
        on, table,
        (rectangle){place.top + 1, place.left + texts, place.rows - 1, place.columns - texts});
    align(on, (rectangle){place.top, place.left + texts, place.rows, place.columns - texts},
          "RIGHT");
}

/* The formula has no named range: when any name changes, Calc forgets the size of such an array. */
void fill_table(const page *on, const result_table *table) {
    errand *job = on->job;
    put_array(on, table->place,
              FILL(job, "={0};{\"1};{2})", on->call, a_string(job, table->part),
                   an_index(job, table->place.rows)));
}

static conditions start_key_row(const page *on, rectangle part, const char *style, any label) {
    styled(on, part, style);
    align(on, part, "RIGHT");
    const conditions looks = conditions_at(on, part);
    add_condition(on->job, &looks, FILL(on->job, "IFERROR(LEN({0})=0;1)", label),
                  a_string(on->job, "MDLK Page"));
    return looks;
}

void dress_key_figures(const page *on, rectangle part, size_t label_row) {
    errand *job = on->job;
    const any column = letter_of(on, part.left);
    const any label = FILL(job, "{0}${1}", column, number_of(on, label_row));
    const conditions looks = start_key_row(on, part, "MDLK Key figure", label);
    add_figure_conditions(job, &looks, on->formats, AS_KEY_FIGURE,
                          FILL(job, "{0}{1}", column, number_of(on, part.top)), label,
                          a_string(job, "1"));
    apply_conditions(job, &looks);
}

void put_key_figures(const page *on, size_t top, size_t left) {
    const conditions labels =
        start_key_row(on, (rectangle){top, left, 1, PADDED_COLUMNS}, "MDLK Key label",
                      FILL(on->job, "{0}{1}", letter_of(on, left), number_of(on, top)));
    apply_conditions(on->job, &labels);
    dress_key_figures(on, (rectangle){top + 1, left, 1, PADDED_COLUMNS}, top);
    format_first_figures(on, (rectangle){top + 1, left + 1, 1, 2});
    align(on, (rectangle){top, left, 2, 1}, "LEFT");
    fill_table(on, &(result_table){"totals", .place = {top, left, 2, PADDED_COLUMNS}});
}
