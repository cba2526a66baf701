#include "commands/question.h"

#include "commands/fill.h"
#include "commands/names.h"
#include "commands/tables.h"
#include "places.h"

/* com.sun.star.sheet.TableValidationVisibility */
enum {
    IN_ORDER = 1,
    SORTED = 2
};

enum {
    TWO_LINES = 100 /* characters of a sentence */
};

void add_drop_down(const page *on, rectangle part, any choices, bool is_sorted) {
    errand *job = on->job;
    const any rule = get(job, cells_at(job, on->sheet, part), "Validation");
    set(job, rule, "Type", an_enum(job, "sheet.ValidationType", "LIST"));
    set(job, rule, "ShowList", a_short(job, is_sorted ? SORTED : IN_ORDER));
    set(job, rule, "ShowErrorMessage", a_bool(job, false));
    CALL(job, "sheet.XSheetCondition::setFormula1", rule, choices);
    CALL(job, "sheet.XSheetCondition::setSourcePosition", rule,
         CALL(job, "sheet.XCellAddressable::getCellAddress",
              cell_at(job, on->sheet, part.top, part.left)));
    set_for_redo(on, part, "Validation", rule);
}

static any kinds_of_line(errand *job, const language *spoken) {
    any words = a_string(job, "");
    cell word;

    for (size_t i = 0; name_kind(spoken, i, &word); i++)
        words = FILL(job, i == 0 ? "{\"1}" : "{0};{\"1}", words, a_text(job, word));
    return words;
}

/* The header is looked for anew, as another list may be pasted with other titles above it. The name
 * is the workbook's: in a duplicate of this sheet, a name of its own could refer to the wrong
 * sheet. So it must outlive the question, which that part does not read anyway. */
any define_headings(const page *on) {
    errand *job = on->job;
    const any list = on->list;
    const any headings = free_name(job, on->document, on->sheet, HEADINGS_NAME);
    define(job, on->document, headings,
           FILL(job, "OFFSET({0};MDLK.PLAN({0};{0};\"header\")-1;0;1)", list));
    return headings;
}

static void add_drop_downs(const page *on, rectangle lines) {
    errand *job = on->job;
    add_drop_down(on, (rectangle){lines.top, 0, lines.rows, 1}, kinds_of_line(job, on->spoken),
                  false);
    add_drop_down(on, (rectangle){lines.top, 1, lines.rows, 2}, on->headings, false);
    add_drop_down(on, (rectangle){lines.top, 3, lines.rows, 1},
                  FILL(job, "OFFSET({1};1;MATCH(1;EXACT({1};$C{0})*1;0)-1;5000;1)",
                       number_of(on, lines.top), on->headings),
                  true);
}

/* The cells keep no number format of their own, so that a typed 10% is a percentage. */
static void dress_lines(const page *on, rectangle lines) {
    errand *job = on->job;
    const any row = number_of(on, lines.top);
    const rectangle parts[] = {{lines.top, 0, lines.rows, AT_LEAST_COLUMN},
                               {lines.top, AT_LEAST_COLUMN, lines.rows, 2}};
    styled(on, lines, "MDLK Input");
    align(on, parts[0], "LEFT");
    for (size_t i = 0; i < 2; i++) {
        const conditions looks = conditions_at(on, parts[i]);
        add_condition(job, &looks, FILL(job, "$A{0}=\"\"", row),
                      a_string(job, "MDLK Switched off"));
        if (parts[i].left == AT_LEAST_COLUMN)
            add_figure_conditions(job, &looks, on->formats, AS_INPUT, FILL(job, "E{0}", row),
                                  FILL(job, "$B{0}", row), FILL(job, "N(E{0})>=1000", row));
        apply_conditions(job, &looks);
    }
}

