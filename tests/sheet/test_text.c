#include "check.h"
#include "random.h"
#include "sheets.h"
#include "text/characters.h"
#include "text/message.h"
#include "text/number.h"
#include "text/words.h"

#include <string.h>

static void expect_reading(const char *const *texts, size_t count, reading expected) {
    for (size_t i = 0; i < count; i++) {
        double number;
        check_at(read_number(text_cell(texts[i]), &number) == expected, texts[i], i, __LINE__);
    }
    sheets_forget();
}

TEST(texts_with_one_reading_are_numbers) {
    static const struct {
        const char *text;
        double number;
    } cases[] = {
        /* clang-format off */
        {" 12 ", 12}, {"12.5", 12.5}, {"12,5", 12.5}, {"0.125", 0.125}, {"0,125", 0.125},
        {".5", 0.5}, {",125", 0.125}, {"12.", 12}, {"007", 7}, {"1234,567", 1234.567},
        {"1,2345", 1.2345}, {"1,234.50", 1234.5}, {"1.234,50", 1234.5}, {"1,234.567", 1234.567},
        {"1,234,567", 1234567}, {"1.234.567", 1234567}, {"12,34,567.5", 1234567.5},
        {"1 234", 1234}, {"1 234,5", 1234.5}, {"1\u00a0234,567", 1234.567},
        {"1\u202f234\u2009567", 1234567}, {"1'234.5", 1234.5}, {"1\u2019234", 1234},
        {"£1,200", 1200}, {"($12,000)", -12000}, {"US$ 1,200", 1200}, {"£0,125", 0.125},
        {"$1,200.00", 1200}, {"12 €", 12}, {"£ 3", 3}, {"₩5", 5}, {"5원", 5}, {"R$ 1,50", 1.5},
        {"CHF 1'000", 1000}, {"12 EUR", 12}, {"-$5", -5}, {"$-5", -5}, {"+5", 5}, {"\u22125", -5},
        {"(45)", -45}, {"($45)", -45}, {"$ (45)", -45}, {"(45 €)", -45}, {"(45) €", -45},
        {"1e3", 1000}, {"1,5E-2", 0.015}, {"1.234e+3", 1234}, {"50%", 0.5}, {"7,1 %", 0.071},
        {"１２．５", 12.5}, {"５０％", 0.5}, {"١٢\u066b٥", 12.5}, {"४२", 42}, {"\ufeff12\n", 12},
        {"\u200e-3", -3}, {"0e999999", 0}, {"1e100", 1e100}, {"9007199254740993", 0x1p53},
        /* clang-format on */
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        double number;
        check_at(read_number(text_cell(cases[i].text), &number) == READ_NUMBER &&
                     number == cases[i].number,
                 cases[i].text, i, __LINE__);
    }
    sheets_forget();
}

TEST(all_else_is_refused_with_its_reason) {
    static const char *const ambiguous[] = {"1,234",    "1.234",    "€12,000",   "$12.000",
                                            "12,000 $", "R$ 1,200", "(999.999)", "1,000%"};
    static const char *const out_of_range[] = {"1e101", "1e-101", "1e999", "1e-99999999999"};
    static const char *const blank[] = {"", " ", "\u00a0\t", "\u200b"};
    static const char *const words[] = {
        /* clang-format off */
        "30-40", "12k", "n/a", "2026-12-18", "18.12.2026", "12/18/26", "1.2.3", "12:30", "1/2", "-",
        "$", ".", "e3", "1e", "1e+", "10 20", "1  234", "1234 567", "1,23,4", "1,234,56", "0,123,456",
        "1.234,567.8", "1,234.567,8", "1 234'567", "1,234.", "1.5 000", "--5", "(-5)", "(5", "5)",
        "5-", "$5€", "$5%", "%5", "5 apples", "50¢", "~5", "<5", "0x10", "inf", "nan", "TRUE", "=1+1",
        "1²", "½", "5 MIO", "1, 234",
        /* clang-format on */
    };
    expect_reading(ambiguous, COUNT_OF(ambiguous), READ_AMBIGUOUS);
    expect_reading(out_of_range, COUNT_OF(out_of_range), READ_OUT_OF_RANGE);
    expect_reading(blank, COUNT_OF(blank), READ_BLANK);
    expect_reading(words, COUNT_OF(words), READ_WORDS);
    static char endless[3 * MAX_DIGITS];
    memset(endless, '1', sizeof endless - 1);
    expect_reading((const char *[]){endless}, 1, READ_WORDS);
}

static bool fold_alike(const char *first, const char *second) {
    uint32_t folded[2][64];
    const size_t length = fold_text(text_cell(first), folded[0]);
    return fold_text(text_cell(second), folded[1]) == length &&
           memcmp(folded[0], folded[1], length * sizeof **folded) == 0;
}

