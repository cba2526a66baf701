#include "commands/clues.h"

#include "text/characters.h"
#include "text/heading.h"

#include <string.h>

enum {
    LONGEST_HEADING = 80
};

/* Parts of words, between bars. A space in one stands for the start or the end of a word. */
static const struct {
    unsigned clue;
    const char *parts;
} vocabulary[] = {
    {CLUE_COST,
     " cost| kost|kosten| cout| custo| naklad| koszt|kustannu|koltseg| price| preis| prix| precio| "
     "prezzo| cena | capex| budget| presupuest| orcament| spend| outlay| expen| depense| spesa| "
     "gasto| ausgabe|auszahlung| aufwand| udgift| utgift| invest| inversion| estimate | amount| "
     "montant| importe | importo |betrag|bedrag| belop| kwota"},
    {CLUE_REQUEST,
     " request| bid | ask | loan| grant| award| funding| financing| assistance|beantragt|zuschuss| "
     "subven| subsid| demande| solicit| richiest|gevraagd| wnioskowan"},
    {CLUE_BENEFIT, " benefi|nutzen| nutzwert| value| valeur| npv| score| rating| points| punkt| "
                   "punt| pontos| pontua| poang| pisteet| vote| votos| voti | voix|stimmen| "
                   "stemme| glosow| return| profit| gain|saving|sparung| ahorro| impact| utilit| "
                   "baten| nytt| hyoty| gevinst| prinos| korzys| served| helped"},
    {CLUE_TOTAL, " total| totaal| gesamt| overall"},
    {CLUE_YEAR, " 201| 202| 203| 204| fy| year| jahr"},
    {CLUE_IDENTIFIER, " id | no | nr | n | lp | ref | reference|code | codigo| number |nummer| "
                      "numero |#| zip | rank | rang | cost cent|kostenstelle"},
    {CLUE_COUNT, " of | vot"},
    {CLUE_RUNNING, "cumul|kumul| cum | running total"},
    {CLUE_OTHER_FIGURE, " per | pro | par | por | je |/|%| ratio| rate | percent| risk| date | "
                        "spent| prior | previous| remaining| balance| match| income| revenue"},
    {CLUE_NAME, "name| title| titel| titre| titulo| proje| proye| proget| scheme| item| "
                "initiative| proposal| nom | nombre| nome | naam| nazwa| nazev| vorhaben"},
    {CLUE_DETAIL, " manager| lead | owner| contact| officer| type | comment| note| description"},
    {CLUE_DIVISION, " division| depart| dept| directorate| direction | abteilung|bereich| unit | "
                    "portfolio| program| service "},
    {CLUE_GROUP, " region| area| categor| group| team| district| ward| sector| theme| site"},
    {CLUE_STATUS, "status| stage| statut| estado"},
    {CLUE_NEEDS, " needs | depend| prerequisite| requires| predecessor| voraussetzung"},
};

/* Lower-case ASCII without accents, with a space before and after each word. */
typedef struct spelling {
    char text[LONGEST_HEADING * FOLD_GROWTH + 3];
} spelling;

static char plain_form(uint32_t character) {
    const bool is_kept =
        character < 0x80 && strchr("abcdefghijklmnopqrstuvwxyz0123456789#%/", (int)character);
    return (char)(is_kept ? character : character == 0x142 /* the Polish l */ ? 'l' : ' ');
}

static spelling spelling_of(cell heading) {
    uint32_t folded[LONGEST_HEADING * FOLD_GROWTH];
    spelling plain = {" "};
    size_t length = 1;
    heading.length = heading.length < LONGEST_HEADING ? heading.length : LONGEST_HEADING;
    const size_t count = heading.kind == CELL_TEXT ? fold_text(heading, folded) : 0;
    for (size_t i = 0; i < count; i++) {
        /* A slash before a digit, as in 2027/28, makes no ratio. */
        if (folded[i] == '/' && i + 1 < count && digit_value(folded[i + 1]) >= 0)
            folded[i] = ' ';
        if (!is_accent(folded[i]))
            plain.text[length++] = plain_form(folded[i]);
    }
    plain.text[length] = ' ';
    return plain;
}

static bool has_part(const spelling *heading, const char *part, size_t length) {
    const char *start = heading->text;
    while (*start && strncmp(start, part, length) != 0)
        start++;
    return *start != '\0';
}

static bool both_have_any(const spelling *first, const spelling *second, const char *parts) {
    for (size_t length; (length = strcspn(parts, "|")) > 0;
         parts += length + (parts[length] == '|'))
        if (has_part(first, parts, length) && has_part(second, parts, length))
            return true;
    return false;
}

unsigned clues_in_both(cell first, cell second) {
    const spelling plain[] = {spelling_of(first), spelling_of(second)};
    unsigned clues = 0;
    for (size_t i = 0; i < sizeof vocabulary / sizeof *vocabulary; i++)
        clues |= both_have_any(&plain[0], &plain[1], vocabulary[i].parts) ? vocabulary[i].clue : 0;
    return clues;
}

unsigned clues_in(cell heading) {
    if (heading.kind == CELL_NUMBER)
        return is_year(heading.number) ? CLUE_YEAR : 0;
    const unsigned clues = clues_in_both(heading, heading);
    return clues & CLUE_COUNT ? clues & ~(unsigned)CLUE_IDENTIFIER : clues;
}
