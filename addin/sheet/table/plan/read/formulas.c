/* A summary adds up aggregates and cells of its own column. It may be rounded, guarded against
 * errors, or divided, as in =IFERROR(ROUND(SUM(C2:C9)/1000;1);""). */
#include "table/plan/read/formulas.h"

#include "table/plan/read/tokens.h"
#include "text/words.h"

enum {
    DEEPEST = 16
};

typedef struct parser {
    const formula_site *site;
    scanner text;
    token next;
    formula_sense sense;
    bool has_below;      /* cells of its column */
    bool has_list_cells; /* some of those lie in the list */
} parser;

/* What an expression is made of. */
typedef struct makeup {
    size_t aggregates;
    size_t cells;
    bool has_constant;
    bool has_minus;
    bool has_other;
} makeup;

/* A row of weights may cross the column by chance. */
static bool is_in_own_column(const parser *state, token found) {
    return found.kind == TOKEN_CELLS && found.left <= state->site->column &&
           state->site->column <= found.right &&
           (found.left == found.right || found.top != found.bottom);
}

static token advance(parser *state) {
    const token found = state->next;
    const formula_site *site = state->site;
    if (is_in_own_column(state, found)) {
        if (found.top < state->sense.first_row)
            state->sense.first_row = found.top;
        state->has_below |= found.bottom > site->row;
        state->has_list_cells |= found.bottom >= site->first_row &&
                                 found.top < site->sheet->whole.top + site->sheet->whole.rows;
    }
    state->has_list_cells |= found.kind == TOKEN_TABLE_COLUMN;
    state->next = next_token(&state->text);
    return found;
}

static bool ends_argument(token found) {
    return found.kind == TOKEN_END || is_sign(found, ';') || is_sign(found, ',') ||
           is_sign(found, ')');
}

static bool is_aggregate(cell name) {
    return is_one_of(name,
                     WORDS("sum", "subtotal", "aggregate", "sumif", "sumifs", "sumproduct",
                           "average", "averagea", "averageif", "averageifs", "median", "mode",
                           "min", "mina", "minifs", "max", "maxa", "maxifs", "count", "counta",
                           "countif", "countifs", "stdev", "stdev.s", "stdev.p", "stdevp", "large",
                           "small", "percentile", "quartile", "geomean", "dsum"));
}

/* A name that stands for cells of the sheet becomes those cells, as does the formula's own column
 * of a table. */
static void resolve_name(const formula_site *site, token *next) {
    const bool is_column =
        next->kind == TOKEN_TABLE_COLUMN && read_alike(next->heading, site->heading);
    rectangle cells;
    if ((is_column || next->kind == TOKEN_NAME) &&
        site->sheet->access->find_named(site->sheet->host, next->text, &cells))
        *next = (token){.kind = TOKEN_CELLS,
                        .is_range = cells.rows > 1,
                        .top = cells.top,
                        .bottom = cells.top + cells.rows - 1,
                        .left = cells.left,
                        .right = cells.left + cells.columns - 1};
}

/* After the opening bracket, up to and past the closing one. Returns whether the arguments are
 * over the formula's own column: a range in it, or nothing but its cells. */
static bool pass_arguments(parser *state, cell function) {
    const bool takes_a_code = is_one_of(function, WORDS("subtotal", "aggregate"));
    bool has_range = false;
    bool has_cell = false;
    bool has_other = false;
    for (size_t depth = 1; depth > 0 && state->next.kind != TOKEN_END;) {
        if (is_aggregate(function))
            resolve_name(state->site, &state->next);
        const token found = advance(state);
        depth += found.kind == TOKEN_CALL || is_sign(found, '(');
        depth -= is_sign(found, ')');
        if (is_in_own_column(state, found)) {
            has_range |= found.is_range || found.top == state->site->row;
            has_cell = true;
        } else if (found.kind == TOKEN_TABLE_COLUMN && takes_a_code) {
            has_range = true; /* the row of totals of a table from Excel */
        } else if (!ends_argument(found) && !is_sign(found, '+') && !is_sign(found, '~')) {
            has_other |= found.kind != TOKEN_CONSTANT || !takes_a_code;
        }
    }
    return has_range || (has_cell && !has_other);
}

