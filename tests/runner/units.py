"""A unit test is a cmocka program, which make builds from tests/unit/NAME_test.c."""

from pathlib import Path

from .sandbox import Failure, Sandbox, Test, name_of

CMOCKA_PROGRESS = ("[ RUN ", "[       OK ]")


def unit_test(source: Path) -> Test:
    def body(sandbox: Sandbox) -> None:
        program = sandbox.build.folder / Path(name_of(source)).with_suffix("")
        if not program.exists():
            raise Failure(f"{program} is not built: try `make check TESTS={name_of(source)}`")
        result = sandbox.run([program])
        if result.status != 0:
            lines = (result.stdout + result.stderr).splitlines()
            report = [line for line in lines if not line.startswith(CMOCKA_PROGRESS)]
            raise Failure("\n".join([*report, f"status {result.status}"]))

    return Test(name_of(source), body)
