#include "commands/filter.h"

#include "commands/command.h"
#include "commands/undo.h"
#include "places.h"

/* The arguments of the two steps. */
enum {
    FILTERED,
    NARROW_AREA,
    WIDE_AREA
};

/* Calc places the buttons only when the filter is switched on. What it hides stays hidden. */
static void set_area(errand *job, any filtered, any area) {
    const any has_buttons = get(job, filtered, "AutoFilter");
    set(job, filtered, "AutoFilter", a_bool(job, false));
    CALL(job, "sheet.XDatabaseRange::setDataArea", filtered, area);
    set(job, filtered, "AutoFilter", has_buttons);
}

static void widen(errand *job, any document, any arguments) {
    const bool is_paused = pause_undo(document); /* Calc's own record misses the buttons */
    set_area(job, element(job, arguments, FILTERED), element(job, arguments, WIDE_AREA));
    resume_undo(document, is_paused);
}

static void narrow(errand *job, any document, any arguments) {
    (void)document;
    set_area(job, element(job, arguments, FILTERED), element(job, arguments, NARROW_AREA));
}

static void widen_one(errand *job, any document, any filtered, any cells, range_choice which) {
    const any area = CALL(job, "sheet.XDatabaseRange::getDataArea", filtered);
    const rectangle list = place_of(job, cells);
    rectangle place = rectangle_in(job, area);
    const size_t end = place.left + place.columns;
    if ((which == ONLY_FILTERS && !is_true(get(job, filtered, "AutoFilter"))) ||
        place.top != list.top || end <= list.left || end >= list.left + list.columns ||
        !are_equal(field(job, area, "Sheet"), field(job, address_of(job, cells), "Sheet")))
        return;
    place.columns = list.left + list.columns - place.left;
    const any sheet = CALL(job, "sheet.XSheetCellRange::getSpreadsheet", cells);
    take_step(job, document, widen, narrow,
              MIXED(job, filtered, area, address_of(job, cells_at(job, sheet, place))));
}

/* A filter belongs to a named database range, or to the sheet's unnamed one. */
void widen_ranges(errand *job, any document, any cells, range_choice which) {
    const any with_names = get(job, document, "DatabaseRanges");
    for (size_t i = 0; i < count_of(job, with_names); i++)
        widen_one(job, document, item_of(job, with_names, i), cells, which);
    const any unnamed = get(job, document, "UnnamedDatabaseRanges");
    const any sheet = a_long(job, long_of(field(job, address_of(job, cells), "Sheet")));
    if (is_true(CALL(job, "sheet.XUnnamedDatabaseRanges::hasByTable", unnamed, sheet)))
        widen_one(job, document,
                  CALL(job, "sheet.XUnnamedDatabaseRanges::getByTable", unnamed, sheet), cells,
                  which);
}
