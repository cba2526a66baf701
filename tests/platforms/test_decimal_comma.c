/* Numbers are read and spelled alike when the process has a locale with a decimal comma. */
#include "check.h"
#include "sheets.h"

#include <locale.h>
#include <stdio.h>
#include <string.h>

static const char *explain_shortfall(void) {
    return CALL("MDLK.CHECK", "'10.5|'30;25", "'0.75|'1;5e-1", "A", "'1.15", "0");
}

TEST(a_german_process_gives_the_same_answer) {
    char expected[400];
    (void)snprintf(expected, sizeof expected, "%s", explain_shortfall());
    assert_non_null(strstr(expected, "0.25 short"));

    assert_non_null(setlocale(LC_ALL, "German_Germany.1252"));
    assert_string_equal(localeconv()->decimal_point, ",");
    assert_string_equal(explain_shortfall(), expected);
    sheets_forget();
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_german_process_gives_the_same_answer)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
