"""Refuses a package whose libraries are not what their platforms can load."""
import re
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple


class Library(NamedTuple):
    format: str
    exports: set[str]
    needs: set[str]  # other libraries
    imports: set[str]
    glibc: tuple[int, ...] = ()
    has_search_path: bool = False


class Platform(NamedTuple):
    tools: str  # the prefix of its binutils
    file: str
    format: str
    may_need: set[str]
    glibc: tuple[int, ...] = ()


LINUX_LIBRARIES = {"libuno_cppu.so.3", "libuno_sal.so.3", "libm.so.6", "libc.so.6"}
PLATFORMS = {
    # memcpy dates from glibc 2.14 on x86-64, and 2.17 was the first glibc for ARM64.
    "linux_x86_64": Platform("x86_64-linux-gnu", "mdlk_addin.so", "elf64-x86-64",
                             LINUX_LIBRARIES, (2, 14)),
    "linux_aarch64": Platform("aarch64-linux-gnu", "mdlk_addin.so", "elf64-littleaarch64",
                              LINUX_LIBRARIES | {"ld-linux-aarch64.so.1"}, (2, 17)),
    "windows_x86_64": Platform("x86_64-w64-mingw32", "mdlk_addin.dll", "pei-x86-64",
                               {"cppu3.dll", "sal3.dll", "KERNEL32.dll", "msvcrt.dll"}),
}
ENTRY_POINTS = {"component_getFactory", "component_getImplementationEnvironment"}
# The C libraries round these each in their own way, or order ties in their own way.
UNPORTABLE = re.compile(r"(pow|exp|exp2|expm1|log|log2|log10|log1p|cbrt|hypot|a?(sin|cos|tan)h?"
                        r"|qsort|rand)f?")


def found(pattern: str, text: str) -> set[str]:
    return set(re.findall(pattern, text, re.M))


def inspect(path: Path, platform: Platform) -> Library:
    is_windows = path.suffix == ".dll"
    dump = subprocess.run(
        [platform.tools + "-objdump", "-p" if is_windows else "-pT", path],
        check=True, capture_output=True, text=True, env={"PATH": "/usr/bin", "LC_ALL": "C"}).stdout
    kind, = found(r"file format (\S+)", dump)
    if is_windows:
        names = dump.partition("[Ordinal/Name Pointer] Table")[2].partition("\n\n")[0]
        return Library(kind, found(r"(\w+)$", names), found(r"DLL Name: (\S+)", dump),
                       found(r"^\t[0-9a-f]+\t +\d+ +(\w+)$", dump))
    versions = (tuple(map(int, version.split("."))) for version in found(r"GLIBC_([\d.]+)", dump))
    return Library(kind, found(r"^[0-9a-f]{16} [g ][w ].{5} \.\w+\t.* (\w+)$", dump),
                   found(r"NEEDED +(\S+)", dump), found(r"\*UND\*.* (\w+)$", dump), max(versions),
                   bool(found(r"^ +(RPATH|RUNPATH)", dump)))


def faults_of(library: Library, platform: Platform) -> Iterator[str]:
    if library.format != platform.format:
        yield f"is {library.format}"
    if library.exports != ENTRY_POINTS:
        yield f"exports {sorted(library.exports)}"
    if library.needs - platform.may_need:
        yield f"needs {sorted(library.needs - platform.may_need)}"
    if "uno_type_any_construct" not in library.imports:
        yield "does not import from LibreOffice"
    for name in sorted(filter(UNPORTABLE.fullmatch, library.imports)):
        yield f"imports {name}, whose results differ between platforms"
    if library.glibc > platform.glibc:
        yield "needs glibc " + ".".join(map(str, library.glibc))
    if library.has_search_path:
        yield "holds a path of this machine"


def faults_in(folder: Path) -> Iterator[str]:
    listed, = found(r'<platform value="(.*?)"', (folder / "description.xml").read_text())
    manifest = (folder / "META-INF/manifest.xml").read_text()
    if not set(listed.split(",")) == found(r';platform=(\w+)"', manifest) == set(PLATFORMS):
        yield f"description.xml and the manifest must both list {', '.join(PLATFORMS)}"
    if not (folder / "manual/manual.html").exists():
        yield "the manual is missing"
    for name, platform in PLATFORMS.items():
        path = folder / name / platform.file
        faults = faults_of(inspect(path, platform), platform) if path.exists() else ["is missing"]
        yield from (f"{name}/{platform.file} {fault}" for fault in faults)


def check(package: Path) -> list[str]:
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(package) as archive:
        archive.extractall(folder)
        return list(faults_in(Path(folder)))


if __name__ == "__main__":
    sys.exit("\n".join(check(Path(sys.argv[1]))) or None)
