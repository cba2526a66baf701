#include "commands/look.h"

#include "commands/command.h"
#include "commands/fill.h"

enum {

    PALE_BLUE = 0xEAF1F8,
    PALE_RED = 0xFDE7E7,
    AMBER = 0x6B4A00,
    PALE_AMBER = 0xFFF0CC,
    LINE_WIDTH = 18, /* lengths are in hundredths of a millimetre */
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
    LINE_ABOVE = 32,
    PADDED = 64,
    AT_TOP = 128
};

/* What is 0 comes from the parent. */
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
    {"MDLK Caption", PAGE, 0, GREY, 0, 0, CENTRED | SHRUNK},
    {"MDLK Remark", PAGE, 8.5, GREY, 0, 0, WRAPPED},
    {"MDLK Help", PAGE, 8.5, GREY, 0, 0, OFF_PAPER},
    {"MDLK Help word", "MDLK Help", 0, NAVY, 0, 0, BOLD | SHRUNK},
    {"MDLK Hint", "MDLK Help", 0, 0, 0, 0, WRAPPED},
    {"MDLK Problem", PAGE, 0, RED, PALE_RED, 0, WRAPPED},
    {"MDLK Take note", "MDLK Problem", 0, AMBER, PALE_AMBER, 0, 0},
    {"MDLK All is well", "MDLK Problem", 0, GREEN, 0xEDF7EE, 0, 0},
    {"MDLK Problem - long", "MDLK Problem", 7.5, 0, 0, 0, AT_TOP},
    {"MDLK Take note - long", "MDLK Take note", 7.5, AMBER, PALE_AMBER, 0, AT_TOP},
    {"MDLK Key label", PAGE, 0, GREY, PALE_BLUE, 0, CENTRED | SHRUNK},
    {"MDLK Key figure", "MDLK Key label", 18, NAVY, 0, 0, BOLD},
    {"MDLK Cell", PAGE, 0, 0, 0, 0, SHRUNK},
    {"MDLK Column head", "MDLK Cell", 0, WHITE, NAVY, 0, BOLD},
    {"MDLK Long head", PAGE, 8.5, WHITE, NAVY, 0, BOLD | WRAPPED},
    {"MDLK Unseen", "MDLK Cell", 0, WHITE, 0, 0, 0},
    {"MDLK Input", "MDLK Cell", 0, 0x0B3DA8, 0xFFF9E5, LIGHT_GREY, 0},
    {"MDLK Switched off", "MDLK Input", 0, 0x8C8C8C, 0, 0, 0},
    {"MDLK Line", "MDLK Cell", 0, 0, 0, LIGHT_GREY, 0},
    {"MDLK Long line", PAGE, 8, 0, 0, LIGHT_GREY, WRAPPED | AT_TOP},
    {"MDLK Rows missing", PAGE, 8, RED, PALE_RED, 0, WRAPPED},
    {"MDLK Group", "MDLK Line", 0, NAVY, PALE_BLUE, 0, BOLD},
    {"MDLK Total", "MDLK Cell", 0, 0, 0, NAVY, BOLD | LINE_ABOVE},
    {"MDLK Funded", NULL, 0, 0x12401F, 0xCDEBD2, 0, 0},
    {"MDLK Not funded", NULL, 0, 0x737373, 0, 0, 0},
};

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
                            a_short(job, LINE_WIDTH));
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
    if (look->traits & LINE_ABOVE)
        set(job, style, "TopBorder", line);
    set_traits(job, style, look->traits);
}

void add_styles(errand *job, any document) {
    const any all = family_of(job, document, "Cell");
    for (size_t i = 0; i < sizeof styles / sizeof *styles; i++)
        if (!has_named(job, all, a_string(job, styles[i].name)))
            add_style(job, document, &styles[i]);
}

/* It is converted to the workbook's language, whose separators it then shows. */
any number_format_of(errand *job, any document, const char *code) {
    const any formats = CALL(job, "util.XNumberFormatsSupplier::getNumberFormats", document);
    return CALL(job, "util.XNumberFormats::addNewConverted", formats, a_string(job, code),
                STRUCT(job, "lang.Locale", a_string(job, "en"), a_string(job, "US")), nothing(job));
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
