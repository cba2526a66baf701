#include "answer/memo.h"
#include "check.h"
#include "heap.h"
#include "sample.h"
#include "sheets.h"

#include <pthread.h>

static bool recalls(memo *recent, sample *made, double effort) {
    return memo_recall(recent, &made->problem, effort, &(mdlk_binary_plan){.x = made->x});
}

static void store(memo *recent, sample *made) {
    memo_store(recent, &made->problem, 1,
               &(mdlk_binary_plan){.x = made->x, .cost = made->problem.target});
}

TEST(any_change_of_input_is_a_new_search) {
    memo *recent = new_unshared_memo();
    sample paper = sample_paper();
    store(recent, &paper);
    assert_false(recalls(recent, &paper, 2));
    sample_use_bounds(&paper);
    assert_false(recalls(recent, &paper, 1));
    store(recent, &paper);
    double *const fields[] = {&paper.cost[29],  &paper.weight[29], &paper.lower[29],
                              &paper.upper[29], &paper.minimum[1], &paper.problem.target};
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        *fields[i] += 0.5;
        CHECK(i, !recalls(recent, &paper, 1));
        *fields[i] -= 0.5;
        CHECK(i, recalls(recent, &paper, 1));
    }
    paper.division[29] = 0;
    assert_false(recalls(recent, &paper, 1));
    memo_free(recent);
    sample_free(&paper);
}

TEST(the_least_recently_used_go_and_memory_is_bounded) {
    const size_t item_counts[] = {10, 200000};
    for (size_t i = 0; i < COUNT_OF(item_counts); i++) {
        sample made = sample_new(item_counts[i], 1);
        const size_t bytes = heap_bytes();
        memo *recent = new_unshared_memo();
        for (int target = 0; target <= MEMO_ENTRIES; target++) {
            made.problem.target = target;
            store(recent, &made);
            made.problem.target = 0;
            CHECK(i, recalls(recent, &made, 1));
        }
        made.problem.target = 1;
        CHECK(i, !recalls(recent, &made, 1) && heap_bytes() - bytes < MEMO_BYTES);
        memo_free(recent);
        sample_free(&made);
    }
}

TEST(the_plan_and_its_info_share_one_search) {
    const grid arguments[MOST_ARGUMENTS] = {parse_grid("6|6|11"), parse_grid("6|5|9"),
                                            parse_grid("A"), parse_grid("9"), parse_grid("0")};
    const char *const names[] = {"MDLK.BINARY", "MDLK.BINARY.INFO"};
    size_t allocations[2];
    memo *recent = new_unshared_memo();
    for (size_t i = 0; i < 2; i++) {
        answer result;
        const size_t before = heap_allocations();
        assert_int_equal(call_handler(names[i], arguments, recent, &result), OUTCOME_ANSWERED);
        allocations[i] = heap_allocations() - before;
        assert_true(result.cells[2].number == (i ? 11 : 1));
        answer_release(&result);
    }
    assert_true(2 * allocations[1] < allocations[0]);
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
    sample paper = sample_paper();
    dice die = {0};
    bool is_right = true;
    for (int call = 0; call < 20000; call++) {
        mdlk_binary_plan plan = {.x = paper.x};
        paper.problem.target = roll(&die, 1, 2 * (int64_t)MEMO_ENTRIES);
        if (memo_recall(recent, &paper.problem, 1, &plan))
            is_right &= plan.cost == paper.problem.target;
        else
            store(recent, &paper);
    }
    sample_free(&paper);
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
        cmocka_unit_test(any_change_of_input_is_a_new_search),
        cmocka_unit_test(the_least_recently_used_go_and_memory_is_bounded),
        cmocka_unit_test(the_plan_and_its_info_share_one_search),
        cmocka_unit_test(threads_can_share_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
