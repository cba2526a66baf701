#include "text/words.h"

#include "text/characters.h"

#include <string.h>

enum {
    LONGEST_STATISTIC = 12, /* with a colon and some spaces */
    LONGEST_WORD = 24,
    LONGEST_LABEL = 200
};

static bool spells(const uint32_t *text, size_t length, const char *word) {
    size_t same = 0;
    while (same < length && word[same] && text[same] == (uint32_t)word[same])
        same++;
    return same == length && !word[same];
}

bool is_one_of(cell value, const char *const *words) {
    if (value.kind != CELL_TEXT || value.length > LONGEST_WORD)
        return false;
    uint32_t text[LONGEST_WORD * FOLD_GROWTH];
    const size_t length = fold_text(value, text);
    while (*words && !spells(text, length, *words))
        words++;
    return *words != NULL;
}

bool is_dash(cell value) {
    size_t dashes = 0;
    size_t signs = 0;
    for (size_t i = 0; value.kind == CELL_TEXT && i < value.length; i++) {
        const uint32_t character = narrow_form(value.text[i]);
        if (character == '-' || (character >= 0x2010 && character <= 0x2015) || character == 0x2212)
            dashes++;
        else if (is_currency_sign(character))
            signs++;
        else if (!is_space(character) && !is_invisible(character))
            return false;
    }
    return dashes > 0 && signs <= 1;
}

bool is_blank_or_dash(cell value) {
    return is_blank(value) || is_dash(value);
}

bool read_alike(cell first, cell second) {
    if (first.kind == CELL_NUMBER || second.kind == CELL_NUMBER)
        return first.kind == second.kind && first.number == second.number;
    if (first.length > LONGEST_LABEL || second.length > LONGEST_LABEL)
        return false;
    uint32_t folded[2][LONGEST_LABEL * FOLD_GROWTH];
    const size_t length = fold_text(first, folded[0]);
    return fold_text(second, folded[1]) == length &&
           memcmp(folded[0], folded[1], length * sizeof **folded) == 0;
}

/* As fold_text writes them, less the accents. */
static const uint16_t *const spaced_words[] = {
    /* clang-format off */
    /* English */
    u"total", u"totals", u"subtotal", u"subtotals", u"grandtotal", u"sum", u"sums", u"subsum",
    u"result", u"results",
    /* Spanish and Portuguese */
    u"totales", u"subtotales", u"suma", u"sumas", u"sumatoria", u"resultado", u"resultados",
    u"totais", u"subtotais", u"soma", u"somas", u"somatorio",
    /* French and Italian */
    u"totaux", u"soustotal", u"somme", u"sommes", u"resultat", u"resultats", u"totale", u"totali",
    u"subtotale", u"subtotali", u"somma", u"risultato", u"risultati",
    /* German */
    u"summe", u"summen", u"zwischensumme", u"teilsumme", u"gesamtsumme", u"endsumme", u"gesamt",
    u"insgesamt", u"gesamtbetrag", u"gesamtkosten", u"zwischentotal", u"gesamttotal", u"ergebnis",
    u"ergebnisse", u"teilergebnis", u"zwischenergebnis", u"endergebnis", u"gesamtergebnis",
    /* Dutch and Polish */
    u"totaal", u"subtotaal", u"eindtotaal", u"resultaat", u"razem", u"ogołem", u"łacznie",
    u"wynik",
    /* Indonesian, Turkish and Vietnamese */
    u"jumlah", u"subjumlah", u"hasil", u"toplam", u"toplami", u"aratoplam", u"sonuc", u"tong",
    /* Russian */
    u"итого", u"итог", u"итоги", u"подытог", u"подитог", u"всего", u"сумма", u"результат",
    /* Hindi */
    u"कुल", u"योग", u"महायोग", u"जो\u0921\u093c", u"परिणाम",
    /* Bengali */
    u"ম\u09c7\u09beট", u"সর্বম\u09c7\u09beট", u"উপম\u09c7\u09beট", u"য\u09c7\u09beগফল", u"ফলাফল",
    /* Arabic */
    u"مجموع", u"المجموع", u"اجمالي", u"الاجمالي", u"اجمالى", u"الاجمالى", u"نتيجة", u"النتيجة",
    /* Urdu and Persian */
    u"کل", u"میزان", u"مجموعہ", u"ٹوٹل", u"نتیجہ", u"جمع",
    NULL
    /* clang-format on */
};

/* Chinese, Japanese and Korean need no space around a word. These count at either end of a run of
 * letters, since in its middle they are mostly the halves of two other words. */
