/* The catalogues, and questions in other languages. `scripts/translations --check` sees to it that
 * they are complete. */
#include "check.h"
#include "table/lines/kinds.h"
#include "text/language.h"
#include "text/words.h"
#include "workbook.h"

#include <string.h>

#define LIST "Projekt,Kosten,Nutzen,Fest|Dach,30000,40.5,nein|Tor,20000,21,ja|Pumpe,45000,50,nein"

static size_t span_until(const uint16_t *text, uint16_t end) {
    size_t length = 0;
    while (text[length] && text[length] != end)
        length++;
    return length;
}

static bool has_part(cell text, const uint16_t *part, size_t length) {
    for (size_t start = 0; start + length <= text.length; start++)
        if (memcmp(text.text + start, part, length * sizeof *part) == 0)
            return true;
    return false;
}

/* An unclosed blank takes in the text's end, and so is found nowhere. */
static bool has_blanks_of(cell text, cell other) {
    for (size_t i = 0; i < other.length; i++)
        if (other.text[i] == '{' &&
            !has_part(text, other.text + i, span_until(other.text + i, '}') + 1))
            return false;
    return true;
}

/* As a check line does. A button's OK may be translated. */
static bool starts_with_ok(cell text) {
    return text.length > 2 && text.text[0] == 'O' && text.text[1] == 'K';
}

static bool is_faithful(cell translated, cell english) {
    return has_blanks_of(translated, english) && has_blanks_of(english, translated) &&
           starts_with_ok(translated) == starts_with_ok(english);
}

TEST(a_translation_has_the_blanks_of_the_english) {
    static const double counts[] = {0, 1, 2, 5, 21};
    size_t entries = 0;
    for (const language *spoken = languages; spoken->code; spoken++)
        for (const translation *entry = spoken->translations; entry->english; entry++, entries++)
            for (size_t i = 0; i < COUNT_OF(counts); i++)
                CHECK(entries, is_faithful(text_for_count(spoken, entry->english, counts[i]),
                                           text_in(NULL, entry->english)));
    assert_true(entries > 1000);
    assert_false(is_faithful(text_cell("{eins} Zeile"), text_cell("{one} row")));
    assert_false(is_faithful(text_cell("{one Zeile"), text_cell("{one} row")));
    assert_false(is_faithful(text_cell("Zeile"), text_cell("{one} row")));
    assert_false(is_faithful(text_cell("Gut: ja"), text_cell("OK: yes")));
    sheets_forget();
}

TEST(no_two_kinds_of_line_share_a_word) {
    for (size_t kind = 0; line_kinds[kind]; kind++)
        for (size_t other = 0; line_kinds[other]; other++)
            for (const language *spoken = languages; spoken->code; spoken++)
                CHECK(kind, is_word_for(text_in(spoken, line_kinds[kind]->word),
                                        line_kinds[other]->word) == (kind == other));
}

/* Workbooks store these. */
TEST(the_words_of_a_question_stay) {
    static const char *const words[][4] = {
        {"Most", "Maximieren", "Maximiser", "Maximizar"},
        {"Least", "Minimieren", "Minimiser", "Minimizar"},
        {"Highest first", "Höchste zuerst", "Ordre décroissant", "De mayor a menor"},
        {"Lowest first", "Niedrigste zuerst", "Ordre croissant", "De menor a mayor"},
        {"Aim", "Richtwert", "Cible", "Meta"},
        {"Total", "Summe", "Total", "Total"},
        {"Count", "Anzahl", "Nombre de projets", "Recuento"},
        {"Average", "Mittelwert", "Moyenne", "Promedio"},
        {"Must", "Pflicht", "Obligatoire", "Obligatorio"},
        {"Never", "Nie", "Jamais", "Nunca"},
        {"Only", "Nur", "Seulement", "Solo"},
        {"Keep", "Behalten", "Conserver", "Conservar"},
        {"Needs", "Benötigt", "Nécessite", "Requiere"},
        {"Excludes", "Schließt aus", "Exclut", "Excluye"},
        {"Quantity", "Menge", "Quantité", "Cantidad"},
        {"In part", "Anteilig", "En partie", "En parte"},
        {"Delay", "Verschiebung", "Décalage", "Aplazamiento"},
        {"Discount", "Abzinsung", "Actualisation", "Descuento"},
        {"Current", "Bisheriger Plan", "Plan actuel", "Plan actual"},
        {"Name", "Name", "Nom", "Denominación"},
        {"Group by", "Gruppieren nach", "Grouper par", "Agrupar por"},
        {"Search", "Suche", "Recherche", "Búsqueda"},
        {"Language", "Sprache", "Langue", "Idioma"}};
    for (size_t kind = 0; line_kinds[kind]; kind++)
        for (size_t i = 0; i < COUNT_OF(*words); i++)
            CHECK(kind, kind < COUNT_OF(words) &&
                            is_word_for(text_cell(words[kind][i]), line_kinds[kind]->word));
    sheets_forget();
}

TEST(only_the_line_sets_the_language_of_results) {
#define MIXED "Maximieren,Nutzen,,,,|Total,Kosten,,,,55000|Obligatoire,,Projekt,Tor,,"
    assert_has(plan_part(LIST, MIXED, "check"),
               "OK: the plan funds 2 of 3 projects, with 61.5 of Nutzen and 50,000 of Kosten.");
    assert_has(plan_part(LIST, MIXED "|Idioma,de-CH,,,,", "check"),
               "OK: Der Plan finanziert 2 von 3 Projekten, mit 61,5 an Nutzen und 50.000 an");
    assert_has(plan_part(LIST, MIXED "|Language,es,,,,", "check"), "financia 2 de 3 proyectos");
    assert_has(plan_part(LIST, MIXED "|Language,fr,,,,", "info"), "optimal");
    assert_has(plan_part(LIST, MIXED "|Language,tlh,,,,", "check"), "one of these: en, de,");
    assert_has(plan_part(LIST, "Most,Nutzn,,,,|Sprache,de,,,,", "check"), "Meinten Sie");
    assert_string_equal(plan_part(LIST, "Least,Kosten,,,,|Pflicht,Fest,,,,|Sprache,de,,,,", "x"),
                        "|0|1|0");
    sheets_forget();
}

static size_t one_or_many(uint64_t count) {
    return count != 1;
}

TEST(a_missing_text_falls_back_to_english) {
    static const translation few[] = {{u"yes", u"jes"}, {u"no", u""}, {0}};
    const language partial = {u"eo", one_or_many, few};
    assert_true(is_one_of(text_in(&partial, u"yes"), WORDS("jes")));
    assert_true(is_one_of(text_in(&partial, u"no"), WORDS("no")));
    assert_true(is_one_of(text_for_count(&partial, u"row\vrows", 2), WORDS("rows")));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_translation_has_the_blanks_of_the_english),
        cmocka_unit_test(no_two_kinds_of_line_share_a_word),
        cmocka_unit_test(the_words_of_a_question_stay),
        cmocka_unit_test(only_the_line_sets_the_language_of_results),
        cmocka_unit_test(a_missing_text_falls_back_to_english)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
