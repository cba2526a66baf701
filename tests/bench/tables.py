"""Figures as Markdown."""


def figure(number):
    """To two digits, which is all that the noise allows."""
    rounded = float(f"{number:.2g}")
    return f"{rounded:,.0f}" if rounded >= 10 else f"{rounded:#.2g}"


def duration(seconds):
    return f"{figure(seconds)} s" if seconds >= 1 else f"{figure(1000 * seconds)} ms"


def print_table(title, heads, rows):
    print(f"\n### {title}\n")
    for row in [heads, ["---"] * len(heads), *rows]:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)


def require_agreement(ours, theirs, what):
    if not abs(ours - theirs) <= 1e-7 * abs(ours):
        raise SystemExit(f"{what}: MDLK finds {ours}, the peer {theirs}.")
