"""LibreOffice on a throwaway profile, which leaves the user's own profile and office alone."""
import contextlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import uno
from com.sun.star.connection import NoConnectException

PATIENCE = 180  # seconds
FILTERS = {".ods": "calc8", ".xlsx": "Calc MS Excel 2007 XML", ".xls": "MS Excel 97",
           ".pdf": "calc_pdf_Export"}


def struct(name: str, **fields: Any) -> Any:
    return uno.createUnoStruct("com.sun.star." + name, **fields)


def properties(**values: Any) -> tuple[Any, ...]:
    return tuple(struct("beans.PropertyValue", Name=name, Value=value)
                 for name, value in values.items())


class Profile:
    """A home folder with a LibreOffice profile in it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.how: dict[str, Any] = {
            "cwd": folder,
            "env": {"PATH": os.environ["PATH"], "HOME": str(folder), "LANG": "C.UTF-8"}}
        if os.geteuid() == 0:  # unopkg refuses to install into root's profile
            shutil.chown(folder, "nobody")
            self.how.update(user="nobody", group="nogroup", extra_groups=[])
        # An extension added to a profile that has never run stays unregistered.
        self.run("soffice", "--headless", "--terminate_after_init")

    def command(self, *words: str) -> list[str]:
        return [*words, "-env:UserInstallation=" + (self.folder / "profile").as_uri()]

    def run(self, *words: str) -> str:
        done = subprocess.run(self.command(*words), capture_output=True, text=True,
                              timeout=PATIENCE, **self.how)
        if done.returncode != 0:
            raise RuntimeError(f"{' '.join(words)} failed: {done.stdout}{done.stderr}")
        return str(done.stdout)

    def bring(self, path: Path) -> Path:
        """Copy a file to where the office can read and change it."""
        copy = self.folder / path.name
        if copy != path:
            copy.unlink(missing_ok=True)
            shutil.copyfile(path, copy)
        os.chown(copy, self.folder.stat().st_uid, -1)
        return copy

    def install(self, extension: Path) -> None:
        self.run("unopkg", "add", "--force", str(self.bring(extension)))

    @contextlib.contextmanager
    def start(self, display: str = "", toolkit: str = "gen") -> Iterator["Office"]:
        """Headless, or with windows on that X display.

        The toolkit is LibreOffice's own unless another is asked for. Left to itself it would
        take GTK, under which a call over the connection can hang in the clipboard.
        """
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            address = f"socket,host=127.0.0.1,port={probe.getsockname()[1]},tcpNoDelay=1;urp;"
        how: dict[str, Any] = {**self.how, "env": {**self.how["env"], "DISPLAY": display}}
        if display:
            how["env"]["SAL_USE_VCLPLUGIN"] = toolkit
        process = subprocess.Popen(
            self.command("soffice", "--nologo" if display else "--headless", "--norestore",
                         "--accept=" + address),
            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, start_new_session=True,
            **how)
        try:
            yield Office(self, connect(address), process)
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()


class Office:
    def __init__(self, profile: Profile, context: Any, process: "subprocess.Popen[bytes]") -> None:
        self.profile = profile
        self.context = context
        self.process = process  # the leader of its session
        self.desktop = self.service("frame.Desktop")

    def service(self, name: str) -> Any:
        return self.context.ServiceManager.createInstanceWithContext(
            "com.sun.star." + name, self.context)

    @contextlib.contextmanager
    def workbook(self, path: Path | None = None, **options: Any) -> Iterator[Any]:
        """A copy of the file, or a new workbook."""
        url = self.profile.bring(path).as_uri() if path else "private:factory/scalc"
        book = self.desktop.loadComponentFromURL(
            url, "_blank", 0, properties(**{"Hidden": True, **options}))
        try:
            yield book
        finally:
            book.close(True)

    def dispatch(self, book: Any, url: str, **arguments: Any) -> Any:
        """Run a command in the workbook's window. MDLK's answer with a State and a Result."""
        return self.service("frame.DispatchHelper").executeDispatch(
            book.CurrentController.Frame, url, "", 0, properties(**arguments))

    def save(self, book: Any, name: str) -> Path:
        """Save into the profile's folder, in the format that the name's ending says."""
        path = self.profile.folder / name
        book.storeToURL(path.as_uri(), properties(FilterName=FILTERS[path.suffix]))
        return path

    def settings(self, node: str) -> Any:
        return self.service("configuration.ConfigurationProvider").createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationUpdateAccess", properties(nodepath=node))

    @property
    def version(self) -> tuple[int, ...]:
        return tuple(map(int, self.settings("/org.openoffice.Setup/Product").ooSetupVersion
                         .split(".")))

    def configure(self, node: str, **values: Any) -> None:
        settings = self.settings(node)
        for name, value in values.items():
            settings.setPropertyValue(name, value)
        settings.commitChanges()


def connect(address: str) -> Any:
    resolver = uno.getComponentContext().ServiceManager.createInstance(
        "com.sun.star.bridge.UnoUrlResolver")
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        with contextlib.suppress(NoConnectException):
            return resolver.resolve(f"uno:{address}StarOffice.ComponentContext")
        time.sleep(0.1)
    raise TimeoutError("LibreOffice did not start")


@contextlib.contextmanager
def new_profile(extensions: Sequence[Path] = ()) -> Iterator[Profile]:
    with tempfile.TemporaryDirectory(prefix="mdlk ") as folder:
        profile = Profile(Path(folder))
        for extension in extensions:
            profile.install(extension)
        yield profile


@contextlib.contextmanager
def start_office(*extensions: Path) -> Iterator[Office]:
    with new_profile(extensions) as profile, profile.start() as office:
        yield office


@contextlib.contextmanager
def running(*words: str, **options: Any) -> Iterator["subprocess.Popen[str]"]:
    with subprocess.Popen(words, stderr=subprocess.DEVNULL, text=True, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


@contextlib.contextmanager
def virtual_screen(width: int, height: int, *options: str) -> Iterator[str]:
    """The name of a new X display, which has a window manager."""
    with running("Xvfb", "-displayfd", "1", "-screen", "0", f"{width}x{height}x24", *options,
                 stdout=subprocess.PIPE) as screen:
        assert screen.stdout
        display = ":" + screen.stdout.readline().strip()
        with running("openbox", env={**os.environ, "DISPLAY": display}, stdout=subprocess.DEVNULL):
            yield display


def named_cells(book: Any, name: str) -> Any:
    return book.NamedRanges[name].ReferredCells
