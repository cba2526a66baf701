"""The LibreOffices that recalculate workbooks. Paths are relative to the top of the project."""
import os
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

CACHE = Path(os.environ["MDLK_CACHE"])
PACKAGE = Path("build/package/mdlk.oxt")
SCRATCH = Path("build/platforms/workbooks")
IN_MANIFEST = "{http://openoffice.org/2001/manifest}"
PATIENCE = 900  # seconds


def new_folder(name):
    shutil.rmtree(SCRATCH / name, ignore_errors=True)
    (SCRATCH / name).mkdir(parents=True)
    return SCRATCH / name


def resave_on_linux(system, workbooks):
    """In this machine's own Calc, or that of a system in the cache. Returns the new files."""
    folder = new_folder("saved on " + system)
    python = [sys.executable] if system == "host" else [
        "tests/platforms/enter", CACHE / system, "python3"]
    subprocess.run([*python, "tests/platforms/resave.py", PACKAGE, folder, *workbooks],
                   check=True, timeout=PATIENCE)
    return [folder / path.name for path in workbooks]


def register_on_windows(program):
    """Does by hand what the Extension Manager, which this build lacks, reads from the manifest."""
    with zipfile.ZipFile(PACKAGE) as package:
        package.extractall(program / "mdlk")
    paths = {entry.get(IN_MANIFEST + "media-type").removeprefix("application/vnd.sun.star."):
             entry.get(IN_MANIFEST + "full-path")
             for entry in ElementTree.parse(program / "mdlk/META-INF/manifest.xml").getroot()}
    shutil.copyfile(program / "mdlk" / paths["uno-typelibrary;type=RDB"],
                    program / "types/mdlk.rdb")
    components = Path("mdlk", paths["uno-components;platform=windows_x86_64"])
    (program / "services/mdlk.rdb").write_text(
        (program / components).read_text().replace('uri="./', f'uri="../{components.parent}/'))
    return program / components.parent / "mdlk_addin.dll"


def mend_wines_mutex(folder):
    """Puts an msvcp140.dll there that is wine_mutex.c, and forwards all else to Wine's own."""
    own = {"_Mtx_lock": "mutex_lock", "_Mtx_unlock": "mutex_unlock", "_Cnd_wait": "condition_wait",
           "_Cnd_signal": "condition_signal", "_Cnd_broadcast": "condition_broadcast"}
    wines = shutil.copyfile(CACHE / "wine/drive_c/windows/system32/msvcp140.dll",
                            folder / "winecp.dll")
    dump = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", wines], text=True)
    names = re.findall(r"\] (\S+)", dump.split("[Ordinal/Name Pointer] Table")[1].split("\n\n")[0])
    (folder / "exports.def").write_text("EXPORTS\n" + "".join(
        f'"{name}" = "{own.get(name, "winecp." + name)}"\n' for name in names))
    subprocess.run(["x86_64-w64-mingw32-gcc-win32", "-shared", "-o", folder / "msvcp140.dll",
                    "tests/platforms/wine_mutex.c", folder / "exports.def"], check=True)


def windows_path(path):
    return "Z:" + str(path.resolve()).replace("/", "\\")


def resave_on_windows(workbook, with_library=True):
    # Importing uno has pointed that variable at this machine's own LibreOffice.
    environment = {name: value for name, value in os.environ.items() if name != "URE_BOOTSTRAP"}
    environment["WINEDLLOVERRIDES"] += ";msvcp140=native"
    saved = new_folder("saved on windows") / workbook.name
    with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
        kit = Path(shutil.copytree(CACHE / "windows", Path(scratch, "kit"), copy_function=os.link))
        mend_wines_mutex(kit / "bin")
        library = register_on_windows(kit / "program/program")
        if not with_library:
            library.unlink()
        subprocess.run(
            ["xvfb-run", "--auto-servernum", "wine", kit / "bin/libreoffice-kit.exe",
             "--program-directory", windows_path(kit / "program/program"),
             "--profile-directory", windows_path(Path(scratch, "profile")),
             "--input-path", windows_path(workbook), "--output-path", windows_path(saved),
             "--format", "ods", "--recalculate", "true", "--max-output-bytes", "1000000000",
             "--max-image-resolution", "100"],
            check=True, timeout=PATIENCE, stdout=subprocess.DEVNULL, env=environment)
    return saved
