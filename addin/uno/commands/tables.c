#include "commands/tables.h"

#include "commands/fill.h"
#include "places.h"
#include "saved_sheets.h"

/* Characters that fit in one line. A longer text gets several, in small type. */
enum {
    NAME_PER_100_MM = 56,
    LONG_HEADING = 14
};

/* Parts of formulas, for the first cell of some columns of a table's body. Calc finds a text in
 * an add-in's array equal to no other, so they use LEN, or first append "". */
typedef struct body_terms {
    any own;
    any heading;
    any in_use;
    any is_alone; /* a row with only its first cell */
    any is_total;
} body_terms;

/* A test whether a row, counted from 0 at the header, has nothing after its first cell. */
static any is_alone_in(const page *on, rectangle place, size_t row) {
    return FILL(on->job, "LEN(${0}{2})+COUNT(${0}{2}:${1}{2})=0", letter_of(on, place.left + 1),
                letter_of(on, place.left + place.columns - 1), number_of(on, place.top + row));
}

/* The cell that names the figure in a column. */
static any heading_for(const page *on, const result_table *table, size_t column) {
    const rectangle place = table->place;
    const any names = letter_of(on, place.left);
    const any header = number_of(on, place.top);
    if (table->kind == TABLE_OF_RULES)
        return FILL(on->job, "${0}{1}", names, number_of(on, place.top + 1));
    if (table->kind == TABLE_OF_LIMITS)
        return FILL(on->job, "IF(COLUMN()=COLUMN(${0}${1});${2}${1};{3}${1})", names, header,
                    letter_of(on, place.left + 2), letter_of(on, column));
    return FILL(on->job, "{0}${1}", letter_of(on, column), header);
}

/* A project may be called "Total refit", but only a group's total is the last of its group. */
static body_terms terms_at(const page *on, const result_table *table, size_t column) {
    errand *job = on->job;
    const rectangle place = table->place;
    const any own = letter_of(on, column);
    const any name = FILL(job, "${0}{1}", letter_of(on, place.left), number_of(on, place.top + 1));
    const any next = FILL(job, "${0}{1}", letter_of(on, place.left), number_of(on, place.top + 2));
    const any in_use = FILL(job, "IF(LEN({0}${1});LEN({2})+NOT({3});0)", own,
                            number_of(on, place.top), name, is_alone_in(on, place, 1));
    return (body_terms){
        FILL(job, "{0}{1}", own, number_of(on, place.top + 1)), heading_for(on, table, column),
        in_use, is_alone_in(on, place, 1),
        FILL(job, "IF(LEFT({0};LEN({\"3})+1)={\"3}&\" \";OR({1}&\"\"={\"3};{2});{0}&\"\"={\"3})",
             name, next, is_alone_in(on, place, 2), a_string(job, TOTAL_ROW))};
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
        add_condition(job, &looks, terms->is_alone, a_string(job, "MDLK Group"));
    return looks;
}

static void dress_texts(const page *on, const result_table *table, rectangle part) {
    errand *job = on->job;
    const body_terms terms = terms_at(on, table, part.left);
    const conditions looks = start_body(on, table, part, &terms);
    if (table->kind != TABLE_OF_RULES) /* in an .xlsx, no condition can wrap a text */
        set(job, looks.cells, "IsTextWrapped", a_bool(job, true));
    if (table->kind == TABLE_OF_GROUPS)
        add_condition(job, &looks, terms.is_total, a_string(job, "MDLK Total"));
    add_condition(
        job, &looks,
        FILL(job, "LEN({0})>{1}", terms.own, a_long(job, on->name_width * NAME_PER_100_MM / 100)),
        a_string(job, "MDLK Long line"));
    add_condition(job, &looks, a_string(job, "TRUE()"), a_string(job, "MDLK Line"));
    apply_conditions(job, &looks);
}

static void dress_figures(const page *on, const result_table *table, rectangle part) {
    errand *job = on->job;
    const body_terms terms = terms_at(on, table, part.left);
    const conditions looks = start_body(on, table, part, &terms);
    set(job, looks.cells, "NumberFormat", on->formats->whole.key);
    if (table->kind == TABLE_OF_GROUPS) {
        for (size_t i = 0; i < 2; i++)
            set(job, cells_at(job, on->sheet, (rectangle){part.top, part.left + i, part.rows, 1}),
                "NumberFormat", on->formats->first[i]);
        add_figure_conditions(job, &looks, on->formats, AS_TOTAL, terms.own, terms.heading,
                              terms.is_total);
    }
    add_figure_conditions(job, &looks, on->formats, AS_LINE, terms.own, terms.heading,
                          a_string(job, "TRUE()"));
    apply_conditions(job, &looks);
}

/* In place of a header there may be an error, which the check line explains, or a sentence, which
 * has room only beside the heading. */
static void dress_header(const page *on, const result_table *table) {
    errand *job = on->job;
    const rectangle header = {table->place.top, table->place.left, 1, table->place.columns};
    const any own = FILL(job, "{0}{1}", letter_of(on, header.left), number_of(on, header.top));
    styled(on, header, "MDLK Cell");
    const conditions looks = conditions_at(on, header);
    add_condition(
        job, &looks,
        FILL(job, "LEN(${0}{1})=0", letter_of(on, header.left + 1), number_of(on, header.top)),
        a_string(job, "MDLK Unseen"));
    add_condition(job, &looks, FILL(job, "LEN({0})>{1}", own, a_long(job, LONG_HEADING)),
                  a_string(job, "MDLK Long head"));
    add_condition(job, &looks, FILL(job, "LEN({0})", own), a_string(job, "MDLK Column head"));
    apply_conditions(job, &looks);
    if (table->may_not_apply)
        put_formula(on,
                    box(on, (rectangle){header.top - 1, header.left + 1, 1, header.columns - 1},
                        "MDLK Remark"),
                    FILL(job, "=IFERROR(IF(LEN(OFFSET({0};0;1));\"\";OFFSET({0};0;0));\"\")", own));
}

void dress_table(const page *on, const result_table *table) {
    const rectangle place = table->place;
    const size_t texts = table->text_columns;
    put_text(on, box(on, (rectangle){place.top - 1, place.left, 1, 1}, "MDLK Heading"),
             table->heading);
    dress_header(on, table);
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
              FILL(job, "=MDLK.PLAN({0};{1};{\"2};{3})", on->list, on->question,
                   a_string(job, table->part), an_index(job, table->place.rows)));
}
