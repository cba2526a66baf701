#include "check.h"
#include "common/critical.h"
#include "common/key.h"
#include "common/sort.h"
#include "random.h"

enum {
    LONGEST = 3000
};

/* Keys are spaced wider than a tie. */
static uint64_t patterned_key(dice *die, size_t pattern, size_t index, size_t count) {
    const size_t ranks[] = {roll_below(die, count),
                            index,
                            count - index,
                            0,
                            roll_below(die, 3),
                            index < count / 2 ? index : count - index,
                            index % 2 ? index : (size_t)1 << index % 31};
    return 100 * (uint64_t)ranks[pattern % COUNT_OF(ranks)];
}

static bool precedes(const uint64_t *key, const double *weight, size_t first, size_t second) {
    if (key[first] != key[second])
        return key[first] < key[second];
    return weight[first] != weight[second] ? weight[first] > weight[second] : first < second;
}

TEST(selection_splits_the_list_where_the_target_is_met) {
    static candidate list[LONGEST];
    static uint64_t key[LONGEST];
    static double weight[LONGEST];
    for (uint64_t seed = 0; seed < 2000; seed++) {
        dice die = {seed};
        const size_t count = 1 + roll_below(&die, seed % 10 ? 40 : LONGEST);
        for (uint32_t i = 0; i < count; i++) {
            key[i] = patterned_key(&die, (size_t)seed, i, count);
            weight[i] = roll(&die, 1, 5);
            list[i] = (candidate){key[i], weight[i], i, 0};
        }
        const double target = roll(&die, 1, 4 * (int64_t)count);
        sum delivered = {0};
        const size_t critical = select_critical(list, count, weight, target, &delivered);
        double before = 0;
        for (size_t i = 0; i < critical; i++)
            before += list[i].amount;
        CHECK(seed, before == sum_value(delivered) && before < target);
        CHECK(seed, critical == count || before + list[critical].amount >= target);
        for (size_t i = 0; critical < count && i < count; i++)
            CHECK(seed, precedes(key, weight, list[i].item, list[critical].item) == (i < critical));
    }
}

TEST(sorting_is_stable_for_every_pattern) {
    static ranked list[LONGEST];
    static ranked spare[LONGEST];
    static uint64_t key[LONGEST];
    for (uint64_t seed = 0; seed < 200; seed++) {
        dice die = {seed};
        const size_t count = roll_below(&die, LONGEST);
        for (uint32_t i = 0; i < count; i++) {
            key[i] = seed % 8 ? patterned_key(&die, (size_t)seed, i, count) : roll_bits(&die);
            list[i] = (ranked){key[i], i};
        }
        sort_ranked(list, spare, count);
        for (size_t i = 1; i < count; i++) {
            CHECK(seed, list[i].key == key[list[i].index] && list[i - 1].key <= list[i].key);
            CHECK(seed, list[i - 1].key < list[i].key || list[i - 1].index < list[i].index);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(selection_splits_the_list_where_the_target_is_met),
        cmocka_unit_test(sorting_is_stable_for_every_pattern),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
