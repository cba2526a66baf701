#include "check.h"
#include "heap.h"
#include "random.h"
#include "results/memo.h"
#include "sheets.h"

#include <pthread.h>

/* A search whose result is `*result`. */
static memo_search search_of(const double *inputs, size_t count, double *result) {
    return (memo_search){SEARCH_BINARY, {MEMO_PART(inputs, count)}, {MEMO_PART(result, 1)}};
}

TEST(any_change_of_kind_or_input_is_a_new_search) {
    double numbers[MEMO_INPUTS] = {0};
    double results[MEMO_OUTPUTS] = {1, 2, 3};
    memo_search search = {.kind = SEARCH_FUND};
    for (size_t i = 0; i < MEMO_INPUTS; i++) {
        search.inputs[i].data = &numbers[i];
        search.inputs[i].size = sizeof *numbers;
    }
    for (size_t i = 0; i < MEMO_OUTPUTS; i++) {
        search.outputs[i].data = &results[i];
        search.outputs[i].size = sizeof *results;
    }
    memo *recent = new_unshared_memo();
    memo_store(recent, &search);
    for (size_t i = 0; i < MEMO_INPUTS; i++) {
        numbers[i] = 1;
        CHECK(i, !memo_recall(recent, &search));
        numbers[i] = results[i % MEMO_OUTPUTS] = 0;
        CHECK(i, memo_recall(recent, &search));
        CHECK(i, results[0] == 1 && results[1] == 2 && results[2] == 3);
    }
    search.kind = SEARCH_SELECT;
    assert_false(memo_recall(recent, &search));
    search.kind = SEARCH_FUND;
    search.inputs[0].size *= 2; /* the same bytes, cut elsewhere */
    search.inputs[1].size = 0;
    assert_false(memo_recall(recent, &search));
    memo_free(recent);
}

TEST(the_least_recently_used_go_and_memory_is_bounded) {
    const size_t counts[] = {10, 500000};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        double *inputs = calloc(counts[i], sizeof *inputs);
        CHECK(i, inputs != NULL);
        double result = 0;
        const memo_search search = search_of(inputs, counts[i], &result);
        const size_t bytes = heap_bytes();
        memo *recent = new_unshared_memo();
        for (int variant = 0; variant <= MEMO_ENTRIES; variant++) {
            inputs[0] = variant;
            memo_store(recent, &search);
            inputs[0] = 0;
            CHECK(i, memo_recall(recent, &search));
        }
        inputs[0] = 1;
        CHECK(i, !memo_recall(recent, &search) && heap_bytes() - bytes < MEMO_BYTES);
        memo_free(recent);
        free(inputs);
    }
}

/* A call that searches allocates far more than one that recalls. */
static size_t allocations_of(const char *name, const grid *arguments, memo *recent) {
    answer result;
    const size_t before = heap_allocations();
    assert_int_equal(call_handler(name, arguments, recent, &result), OUTCOME_ANSWERED);
    answer_release(&result);
    return heap_allocations() - before;
}

TEST(the_plan_and_its_info_share_a_search_until_an_argument_changes) {
    const char *const texts[][2] = {{"6|6|11", "6|7|11"}, {"6|5|9", "6|4|9"}, {"A|A|B", "A|B|B"},
                                    {"9", "8"},           {"0", "1"},         {"0|0|0", "0|1|0"},
                                    {"1|1|1", "1|0|1"},   {"0", "0.5"},       {"1", "2"}};
    const size_t gap = 7;
    grid arguments[MOST_ARGUMENTS] = {{0}};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        arguments[i] = parse_grid(texts[i][0]);
    memo *recent = new_unshared_memo();
    const size_t searching = allocations_of("MDLK.BINARY", arguments, recent);
    const size_t recalling = allocations_of("MDLK.BINARY.INFO", arguments, recent);
    assert_true(recalling < searching);
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        arguments[i] = parse_grid(texts[i][1]);
        CHECK(i, (allocations_of("MDLK.BINARY", arguments, recent) == recalling) == (i == gap));
        arguments[i] = parse_grid(texts[i][0]);
    }
    memo_free(recent);
    sheets_forget();
}

static void lock(void *mutex) {
    pthread_mutex_lock(mutex);
}

static void unlock(void *mutex) {
    pthread_mutex_unlock(mutex);
}

/* Returns NULL if it was handed another problem's result. */
static void *use_memo(void *recent) {
    dice die = {0};
    bool is_right = true;
    for (int call = 0; call < 20000; call++) {
        const double input = roll(&die, 1, 2 * (int64_t)MEMO_ENTRIES);
        double result = 0;
        const memo_search search = search_of(&input, 1, &result);
        if (!memo_recall(recent, &search)) {
            result = -input;
            memo_store(recent, &search);
        }
        is_right &= result == -input;
    }
    return is_right ? recent : NULL;
}

TEST(threads_can_share_it) {
    static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    memo *recent = memo_new((memo_lock){&mutex, lock, unlock});
    pthread_t threads[4];
    for (size_t i = 0; i < COUNT_OF(threads); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, use_memo, recent), 0);
    for (size_t i = 0; i < COUNT_OF(threads); i++) {
        void *verdict;
        assert_int_equal(pthread_join(threads[i], &verdict), 0);
        assert_non_null(verdict);
    }
    memo_free(recent);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_change_of_kind_or_input_is_a_new_search),
        cmocka_unit_test(the_least_recently_used_go_and_memory_is_bounded),
        cmocka_unit_test(the_plan_and_its_info_share_a_search_until_an_argument_changes),
        cmocka_unit_test(threads_can_share_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
