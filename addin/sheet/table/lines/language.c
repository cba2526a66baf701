/* Language: that of all that the question's functions write. */
#include "text/language.h"
#include "table/read/state.h"

static void take_language(table_reader *reader, cell code) {
    find_language(code, &reader->problem->notes.spoken);
    reader->faults.line.spoken = reader->problem->notes.spoken;
}

static void check_code(complaint *faults, const question_line *line) {
    const language *unused;
    if (find_language(line->column_name, &unused))
        return;
    message codes = {0};
    say(&codes, u"en", NULL);
    for (const language *other = languages; other->code; other++)
        say_listed(&codes, ',', a_phrase(other->code, NULL));
    complain_of_line(faults, line, UNDER_COLUMN,
                     N_("{code} is no language that MDLK speaks. Use one of these: {codes}."),
                     VALUES(a_name(line->column_name), a_message(&codes)));
}

static void describe_language(message *text, const stated_line *stated) {
    (void)stated;
    say(text, NC_("name this catalogue's own language", "All results are written in English."),
        NULL);
}

const line_kind language_line = {
    .word = NC_("line", "Language"),
    .column_prompt = N_("Under Column, type the code of a language, such as en or de."),
    .takes = TAKES_COLUMN,
    .needs = TAKES_COLUMN,
    .most_lines = 1,
    .prepare = take_language,
    .check = check_code,
    .describe = describe_language,
};
