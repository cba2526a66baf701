#include "commands/question.h"

#include "commands/fill.h"
#include "commands/names.h"
#include "places.h"

/* com.sun.star.sheet.TableValidationVisibility */
enum {
    IN_ORDER = 1,
    SORTED = 2
};

/* It only offers: a cell may also hold several columns or a comparison. */
static void add_drop_down(const page *on, rectangle part, any choices, int order) {
    errand *job = on->job;
    const any rule = get(job, cells_at(job, on->sheet, part), "Validation");
    set(job, rule, "Type", an_enum(job, "sheet.ValidationType", "LIST"));
    set(job, rule, "ShowList", a_short(job, order));
    set(job, rule, "ShowErrorMessage", a_bool(job, false));
    CALL(job, "sheet.XSheetCondition::setFormula1", rule, choices);
    CALL(job, "sheet.XSheetCondition::setSourcePosition", rule,
         CALL(job, "sheet.XCellAddressable::getCellAddress",
              cell_at(job, on->sheet, part.top, part.left)));
    set_for_redo(on, part, "Validation", rule);
}

static any kinds_of_line(errand *job) {
    any words = a_string(job, "");
    cell word;
    cell help;
    for (size_t i = 0; describe_kind(i, &word, &help); i++)
        words = FILL(job, i == 0 ? "{\"1}" : "{0};{\"1}", words, a_text(job, word));
    return words;
}

/* The header is looked for anew, as another list may be pasted with other titles above it. The name
 * is the workbook's: in a duplicate of this sheet, a name of its own could refer to the wrong
 * sheet. So it must outlive the question, which that part does not read anyway. */
static void add_drop_downs(const page *on, rectangle lines) {
    errand *job = on->job;
    const any list = on->list;
    const any headings = free_name(job, on->document, on->sheet, HEADINGS_NAME);
    define(job, on->document, headings,
           FILL(job, "OFFSET({0};MDLK.PLAN({0};{0};\"header\")-1;0;1)", list));
    add_drop_down(on, (rectangle){lines.top, 0, lines.rows, 1}, kinds_of_line(job), IN_ORDER);
    add_drop_down(on, (rectangle){lines.top, 1, lines.rows, 2}, headings, IN_ORDER);
    add_drop_down(on, (rectangle){lines.top, 3, lines.rows, 1},
                  FILL(job, "OFFSET({1};1;MATCH(1;EXACT({1};$C{0})*1;0)-1;5000;1)",
                       number_of(on, lines.top), headings),
                  SORTED);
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

static remark_kind hint_for(const subject *chosen) {
    if (!column_for(chosen, ROLE_DIVISION))
        return SAY_HINT;
    return chosen->choices.has_target ? SAY_HINT_FOR_MINIMUM : SAY_HINT_FOR_CAP;
}

any put_question(const page *on, rectangle place, const subject *chosen,
                 const question_draft *draft) {
    static const char *const header[] = {"Line", "Column", "Where", "Is", "At least", "At most"};
    errand *job = on->job;
    const rectangle lines = {place.top + 1, 0, place.rows - 2, LINE_WIDTH};
    put_text(on, box(on, (rectangle){place.top - 1, 0, 1, 1}, "MDLK Heading"), "The question");
    for (size_t column = 0; column < LINE_WIDTH; column++)
        put_text(on, box(on, (rectangle){place.top, column, 1, 1}, "MDLK Column head"),
                 header[column]);
    align(on, (rectangle){place.top, AT_LEAST_COLUMN, 1, 2}, "RIGHT");

    dress_lines(on, lines);
    add_drop_downs(on, lines);
    box(on, (rectangle){lines.top + lines.rows, 1, 1, LINE_WIDTH - 1}, "MDLK Hint");
    const remark hints[] = {{.kind = SAY_HOW_TO_ADD}, {.kind = hint_for(chosen)}};
    put_value(on, lines.top + lines.rows, 1, cell_in(text_of(job, hints, 2)));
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

size_t glossary_rows(void) {
    cell word;
    cell help;
    size_t count = 0;
    while (describe_kind(count, &word, &help))
        count++;
    return count;
}

void put_glossary(const page *on, size_t top, size_t left) {
    cell word;
    cell help;
    for (size_t i = 0; describe_kind(i, &word, &help); i++) {
        box(on, (rectangle){top + i, left, 1, 1}, "MDLK Help word");
        set(on->job,
            box(on, (rectangle){top + i, left + 1, 1, on->columns - left - 1}, "MDLK Help"),
            "ShrinkToFit", a_bool(on->job, true));
        put_value(on, top + i, left, word);
        put_value(on, top + i, left + 1, help);
    }
}