void put_form(const page *on, rectangle lines) {
    static const wording headings[LINE_WIDTH] = {
        NC_("heading", "Line"), NC_("heading", "Column"),   NC_("heading", "Where"),
        NC_("heading", "Is"),   NC_("heading", "At least"), NC_("heading", "At most")};
    for (size_t column = 0; column < LINE_WIDTH; column++)
        put_words(on, box(on, (rectangle){HEADER_ROW, column, 1, 1}, "MDLK Column head"),
                  headings[column]);
    align(on, (rectangle){HEADER_ROW, AT_LEAST_COLUMN, 1, 2}, "RIGHT");
    dress_lines(on, lines);
    add_drop_downs(on, lines);
}

any put_question(const page *on, rectangle place, const subject *chosen,
                 const question_draft *draft) {
    errand *job = on->job;
    const rectangle lines = {place.top + 1, 0, place.rows - 1, LINE_WIDTH};
    put_form(on, lines);
    put_words(on, box(on, (rectangle){place.top - 1, 2, 1, LINE_WIDTH}, "MDLK Hint"),
              N_("To add a rule, choose its kind in the next yellow line. A budget, a cap or a "
                 "minimum is a Total. To switch a line off, clear its first cell."));
    for (size_t line = 0; line < draft->count; line++)
        for (size_t column = 0; column < LINE_WIDTH; column++)
            put_value(on, lines.top + line, column, draft->lines[line][column]);

    const bool has_target = chosen->choices.has_target;
    const any limit = cell_at(job, on->sheet, lines.top + LIMIT_LINE,
                              has_target ? AT_LEAST_COLUMN : AT_MOST_COLUMN);
    const int32_t key =
        format_in_list(job, chosen, column_for(chosen, has_target ? ROLE_BENEFIT : ROLE_COST));
    set(job, limit, "NumberFormat", a_long(job, key));
    return limit;
}

static void dress_notes(const page *on, rectangle part) {
    static const char *const styles[] = {[KIND_HEADER] = "MDLK Column head",
                                         [KIND_TOTAL] = "MDLK Total",
                                         [KIND_FAULT] = "MDLK Fault"};
    errand *job = on->job;
    const any row = number_of(on, part.top);
    const bool is_total = part.left > LINE_WIDTH;
    styled(on, part, is_total ? "MDLK Cell" : "MDLK Sentence");
    align(on, part, is_total ? "RIGHT" : "LEFT");
    const conditions looks = conditions_at(on, part);
    add_condition(job, &looks,
                  FILL(job, "AND($I{0}={1};LEN($G{0})>{2})", row, a_long(job, KIND_FAULT),
                       a_long(job, TWO_LINES)),
                  a_string(job, "MDLK Fault - long"));
    for (size_t kind = 0; kind < sizeof styles / sizeof *styles; kind++)
        if (styles[kind])
            add_condition(job, &looks, FILL(job, "$I{0}={1}", row, an_index(job, kind)),
                          a_string(job, styles[kind]));
    if (is_total)
        add_figure_conditions(job, &looks, on->formats, AS_LINE, FILL(job, "$H{0}", row),
                              FILL(job, "IF($A{0}=\"\";\"\";$B{0})", row),
                              FILL(job, "LEN($G{0})", row));
    else
        add_condition(job, &looks, FILL(job, "LEN($G{0})>{1}", row, a_long(job, TWO_LINES)),
                      a_string(job, "MDLK Sentence - long"));
    add_condition(job, &looks, FILL(job, "LEN($G{0})", row),
                  a_string(job, "MDLK Sentence - lined"));
    apply_conditions(job, &looks);
}

void put_notes(const page *on, size_t rows) {
    dress_notes(on, (rectangle){HEADER_ROW, LINE_WIDTH, rows, 1});
    dress_notes(on, (rectangle){HEADER_ROW, LINE_WIDTH + 1, rows, 1});
    hide(on, (rectangle){HEADER_ROW, LINE_WIDTH + NOTES_KIND_COLUMN, rows, 1});
    fill_table(on,
               &(result_table){"notes", .place = {HEADER_ROW, LINE_WIDTH, rows, NOTES_COLUMNS}});
}
