"""The commands and their options."""

from argparse import ArgumentParser
from pathlib import Path

from feeder_gui.commands.option_types import read_as
from feeder_gui.commands.run.run_parser import add_run_parser
from feeder_gui.model.job import Goal, Method
from feeder_gui.model.limits import MAX_COUNT
from feeder_gui.model.schema.catalogue import BATCH_FIELDS, JOB_FIELDS
from feeder_gui.model.schema.field import Field, Kind
from feeder_gui.version import VERSION
from feeder_gui.wording.stages import STAGES

_PANEL = Field("panel", "Panel", Kind.WHOLE, "Boards on one panel.", 1, 1, MAX_COUNT)
_LOT = Field("lot", "Lot", Kind.WHOLE, "One of the lots in a machine's program.", None, 0, MAX_COUNT)


def parser() -> ArgumentParser:
    top = ArgumentParser(prog="feeder-plan", description="Plans the extra reels on an SMT placement machine.")
    top.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, output: str = "", *, plans: bool = True) -> ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        (_add_plan_options if plans else _add_job_options)(added)
        if output:
            added.add_argument("-o", "--output", type=Path, required=True, metavar=output, help="the file to write")
        return added

    command("solve", "print the plan").add_argument("--json", action="store_true", help="for programs to read")
    sheet = command("sheet", "write the reel-loading sheet", "SHEET.pdf")
    sheet.add_argument("--paper", type=str.capitalize, choices=["A4", "Letter"], default="A4")
    sheet.add_argument("--no-forecast", action="store_true", help="leave off the list of stops")
    sheet.add_argument("--only", action="append", choices=STAGES, help="print only this part; may be repeated")
    command("import", "make a job from a BOM, a placement file or both", "JOB", plans=False)
    export = command(
        "export", "write the plan as a workbook, or its loading list as CSV; or a run's record", "PLAN.xlsx|PLAN.csv"
    )
    export.add_argument("--semicolons", action="store_true", help="part CSV cells as German and French Excel expect")
    add_run_parser(commands, _add_plan_options)
    return top


def _add_plan_options(command: ArgumentParser) -> None:
    _add_job_options(command, "JOB")
    command.add_argument("--method", choices=[*map(str, Method)], default=Method.DP, help="all give the same plan")


def _add_job_options(command: ArgumentParser, source: str = "FILE") -> None:
    add = command.add_argument
    add("files", type=Path, nargs="+", metavar=source, help="a job file, a table, or a BOM and its placement file")
    add("--surplus", type=read_as(JOB_FIELDS["surplus_slots"]), metavar="N", help="slots that extra reels may take")
    add("--batch", type=read_as(BATCH_FIELDS["boards"]), metavar="N", help="boards to make")
    add("--goal", choices=[*map(str, Goal)])
    add("--machine", metavar="FILE|NAME", help="put the job on this machine; a table gets its free slots as surplus")
    start = command.add_mutually_exclusive_group().add_argument
    start("--after", type=Path, metavar="JOB|RUN", help="start from the feeders that this job or run leaves loaded")
    start("--from-empty", action="store_true", help="start from an empty machine, whatever the job says is loaded")
    add("--fit", action="store_true", help="leave the least used parts to another machine, if the rest then fit")
    add("--side", choices=["top", "bottom", "both"], help="for a table: the side to place")
    add("--panel", type=read_as(_PANEL), default=1, metavar="N", help="for a table: boards on one panel")
    add("--skip-through-hole", action="store_true", help="for a table: skip the parts that look through-hole")
    add("--variant", metavar="NAME", help="for a table: the variant to build")
    add("--lot", type=read_as(_LOT), metavar="N", help="for a machine's program: the lot to read")
    add("--answer", action="append", default=[], metavar="Q=A", help="settle question Q, or item Q.N, with answer A")
    add("--dismiss", action="append", default=[], metavar="Q|all", help="drop question Q, and keep what was assumed")