TEST(folding_ignores_case_in_any_script_but_not_letters) {
    static const char *const alike[][2] = {{"Été ", "ÉTÉ"},
                                           {"e\u0301te\u0301", "Été"},
                                           {"Straße", "STRASSE"},
                                           {"ΟΔΌΣ", "οδός"},
                                           {"Север", "СЕВЕР"},
                                           {"İzmir", "izmir"},
                                           {"ISPARTA", "ısparta"},
                                           {"Հայ", "ՀԱՅ"},
                                           {"𐐀", "𐐨"},
                                           {"영업", "\u110b\u1167\u11bc\u110b\u1165\u11b8"},
                                           {"R\u00a0&  D", "\u3000r & d\ufeff"},
                                           {"ＡＢ１", "ab1"},
                                           {"Ǆ", "ǅ"},
                                           {"oﬃce", "OFFICE"}};
    for (size_t i = 0; i < COUNT_OF(alike); i++)
        check_at(fold_alike(alike[i][0], alike[i][1]), alike[i][0], i, __LINE__);
    assert_false(fold_alike("Été", "Ete") || fold_alike("R D", "RD") || fold_alike("ā", "ă"));
    sheets_forget();
}

TEST(words_for_a_total_are_known_in_many_languages_but_not_inside_other_words) {
    static const char *const totals[] = {
        /* clang-format off */
        "Total", "TOTAL:", "North Total", "Sub-total", "Subtotal (North)", "Sum", "North Result",
        "Totals", "Ｔｏｔａｌ", "Total2026", "Sous-total", "Résultat", "Somme", "Suma", "Total geral",
        "Totale", "Zwischensumme", "Gesamtergebnis", "Nord Summe", "Ogółem", "Jumlah", "TOPLAM",
        "Sonuç", "Tổng cộng", "Итого", "ВСЕГО по отделу", "कुल", "उप-योग", "जोड़", "মোট", "সর্বমোট",
        "যোগফল", "المجموع", "الإجمالي", "میزان", "合计", "北部小计", "合 计", "合计金额", "總計(元)",
        "東京 計", "総計", "합계", "소 계", "영업부 소계", "계",
        /* clang-format on */
    };
    static const char *const others[] = {
        /* clang-format off */
        "", "North", "Summer", "Consumer", "Totally", "TotalEnergies", "Sumatra", "Resulting",
        "Gesamtschule", "Summerfield", "Итоговый", "उपयोग", "综合计划", "設計", "会計", "기계", "설계",
        /* clang-format on */
    };
    for (size_t i = 0; i < COUNT_OF(totals); i++)
        check_at(has_word_for_total(text_cell(totals[i])), totals[i], i, __LINE__);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        check_at(!has_word_for_total(text_cell(others[i])), others[i], i, __LINE__);
    sheets_forget();
}

TEST(large_numbers_are_written_in_thousands_but_labels_are_not) {
    message line = {0};
    say(&line, N_("{a} {b} {c} {d} {e} {f}"),
        VALUES(an_amount(2026), an_amount(-12500.25), a_result(1e9 / 3), a_count(100000),
               a_name(number_cell(410000)), an_amount(1.5e30)));
    const cell expected = text_cell("2026 -12,500.25 333,333,333.33 100,000 410000 1.5e30");
    assert_int_equal(line.length, expected.length);
    assert_memory_equal(line.text, expected.text, line.length * sizeof *line.text);
    sheets_forget();
}

TEST(a_wording_has_named_blanks_and_plurals_and_the_planners_text_stays_text) {
    const wording rows = PLURAL("one row of {list}", "{count} rows of {list}, all {count}");
    const filling list = a_name(text_cell("{count}"));
    message line = {0};
    say(&line, NC_("test", "Has {rows}."), VALUES(a_phrase(rows, VALUES(a_count(1), list))));
    assert_false(line.has_doubt);
    note(&line, rows, VALUES(a_count(0), list));
    const cell expected =
        text_cell("Has one row of \"{count}\". Note: 0 rows of \"{count}\", all 0");
    assert_true(line.has_doubt && line.length == expected.length);
    assert_memory_equal(line.text, expected.text, line.length * sizeof *line.text);
    sheets_forget();
}

TEST(no_character_folds_to_more_than_its_room) {
    for (uint32_t unit = 0; unit <= UINT16_MAX; unit++) {
        uint32_t folded[4 * FOLD_GROWTH];
        const cell text = {CELL_TEXT, 1, {.text = &(uint16_t){(uint16_t)unit}}};
        CHECK(unit, fold_text(text, folded) <= FOLD_GROWTH);
    }
}

TEST(numbers_are_spelled_so_that_they_read_back) {
    for (uint64_t seed = 0; seed < 5000; seed++) {
        dice die = {seed};
        const double number =
            roll(&die, -9999, 9999) / (seed % 2 ? 7 : 1) * pow(10, roll(&die, -25, 25));
        uint16_t text[NUMBER_ROOM];
        double read = NAN;
        const reading verdict =
            read_number((cell){CELL_TEXT, spell_number(number, text), {.text = text}}, &read);
        CHECK(seed, verdict == READ_AMBIGUOUS || fabs(read - number) <= 1e-14 * fabs(number));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(texts_with_one_reading_are_numbers),
        cmocka_unit_test(all_else_is_refused_with_its_reason),
        cmocka_unit_test(folding_ignores_case_in_any_script_but_not_letters),
        cmocka_unit_test(words_for_a_total_are_known_in_many_languages_but_not_inside_other_words),
        cmocka_unit_test(large_numbers_are_written_in_thousands_but_labels_are_not),
        cmocka_unit_test(a_wording_has_named_blanks_and_plurals_and_the_planners_text_stays_text),
        cmocka_unit_test(no_character_folds_to_more_than_its_room),
        cmocka_unit_test(numbers_are_spelled_so_that_they_read_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
