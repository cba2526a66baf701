#include "commands/fill.h"

#include <math.h>
#include <stdlib.h>

typedef struct writing {
    uint16_t *text; /* NULL while the length is measured */
    uint32_t length;
} writing;

static void put(writing *out, uint16_t unit) {
    if (out->text)
        out->text[out->length] = unit;
    out->length++;
}

static void put_text(writing *out, cell text, bool in_quotes) {
    if (in_quotes)
        put(out, '"');
    for (size_t i = 0; text.kind == CELL_TEXT && i < text.length; i++) {
        if (in_quotes && text.text[i] == '"')
            put(out, '"');
        put(out, text.text[i]);
    }
    if (in_quotes)
        put(out, '"');
}

static void write_out(errand *job, writing *out, cell pattern, size_t count, const any *values) {
    for (size_t i = 0; i < pattern.length; i++) {
        const bool in_quotes = i + 1 < pattern.length && pattern.text[i + 1] == '"';
        const size_t digit = i + 1 + in_quotes;
        if (pattern.text[i] == '{' && digit + 1 < pattern.length &&
            pattern.text[digit + 1] == '}' && (size_t)(pattern.text[digit] - '0') < count) {
            const cell value = cell_in(values[pattern.text[digit] - '0']);
            put_text(out, value.kind == CELL_NUMBER ? cell_in(spelled(job, value)) : value,
                     in_quotes);
            i = digit + 1;
        } else {
            put(out, pattern.text[i]);
        }
    }
}

any fill_in(errand *job, any pattern, size_t count, const any *values) {
    writing out = {0};
    write_out(job, &out, cell_in(pattern), count, values);
    out = (writing){job->failed ? NULL : calloc(out.length + 1U, sizeof *out.text), 0};
    job->failed = !out.text;
    if (out.text)
        write_out(job, &out, cell_in(pattern), count, values);
    const any filled = a_text(job, (cell){CELL_TEXT, out.length, {.text = out.text}});
    free(out.text);
    return filled;
}

any spelled(errand *job, cell value) {
    if (value.kind != CELL_NUMBER)
        return a_text(job, value);
    sal_Unicode text[RTL_USTR_MAX_VALUEOFDOUBLE + RTL_USTR_MAX_VALUEOFINT64];
    const bool is_whole = fabs(value.number) < 1e15 && value.number == floor(value.number);
    const sal_Int32 length = is_whole ? rtl_ustr_valueOfInt64(text, (sal_Int64)value.number, 10)
                                      : rtl_ustr_valueOfDouble(text, value.number);
    return a_text(job, (cell){CELL_TEXT, (uint32_t)length, {.text = text}});
}