static const uint16_t *const unspaced_words[] = {
    /* clang-format off */
    u"合计", u"总计", u"小计", u"共计", u"总和", u"总数", u"总额", u"汇总", u"求和", u"结果",
    u"合計", u"總計", u"小計", u"共計", u"總和", u"總數", u"總額", u"加總", u"結果",
    u"総計", u"集計", u"総額",
    u"합계", u"소계", u"총계", u"총합", u"총액", u"결과",
    NULL
    /* clang-format on */
};
static const uint16_t *const unspaced_signs[] = {u"计", u"計", u"계",
                                                 NULL}; /* only by themselves */

static bool is_unspaced(uint32_t character) {
    return (character >= 0x3040 && character <= 0x9fff) ||
           (character >= 0xac00 && character <= 0xd7a3);
}

static bool is_mark(uint32_t character) {
    return is_accent(character) || (character >= 0x64b && character <= 0x65f) || character == 0x640;
}

/* Of folded text. Beyond Latin-1, all below the punctuation of U+2000 is taken for letters. */
static bool is_spaced_letter(uint32_t character) {
    return (character >= 'a' && character <= 'z') ||
           (character >= 0xdf && character < 0x2000 && (character < 0x1100 || character > 0x11ff));
}

static bool lists(const uint16_t *const *list, const uint32_t *word, size_t length) {
    for (; *list; list++) {
        size_t same = 0;
        while (same < length && (*list)[same] == word[same] && word[same])
            same++;
        if (same == length && !(*list)[same])
            return true;
    }
    return false;
}

static bool has_spaced_word(cell value) {
    uint32_t text[LONGEST_LABEL * FOLD_GROWTH + 1];
    const size_t end = fold_text(value, text);
    text[end] = ' ';
    size_t length = 0; /* the current word gathers at the front of `text` */
    for (size_t i = 0; i <= end; i++) {
        if (is_mark(text[i]))
            continue;
        if (is_spaced_letter(text[i]))
            text[length++] = text[i];
        else if (length > 1 && lists(spaced_words, text, length))
            return true;
        else
            length = 0;
    }
    return false;
}

static bool is_unspaced_total(const uint32_t *run, size_t length) {
    if (length < 2)
        return length == 1 && lists(unspaced_signs, run, 1);
    return lists(unspaced_words, run, 2) || lists(unspaced_words, run + length - 2, 2);
}

/* A space may part two words, or only spread one word out. */
static bool has_unspaced_word(cell value, bool across_spaces) {
    uint32_t run[LONGEST_LABEL];
    size_t length = 0;
    for (size_t i = 0; i < value.length; i++) {
        if (is_unspaced(value.text[i])) {
            run[length++] = value.text[i];
        } else if (!across_spaces || !is_space(value.text[i])) {
            if (is_unspaced_total(run, length))
                return true;
            length = 0;
        }
    }
    return is_unspaced_total(run, length);
}

bool has_word_for_total(cell value) {
    return value.kind == CELL_TEXT && value.length <= LONGEST_LABEL &&
           (has_spaced_word(value) || has_unspaced_word(value, false) ||
            has_unspaced_word(value, true));
}

/* The name without spaces, accents and punctuation, so that "Sub-total:" is one word. 0 if long. */
static size_t run_together(cell name, uint32_t text[LONGEST_WORD * FOLD_GROWTH]) {
    if (name.kind != CELL_TEXT || name.length > LONGEST_WORD)
        return 0;
    const size_t end = fold_text(name, text);
    size_t length = 0;
    for (size_t i = 0; i < end; i++)
        if (!is_mark(text[i]) && (text[i] >= 0x80 || !strchr(" :.-*", (int)text[i])))
            text[length++] = text[i];
    return length;
}

/* Folding takes Korean syllables apart, so these are read as they are written. */
static bool is_one_unspaced_word(cell name) {
    size_t letters = 0;
    for (size_t i = 0; i < name.length; i++)
        if (is_unspaced(name.text[i]))
            letters++;
        else if (!is_space(name.text[i]) && narrow_form(name.text[i]) != ':')
            return false;
    return letters <= 2;
}

summary_word summary_word_in(cell name) {
    static const struct {
        const char *spelling;
        summary_word word;
    } statistics[] = {{"average", WORD_MEAN},
                      {"mean", WORD_MEAN},
                      {"median", WORD_MEDIAN},
                      {"minimum", WORD_MINIMUM},
                      {"maximum", WORD_MAXIMUM}};
    uint32_t text[LONGEST_WORD * FOLD_GROWTH];
    const bool has_total = has_word_for_total(name);
    const size_t length =
        has_total || name.length <= LONGEST_STATISTIC ? run_together(name, text) : 0;
    if (has_total)
        return (length > 0 && lists(spaced_words, text, length)) || is_one_unspaced_word(name)
                   ? WORD_TOTAL
                   : WORD_WITH_TOTAL;
    for (size_t i = 0; i < sizeof statistics / sizeof *statistics; i++)
        if (spells(text, length, statistics[i].spelling))
            return statistics[i].word;
    return WORD_NONE;
}
