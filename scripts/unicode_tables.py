"""Print addin/sheet/text/unicode_tables.inc from Python's copy of the Unicode database."""
import textwrap
import unicodedata

BASIC_PLANE = range(0x80, 0x10000)
FOLD_GROWTH = 4  # as in characters.h


def find_expansions() -> dict[int, str]:
    """Letters that stand for one or two others: with an accent, or joined, as the sharp s."""
    found = {0x131: "i"}  # the Turkish dotless i
    for code in BASIC_PLANE:
        letter = chr(code)
        parts = unicodedata.decomposition(letter)
        if parts and not parts.startswith("<") and not 0xF900 <= code <= 0xFAFF:
            found[code] = "".join(chr(int(part, 16)) for part in parts.split())
        elif len(letter.casefold()) == 2:
            found[code] = letter.casefold()
        elif len(letter.casefold()) == 3:
            assert letter.casefold().startswith("ff")
            found[code] = "\N{LATIN SMALL LIGATURE FF}" + letter.casefold()[2]
    for code in found:
        assert len(unicodedata.normalize("NFD", chr(code)).casefold()) <= FOLD_GROWTH
    return found


def find_case_runs(expansions: dict[int, str]) -> list[list[int]]:
    """Rows of first, last, stride and shift."""
    runs: list[list[int]] = []
    for code in range(0x80, 0x110000):
        folded = chr(code).casefold()
        if folded == chr(code) or code in expansions:
            continue
        shift = ord(folded) - code
        if runs and runs[-1][3] == shift:
            first, last, stride, _ = runs[-1]
            if code - last == stride or (first == last and code - last == 2):
                runs[-1] = [first, code, code - last, shift]
                continue
        runs.append([code, code, 1, shift])
    return runs


def print_table(declaration: str, entries: list[str]) -> None:
    body = textwrap.fill(", ".join(entries), 100, initial_indent="    ", subsequent_indent="    ",
                         break_on_hyphens=False)
    print(f"\nstatic const {declaration}[] = {{\n{body}\n}};")


def main() -> None:
    print(f"/* Written by scripts/unicode_tables.py from Unicode {unicodedata.unidata_version}. */")
    expansions = find_expansions()
    codes = range(0x10000)
    print_table("uint16_t digit_zeros",
                [hex(code) for code in codes if unicodedata.decimal(chr(code), None) == 0])
    cents = "\N{CENT SIGN}\N{FULLWIDTH CENT SIGN}"  # 50 cents is not plainly 50
    print_table("uint16_t currency_signs", [
        hex(code) for code in codes
        if unicodedata.category(chr(code)) == "Sc" and chr(code) not in cents])
    print_table("case_run case_runs", [
        f"{{{first:#x},{last:#x},{stride},{shift}}}"
        for first, last, stride, shift in find_case_runs(expansions)])
    print_table("expansion expansions", [
        f"{{{code:#x},{ord(parts[0]):#x},{ord(parts[1:] or chr(0)):#x}}}"
        for code, parts in sorted(expansions.items())])


if __name__ == "__main__":
    main()
