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

/* English, Spanish, Portuguese, French, Italian, German, Dutch, Polish, Indonesian, Turkish and
 * Vietnamese; then Russian; Arabic, Urdu and Persian; Hindi; Bengali. As fold_text writes them,
 * less the accents, and in the order of their code points, for a binary search. */
static const uint16_t *const spaced_words[] = {
    /* clang-format off */
    u"aratoplam", u"eindtotaal", u"endergebnis", u"endsumme", u"ergebnis", u"ergebnisse",
    u"gesamt", u"gesamtbetrag", u"gesamtergebnis", u"gesamtkosten", u"gesamtsumme", u"gesamttotal",
    u"grandtotal", u"hasil", u"insgesamt", u"jumlah", u"ogołem", u"razem", u"result", u"resultaat",
    u"resultado", u"resultados", u"resultat", u"resultats", u"results", u"risultati", u"risultato",
    u"soma", u"somas", u"somatorio", u"somma", u"somme", u"sommes", u"sonuc", u"soustotal",
    u"subjumlah", u"subsum", u"subtotaal", u"subtotais", u"subtotal", u"subtotale", u"subtotales",
    u"subtotali", u"subtotals", u"sum", u"suma", u"sumas", u"sumatoria", u"summe", u"summen",
    u"sums", u"teilergebnis", u"teilsumme", u"tong", u"toplam", u"toplami", u"totaal", u"totais",
    u"total", u"totale", u"totales", u"totali", u"totals", u"totaux", u"wynik",
    u"zwischenergebnis", u"zwischensumme", u"zwischentotal", u"łacznie",
    u"всего", u"итог", u"итоги", u"итого", u"подитог", u"подытог", u"результат", u"сумма",
    u"اجمالى", u"اجمالي", u"الاجمالى", u"الاجمالي", u"المجموع", u"النتيجة", u"جمع", u"مجموع",
    u"مجموعہ", u"میزان", u"نتيجة", u"نتیجہ", u"ٹوٹل", u"کل",
    u"कुल", u"जो\u0921\u093c", u"परिणाम", u"महायोग", u"योग",
    u"উপম\u09c7\u09beট", u"ফলাফল", u"ম\u09c7\u09beট", u"য\u09c7\u09beগফল", u"সর্বম\u09c7\u09beট",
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
    return character >= 0x80 && (is_accent(character) || character == 0x640 ||
                                 (character >= 0x64b && character <= 0x65f));
}

/* Of folded text. Beyond Latin-1, all below the punctuation of U+2000 is taken for letters. */
static bool is_spaced_letter(uint32_t character) {
    return (character >= 'a' && character <= 'z') ||
           (character >= 0xdf && character < 0x2000 && (character < 0x1100 || character > 0x11ff));
}

static int compare_words(const uint32_t *word, size_t length, const uint16_t *listed) {
    size_t same = 0;
    while (same < length && listed[same] && listed[same] == word[same])
        same++;
    return same == length ? -(listed[same] != 0) : word[same] < listed[same] ? -1 : 1;
}

static bool lists(const uint16_t *const *list, const uint32_t *word, size_t length) {
    while (*list && compare_words(word, length, *list) != 0)
        list++;
    return *list != NULL;
}

static bool is_spaced_total(const uint32_t *word, size_t length) {
    size_t low = 0;
    size_t high = length > 1 ? sizeof spaced_words / sizeof *spaced_words : 0;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        const int order = compare_words(word, length, spaced_words[middle]);
        if (order == 0)
            return true;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return false;
}

static bool has_spaced_word(const uint32_t *text, size_t end) {
    uint32_t word[LONGEST_LABEL * FOLD_GROWTH];
    size_t length = 0;
    for (size_t i = 0; i < end; i++) {
        if (is_mark(text[i]))
            continue;
        if (is_spaced_letter(text[i]))
            word[length++] = text[i];
        else if (length > 0 && is_spaced_total(word, length))
            return true;
        else
            length = 0;
    }
    return is_spaced_total(word, length);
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

static bool is_ascii(cell text) {
    unsigned bits = 0;
    for (size_t i = 0; i < text.length; i++)
        bits |= text.text[i];
    return bits < 0x80;
}

/* Drops spaces, accents and punctuation, so that "Sub-total:" is one word. Returns what is left. */
static size_t run_together(uint32_t *text, size_t end) {
    size_t length = 0;
    for (size_t i = 0; i < end; i++)
        if (!is_mark(text[i]) && text[i] != ' ' && text[i] != ':' && text[i] != '.' &&
            text[i] != '-' && text[i] != '*')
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
    if (name.kind != CELL_TEXT || name.length > LONGEST_LABEL)
        return WORD_NONE;
    uint32_t text[LONGEST_LABEL * FOLD_GROWTH];
    const size_t end = fold_text(name, text);
    if (has_spaced_word(text, end) ||
        (!is_ascii(name) && (has_unspaced_word(name, false) || has_unspaced_word(name, true))))
        return is_spaced_total(text, run_together(text, end)) || is_one_unspaced_word(name)
                   ? WORD_TOTAL
                   : WORD_WITH_TOTAL;
    const size_t length = name.length <= LONGEST_STATISTIC ? run_together(text, end) : 0;
    for (size_t i = 0; i < sizeof statistics / sizeof *statistics; i++)
        if (spells(text, length, statistics[i].spelling))
            return statistics[i].word;
    return WORD_NONE;
}

bool has_word_for_total(cell value) {
    return is_word_for_total(summary_word_in(value));
}

static bool is_hint(const uint32_t *text, size_t length) {
    static const uint16_t *const hints[] = {
        /* clang-format off */
        u"of which", u"thereof", u"davon", u"darunter", u"dont", u"di cui", u"de los cuales",
        u"dos quais", u"waarvan", u"varav", u"heraf", u"herav", u"josta", u"w tym", u"z toho",
        u"brought forward", u"carried forward", u"b/f", u"c/f", u"u\u0308bertrag", u"a\u0300 reporter",
        u"summa", u"totalt", u"i alt", u"yhteensa\u0308", u"kokku", u"celkem", u"spolu", u"ukupno",
        u"skupaj", u"o\u0308sszesen", NULL
        /* clang-format on */
    };
    return lists(hints, text, length);
}

bool hints_at_total(cell name) {
    if (name.kind != CELL_TEXT || name.length > LONGEST_LABEL)
        return false;
    uint32_t text[LONGEST_LABEL * FOLD_GROWTH];
    const size_t end = fold_text(name, text);
    size_t first = 0;
    while (first < end && !is_spaced_letter(text[first]))
        first++;
    for (size_t i = first; i <= end; i++)
        if ((i == end || text[i] == ' ' || text[i] == ':') &&
            (is_hint(text + first, i - first) || (i < end && is_hint(text + i + 1, end - i - 1))))
            return true;
    return false;
}
