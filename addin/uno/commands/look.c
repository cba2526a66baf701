#include "commands/look.h"

#include "commands/command.h"
#include "commands/fill.h"
#include "commands/undo.h"

enum {
    PALE_BLUE = 0xEAF1F8,
    PALE_GREEN = 0xEDF7EE,
    PALE_RED = 0xFDE7E7,
    LINE_THICKNESS = 18, /* lengths are in hundredths of a millimetre */
    PADDING = 120,
    TOP = 1, /* com.sun.star.table.CellVertJustify2 */
    MIDDLE = 2
};

enum {
    BOLD = 1,
    WRAPPED = 2,
    SHRUNK = 4,
    CENTRED = 8,
    OFF_PAPER = 16,
    PADDED = 32,
    AT_TOP = 64
};

/* A field that is 0 is inherited from the parent. */
typedef struct cell_style {
    const char *name;
    const char *parent;
    double points;
    int32_t ink;
    int32_t paper;
    int32_t line; /* below */
    unsigned traits;
} cell_style;

#define PAGE "MDLK Page"

static const cell_style styles[] = {
    {PAGE, NULL, 10, 0x1A1A1A, WHITE, 0, PADDED}, /* white, to hide the grid */
    {"MDLK Title", PAGE, 16, NAVY, 0, 0, BOLD},
    {"MDLK Heading", PAGE, 12, NAVY, 0, 0, BOLD},
    {"MDLK Prompt", "MDLK Heading", 0, 0, 0, 0, WRAPPED},
    {"MDLK Caption", PAGE, 9, GREY, 0, 0, CENTRED | WRAPPED},
    {"MDLK Remark", PAGE, 8.5, GREY, 0, 0, WRAPPED},
    {"MDLK Help", PAGE, 8.5, GREY, 0, 0, OFF_PAPER},
    {"MDLK Hint", "MDLK Help", 0, 0, 0, 0, WRAPPED},
    {"MDLK Problem", PAGE, 0, RED, PALE_RED, 0, WRAPPED},
    {"MDLK Take note", "MDLK Problem", 0, AMBER, PALE_AMBER, 0, 0},
    {"MDLK All is well", "MDLK Problem", 0, GREEN, PALE_GREEN, 0, 0},
    {"MDLK Problem - long", "MDLK Problem", 7.5, 0, 0, 0, AT_TOP},
    {"MDLK Take note - long", "MDLK Take note", 7.5, AMBER, PALE_AMBER, 0, AT_TOP},
    {"MDLK All is well - long", "MDLK All is well", 7.5, GREEN, PALE_GREEN, 0, AT_TOP},
    {"MDLK Key label", PAGE, 9, GREY, PALE_BLUE, 0, SHRUNK},
    {"MDLK Key figure", "MDLK Key label", 13, NAVY, 0, 0, BOLD},
    {"MDLK Cell", PAGE, 9, 0, 0, 0, SHRUNK},
    {"MDLK Column head", "MDLK Cell", 0, WHITE, NAVY, 0, BOLD},
    {"MDLK Long head", PAGE, 8.5, WHITE, NAVY, 0, BOLD | WRAPPED},
    {"MDLK Unseen", "MDLK Cell", 0, WHITE, 0, 0, 0},
    {"MDLK Input", "MDLK Cell", 0, 0x0B3DA8, 0xFFF9E5, LIGHT_GREY, 0},
    {"MDLK Switched off", "MDLK Input", 0, 0x8C8C8C, 0, 0, 0},
    {"MDLK Line", "MDLK Cell", 0, 0, 0, LIGHT_GREY, 0},
    {"MDLK Long line", PAGE, 8, 0, 0, LIGHT_GREY, WRAPPED | AT_TOP},
    {"MDLK Sentence", PAGE, 8, 0, 0, 0, WRAPPED},
    {"MDLK Sentence - lined", "MDLK Sentence", 0, 0, 0, LIGHT_GREY, 0},
    {"MDLK Sentence - long", "MDLK Sentence", 7, 0, 0, LIGHT_GREY, AT_TOP},
    {"MDLK Fault", "MDLK Sentence", 0, RED, PALE_RED, WHITE, 0},
    {"MDLK Fault - long", "MDLK Sentence", 7, RED, PALE_RED, WHITE, AT_TOP},
    {"MDLK Rules", PAGE, 10, 0, 0, 0, WRAPPED | AT_TOP},
    {"MDLK Rules - long", "MDLK Rules", 7.5, 0, 0, 0, 0},
    {"MDLK Rows missing", PAGE, 8, RED, PALE_RED, 0, WRAPPED},
    {"MDLK Total", "MDLK Cell", 0, NAVY, PALE_BLUE, LIGHT_GREY, BOLD},
    {"MDLK Funded", NULL, 0, 0x12401F, 0xCDEBD2, 0, 0},
    {"MDLK Not funded", NULL, 0, 0x737373, 0, 0, 0},
    {"MDLK Skipped", NULL, 0, NAVY, PALE_BLUE, 0, 0},
};

