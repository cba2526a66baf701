/* Usage: large_tables ITEMS counts|links
 *
 * Times MDLK.SELECT.INFO on a generated table, without Calc. Prints the processor seconds to read
 * the arguments, to read and set up, and to answer, and then the status and the gap. */
#include "random.h"
#include "sheets.h"
#include "table/select/arguments.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    NAME,
    DIVISION,
    SITE,
    COST,
    BENEFIT,
    NEEDS,
    COLUMNS
};

enum {
    DIVISIONS = 4,
    PER_SITE = 5,
    ROUNDS = 9
};

static cell numbered(const char *word, size_t number) {
    char text[64];
    (void)snprintf(text, sizeof text, "%s %u", word, (unsigned)number);
    return text_cell(text);
}

static grid invent_table(size_t items) {
    const grid table = blank_grid(items + 1, COLUMNS);
    memcpy(table.cells, parse_grid("Project,Division,Site,Cost,Benefit,Needs").cells,
           COLUMNS * sizeof(cell));
    dice die = {items};
    for (size_t item = 0; item < items; item++) {
        cell *row = table.cells + (item + 1) * COLUMNS;
        row[NAME] = numbered("Project", item);
        row[DIVISION] = numbered("Division", roll_below(&die, DIVISIONS));
        row[SITE] = numbered("Site", item / PER_SITE);
        row[COST] = number_cell(roll(&die, 1000, 100000) / 100);
        row[BENEFIT] = number_cell(roll(&die, 1, 500));
        if (item % PER_SITE == 0)
            row[NEEDS] = numbered("Project", roll_below(&die, items));
    }
    return table;
}

static grid invent_rules(size_t items, bool with_sites) {
    char text[200];
    (void)snprintf(text, sizeof text, "Cost,,,,%u|,,,,%u|,Division,,%u,%u%s",
                   (unsigned)(items * 50), (unsigned)(items / 5), (unsigned)(items / 25),
                   (unsigned)(items / 20), with_sites ? "|,Site,,,2" : "");
    return parse_grid(text);
}

static double seconds_since(clock_t start) {
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

static cell cell_at(const void *source, size_t row, size_t column) {
    const grid *cells = source;
    return cells->cells[row * cells->columns + column];
}

static double time_reading(const grid *arguments) {
    range ranges[TABLE_ARGUMENTS];
    for (size_t i = 0; i < TABLE_ARGUMENTS; i++)
        ranges[i] = (range){arguments[i].rows, arguments[i].columns, &arguments[i], cell_at, NULL};
    const clock_t start = clock();
    table_problem problem;
    message line = {0};
    const outcome verdict = read_arguments(&problem, &line, ranges, 0);
    problem_release(&problem);
    if (verdict != OUTCOME_ANSWERED)
        abort();
    return seconds_since(start);
}

static double time_info(const grid *arguments, const char **info) {
    const clock_t start = clock();
    *info = call_with_grids("MDLK.SELECT.INFO", arguments);
    return seconds_since(start);
}

int main(int count, char **words) {
    if (count != 3)
        return EXIT_FAILURE;
    const size_t items = strtoul(words[1], NULL, 10);
    const bool with_links = strcmp(words[2], "links") == 0;
    grid arguments[MOST_ARGUMENTS] = {invent_table(items), parse_grid("max Benefit"),
                                      invent_rules(items, with_links)};
    if (with_links)
        arguments[TABLE_NEEDS] = parse_grid("Needs");
    const char *info;
    const double to_answer = time_info(arguments, &info);

    /* With no steps to take, what remains is the set-up. */
    arguments[TABLE_EFFORT] = parse_grid("1e-12");
    double to_read = INFINITY;
    double to_set_up = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        const char *unused;
        to_read = fmin(to_read, time_reading(arguments));
        to_set_up = fmin(to_set_up, time_info(arguments, &unused));
    }
    printf("%g|%g|%g|%s\n", to_read, to_set_up, to_answer, info);
    sheets_forget();
    return EXIT_SUCCESS;
}
