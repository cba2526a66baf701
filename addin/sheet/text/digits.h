/* A number in decimal digits, the same in every locale. */
#ifndef TEXT_DIGITS_H
#define TEXT_DIGITS_H

#include <stdint.h>

enum {
    ALL_DIGITS = 15, /* that Calc shows */
    NUMBER_ROOM = 32
};

/* The double nearest to a finite number's first `precision` digits, of at most ALL_DIGITS. */
double round_to_digits(double number, int precision);

/* The number as Calc shows it, so that 1.1 + 0.1 is 1.2. Whole numbers keep every digit. */
double as_shown(double number);

/* Writes a number with a decimal point and at most `precision` digits. */
void spell_in_digits(double number, int precision, char text[NUMBER_ROOM]);

/* The same with as few digits as keep its value to Calc. Returns the length. */
uint32_t spell_number(double number, uint16_t text[NUMBER_ROOM]);

#endif