static const char *const figure_parents[LOOK_COUNT] = {"MDLK Line", "MDLK Total", "MDLK Key figure",
                                                       "MDLK Input"};

static any family_of(errand *job, any document, const char *family) {
    return named(job, CALL(job, "style.XStyleFamiliesSupplier::getStyleFamilies", document),
                 FILL(job, "{0}Styles", a_string(job, family)));
}

any style_called(errand *job, any document, const char *family, any name) {
    const any all = family_of(job, document, family);
    if (!has_named(job, all, name))
        CALL(job, "container.XNameContainer::insertByName", all, name,
             CALL(job, "lang.XMultiServiceFactory::createInstance", document,
                  FILL(job, "com.sun.star.style.{0}Style", a_string(job, family))));
    return named(job, all, name);
}

static void set_traits(errand *job, any style, unsigned traits) {
    if (traits & BOLD)
        set(job, style, "CharWeight", a_float(job, 150));
    if (traits & WRAPPED)
        set(job, style, "IsTextWrapped", a_bool(job, true));
    if (traits & SHRUNK)
        set(job, style, "ShrinkToFit", a_bool(job, true));
    if (traits & CENTRED)
        set(job, style, "HoriJustify", an_enum(job, "table.CellHoriJustify", "CENTER"));
    if (traits & OFF_PAPER)
        set(job, style, "CellProtection",
            STRUCT(job, "util.CellProtection", a_bool(job, true), a_bool(job, false),
                   a_bool(job, false), a_bool(job, true)));
    if (traits & AT_TOP)
        set(job, style, "VertJustify", a_long(job, TOP));
    if (traits & PADDED) {
        set(job, style, "VertJustify", a_long(job, MIDDLE));
        set(job, style, "ParaLeftMargin", a_long(job, PADDING));
        set(job, style, "ParaRightMargin", a_long(job, PADDING));
        set(job, style, "ParaTopMargin", a_long(job, 0));
        set(job, style, "ParaBottomMargin", a_long(job, 0));
    }
}

static void add_style(errand *job, any document, const cell_style *look) {
    const any style = style_called(job, document, "Cell", a_string(job, look->name));
    const any line = STRUCT(job, "table.BorderLine", a_long(job, look->line), a_short(job, 0),
                            a_short(job, LINE_THICKNESS));
    if (look->parent)
        CALL(job, "style.XStyle::setParentStyle", style, a_string(job, look->parent));
    if (look->points > 0)
        set(job, style, "CharHeight", a_float(job, look->points));
    if (look->ink)
        set(job, style, "CharColor", a_long(job, look->ink));
    if (look->paper)
        set(job, style, "CellBackColor", a_long(job, look->paper));
    if (look->line)
        set(job, style, "BottomBorder", line);
    set_traits(job, style, look->traits);
}

any figure_style(errand *job, figure_look look, any ending) {
    return FILL(job, "{0} - {1}", a_string(job, figure_parents[look]), ending);
}

static void add_figure_styles(errand *job, any document, any format) {
    for (figure_look look = 0; look < LOOK_COUNT; look++) {
        const any style = style_called(job, document, "Cell",
                                       figure_style(job, look, field(job, format, "Name")));
        CALL(job, "style.XStyle::setParentStyle", style, a_string(job, figure_parents[look]));
        set(job, style, "NumberFormat", field(job, format, "Value"));
        /* An .xlsx keeps of a condition's style only what it does not inherit. */
        static const char *const inherited[] = {"CharWeight", "CharColor", "CellBackColor",
                                                "BottomBorder"};
        for (size_t i = 0; i < sizeof inherited / sizeof *inherited; i++)
            set(job, style, inherited[i], get(job, style, inherited[i]));
    }
}

