#include "commands/question.h"

#include "commands/fill.h"
#include "commands/names.h"
#include "places.h"

#define KINDS_OF_LINE                                                                              \
    "\"Most\";\"Least\";\"Total\";\"Count\";\"Average\";\"Must\";\"Never\";\"Only\";\"Needs\";"    \
    "\"Excludes\";\"Quantity\";\"In part\";\"Delay\";\"Discount\";\"Current\";\"Name\";"           \
    "\"Group by\";\"Search\""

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
    set_and_keep(job, on->for_redo, on->name, part, "Validation", rule);
}

/* The header is looked for anew, as another list may be pasted with other titles above it. It is
 * the first row that is nearly as full as any of the first thirty. */
static void add_drop_downs(const page *on, rectangle lines) {
    errand *job = on->job;
    const any list = on->list;
    const any filled =
        FILL(job, "MMULT(1-ISBLANK(OFFSET({0};0;0;30));TRANSPOSE(COLUMN({0})^0))", list);
    define(
        job, on->sheet, a_string(job, "List_Headings"),
        FILL(job, "OFFSET({0};SUMPRODUCT(MATCH(1;SIGN(3*{1}>2*MAX({1}));0))-1;0;1)", list, filled));
    add_drop_down(on, (rectangle){lines.top, 0, lines.rows, 1}, a_string(job, KINDS_OF_LINE),
                  IN_ORDER);
    add_drop_down(on, (rectangle){lines.top, 1, lines.rows, 2}, a_string(job, "List_Headings"),
                  IN_ORDER);
    add_drop_down(on, (rectangle){lines.top, 3, lines.rows, 1},
                  FILL(job,
                       "OFFSET(List_Headings;1;MATCH(1;EXACT(List_Headings;$C{0})*1;0)-1;5000;1)",
                       number_of(on, lines.top)),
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

static const char *hint_for(const subject *chosen) {
#define HINT "To add a rule, fill in one more line. To switch a line off, clear its first cell."
    if (!column_for(chosen, ROLE_DIVISION))
        return HINT " The kinds of line are explained below, on the right.";
    if (chosen->choices.has_target)
        return HINT " For a minimum in each division, fill in At least in the third line, or name "
                    "one division under Is.";
    return HINT " For a cap on each division, fill in At most in the third line, or name one "
                "division under Is.";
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
    put_text(on, box(on, (rectangle){lines.top + lines.rows, 1, 1, LINE_WIDTH - 1}, "MDLK Hint"),
             hint_for(chosen));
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

void put_glossary(const page *on, size_t top, size_t left) {
    static const char *const entries[GLOSSARY_ROWS][2] = {
        {"Most, Least", "The goal. A second one decides among equals."},
        {"Total", "Limits a column's sum. With Where: for each value."},
        {"Count", "Limits how many projects are funded."},
        {"Average", "Limits a column's mean over the funded projects."},
        {"Must, Never", "Projects that have Is in the column Where."},
        {"Only", "Leaves out the rows that do not have it."},
        {"Needs", "Column lists prerequisites. Excludes: rivals."},
        {"Quantity", "Column says how many of each may be bought."},
        {"In part", "Funds shares of projects, from At least up."},
        {"Delay", "Lets projects start up to At most periods later."},
        {"", "Column lists the periods, as in 2027; 2028; 2029."},
        {"Discount", "Column loses At most, such as 8%, per period late."},
        {"Current", "Your own plan: a column Where that says yes."},
        {"Search", "At most 10 looks ten times as long for a proof."},
    };
    styled(on, (rectangle){top, left, GLOSSARY_ROWS, 1}, "MDLK Help word");
    styled(on, (rectangle){top, left + 1, GLOSSARY_ROWS, 1}, "MDLK Help");
    for (size_t row = 0; row < GLOSSARY_ROWS; row++)
        for (size_t column = 0; column < 2; column++)
            put_text(on, cell_at(on->job, on->sheet, top + row, left + column),
                     entries[row][column]);
}
