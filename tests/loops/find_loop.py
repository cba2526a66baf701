"""Usage: find_loop.py NM OBJECT...

Fails if the object files use each other's symbols in a loop, and prints one such loop.
"""
import graphlib
import subprocess
import sys


def read_symbols(nm, path):
    """The names that an object file defines, and those that it needs from others."""
    listing = subprocess.check_output([nm, "-P", "-g", path], text=True)
    kinds = dict(line.split()[:2] for line in listing.splitlines())
    needed = {name for name, kind in kinds.items() if kind == "U"}
    return kinds.keys() - needed, needed


def main(nm, *objects):
    symbols = {path: read_symbols(nm, path) for path in objects}
    home = {name: path for path, (defined, _) in symbols.items() for name in defined}
    uses = {path: {home[name]: name for name in sorted(needed) if name in home}
            for path, (_, needed) in symbols.items()}
    if not any(uses.values()):
        sys.exit("No object uses another, so their symbols cannot have been read.")
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        loop = error.args[1][::-1]
        sys.exit("Calls go round in a loop:" + "".join(
            f"\n  {user} uses {uses[user][used]}" for user, used in zip(loop, loop[1:])))
    print(f"Calls go down only among {len(objects)} objects.")


main(*sys.argv[1:])