static any names_in(errand *job, any family) {
    return CALL(job, "container.XNameAccess::getElementNames", family);
}

/* Those whose names begin so, and are not among the `kept`. */
static void remove_styles(errand *job, any family, const char *beginning, any kept) {
    const any names = names_in(job, family);
    for (size_t i = 0; i < length_of(names); i++) {
        const any name = element(job, names, i);
        bool is_kept = !begins_with(cell_in(name), beginning);
        for (size_t j = 0; !is_kept && j < length_of(kept); j++)
            is_kept = are_equal(name, element(job, kept, j));
        if (!is_kept)
            CALL(job, "container.XNameContainer::removeByName", family, name);
    }
}

static void copy_cell_styles(errand *job, any from, any to) {
    CALL(job, "style.XStyleLoader2::loadStylesFromDocument",
         CALL(job, "style.XStyleFamiliesSupplier::getStyleFamilies", to), from,
         LIST(job, an_option(job, "LoadPageStyles", a_bool(job, false))));
}

/* While any sheet is protected, Calc lets no cell style be changed, but it does load them. So they
 * go to a spare workbook and back, with the keys of their number formats as they are. */
static void load_styles(errand *job, any document, any context_and_formats) {
    const any spare = new_service(job, element(job, context_and_formats, 0),
                                  "com.sun.star.sheet.SpreadsheetDocument");
    const any formats = element(job, context_and_formats, 1);
    CALL(job, "frame.XLoadable::initNew", spare);
    const any all = family_of(job, spare, "Cell");
    copy_cell_styles(job, document, spare);
    remove_styles(job, all, "", names_in(job, family_of(job, document, "Cell")));
    for (size_t i = 0; i < sizeof styles / sizeof *styles; i++)
        if (!has_named(job, all, a_string(job, styles[i].name)))
            add_style(job, spare, &styles[i]);
    for (size_t i = 0; i < length_of(formats); i++)
        add_figure_styles(job, spare, element(job, formats, i));
    /* Cells that Undo has kept find their style again only if it is inserted, and not loaded. */
    const any names = names_in(job, all);
    for (size_t i = 0; i < length_of(names); i++)
        style_called(job, document, "Cell", element(job, names, i));
    copy_cell_styles(job, spare, document);
    close_document(spare);
}

void add_styles(errand *job, any context, any document, any formats) {
    take_step(job, document, load_styles, NULL, MIXED(job, context, formats));
}

any style_names(errand *job, any document) {
    return MIXED(job, names_in(job, family_of(job, document, "Cell")),
                 names_in(job, family_of(job, document, "Page")));
}

void remove_new_styles(errand *job, any document, any older) {
    remove_styles(job, family_of(job, document, "Cell"), "MDLK ", element(job, older, 0));
    remove_styles(job, family_of(job, document, "Page"), "MDLK ", element(job, older, 1));
}

/* It is converted to the workbook's language, whose separators it then shows. */
any number_format_of(errand *job, any document, const char *code) {
    const any formats = CALL(job, "util.XNumberFormatsSupplier::getNumberFormats", document);
    return CALL(job, "util.XNumberFormats::addNewConverted", formats, a_string(job, code),
                STRUCT(job, "lang.Locale", a_string(job, "en"), a_string(job, "US")), nothing(job));
}

any formats_of(errand *job, any sheet) {
    return CALL(job, "sheet.XConditionalFormats::getConditionalFormats",
                get(job, sheet, "ConditionalFormats"));
}

conditions start_conditions(errand *job, any cells, any first_cell) {
    const any entries = get(job, first_cell, "ConditionalFormat");
    CALL(job, "sheet.XSheetConditionalEntries::clear", entries);
    return (conditions){cells, entries,
                        CALL(job, "sheet.XCellAddressable::getCellAddress", first_cell)};
}

void add_condition(errand *job, const conditions *list, any formula, any style) {
    CALL(job, "sheet.XSheetConditionalEntries::addNew", list->entries,
         LIST(job, an_option(job, "Operator", an_enum(job, "sheet.ConditionOperator", "FORMULA")),
              an_option(job, "Formula1", formula), an_option(job, "SourcePosition", list->origin),
              an_option(job, "StyleName", style)));
}

void apply_conditions(errand *job, const conditions *list) {
    set(job, list->cells, "ConditionalFormat", list->entries);
}