static bool is_summary(makeup made) {
    return !made.has_other && !made.has_constant &&
           (made.aggregates > 0 || (made.cells > 1 && !made.has_minus));
}

static void absorb(makeup *whole, makeup part) {
    whole->aggregates += part.aggregates;
    whole->cells += part.cells;
    whole->has_constant |= part.has_constant;
    whole->has_minus |= part.has_minus;
    whole->has_other |= part.has_other;
}

static makeup parse_sum(parser *state, size_t depth);

/* The value is that of its first argument, or for IF of a later one. A constant there is what it
 * shows when there is nothing to add up. */
/* NOLINTNEXTLINE(misc-no-recursion): no deeper than DEEPEST */
static makeup parse_wrapper(parser *state, bool is_choice, size_t depth) {
    makeup made = {0};
    for (size_t index = 0; state->next.kind != TOKEN_END; index++) {
        const makeup argument = parse_sum(state, depth + 1);
        const bool is_fallback = is_choice && argument.aggregates + argument.cells == 0;
        if (is_choice == (index > 0) && !(is_fallback && !argument.has_other))
            absorb(&made, argument);
        if (is_sign(advance(state), ')'))
            break;
    }
    return made;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static makeup parse_term(parser *state, size_t depth) {
    const token found = advance(state);
    const bool is_call = found.kind == TOKEN_CALL;
    const bool is_choice = is_call && is_one_of(found.text, WORDS("if"));
    if (depth < DEEPEST &&
        (is_sign(found, '(') || is_choice ||
         (is_call && is_one_of(found.text, WORDS("round", "roundup", "rounddown", "mround", "abs",
                                                 "int", "iferror", "ifna")))))
        return parse_wrapper(state, is_choice, depth);
    if (is_call || is_sign(found, '(')) {
        const bool is_own = pass_arguments(state, found.text);
        return is_own && is_aggregate(found.text) ? (makeup){.aggregates = 1}
                                                  : (makeup){.has_other = true};
    }
    if (is_in_own_column(state, found) && !found.is_range)
        return (makeup){.cells = 1};
    return (makeup){.has_constant = found.kind == TOKEN_CONSTANT,
                    .has_other = found.kind != TOKEN_CONSTANT};
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static makeup parse_sum(parser *state, size_t depth) {
    makeup made = {0};
    while (!ends_argument(state->next)) {
        if (is_sign(state->next, '+') || is_sign(state->next, '-')) {
            made.has_minus |= is_sign(advance(state), '-');
        } else if (is_sign(state->next, '/') && made.aggregates > 0) {
            advance(state);
            made.has_other |= !ends_argument(state->next) && parse_term(state, depth).has_other;
        } else {
            absorb(&made, parse_term(state, depth));
        }
    }
    return made;
}

static bool reads_elsewhere(const formula_site *site, scanner text) {
    for (token found = next_token(&text); found.kind != TOKEN_END; found = next_token(&text)) {
        resolve_name(site, &found);
        if (found.kind == TOKEN_CELLS
                ? found.left != found.right || !site->is_safe(site->context, found.left)
                : found.kind > TOKEN_CELLS)
            return true;
    }
    return false;
}

formula_sense read_formula(cell formula, const formula_site *site) {
    const scanner whole = {formula.text, formula.text + formula.length, site->sheet->sheet_name};
    parser state = {.site = site, .text = whole, .sense = {.first_row = SIZE_MAX}};
    advance(&state);
    while (is_sign(state.next, '{') || is_sign(state.next, '='))
        advance(&state);
    if (state.text.end > state.text.next && state.text.end[-1] == '}' && formula.text[0] == '{')
        state.text.end--;
    const makeup made = parse_sum(&state, 0);
    state.sense.is_summary = is_summary(made) && state.has_list_cells;
    state.sense.reads_elsewhere = state.sense.is_summary && reads_elsewhere(site, whole);
    state.sense.is_above_items = state.has_below && state.sense.first_row >= site->row;
    state.sense.is_copy = made.cells == 1 && made.aggregates == 0 && !made.has_constant &&
                          !made.has_minus && !made.has_other;
    return state.sense;
}
