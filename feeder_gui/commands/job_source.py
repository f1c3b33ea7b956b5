"""The job that a command line describes: its files, with its options on top. Each option's code loads when used."""

from argparse import Namespace
from dataclasses import replace

from feeder_gui.commands.telling import source_name, warn
from feeder_gui.files.job.job_file import is_job_file, job_warnings, load_job
from feeder_gui.files.run.run_names import is_run_file
from feeder_gui.model.edits.batch_edits import with_boards
from feeder_gui.model.edits.start_edits import start_empty
from feeder_gui.model.errors import InputError
from feeder_gui.model.job import Goal, Job
from feeder_gui.model.words import listed

_FOR_TABLES = ("side", "skip_through_hole", "variant", "lot")


def job_from(options: Namespace) -> Job:
    if run := next(filter(is_run_file, options.files), None):
        raise InputError(f"{run}: this is a run, not a job. See it with `run status`, or start from it with --after")
    from_tables = not any(map(is_job_file, options.files))
    job = _from_tables(options) if from_tables else _from_job_file(options)
    if job.questions or options.answer or options.dismiss:
        from feeder_gui.commands.question_options import settle_questions

        asked, job = job, settle_questions(job, options.answer, options.dismiss)
        if job.parts != asked.parts:
            _tell_of_answers(job, options)
    if options.from_empty:
        job = start_empty(job)
    elif job.loaded and job.printed_at and not options.after:
        warn(f"the job starts from {job.loaded_from}. If those reels are not on the machine, give --from-empty")
    if options.machine is not None or options.after:
        from feeder_gui.commands.machine_options import with_machine_options

        job = with_machine_options(job, options.machine, options.after)
    if options.fit:
        from feeder_gui.commands.fitting import fitted

        job = fitted(job)
    if options.surplus is not None:
        job = replace(job, surplus_slots=options.surplus)
    elif from_tables:
        job = _with_a_tables_surplus(job, options)
    if options.batch is not None:
        job = with_boards(job, options.batch)
    return replace(job, goal=Goal(options.goal)) if options.goal else job


def _tell_of_answers(job: Job, options: Namespace) -> None:
    from feeder_gui.importing.import_terms import summary_of

    if job.protected:
        warn(f"{source_name(options)}: the job is protected, and the answers change its parts all the same")
    if options.command == "import":
        print(f"As answered: {summary_of(job.parts, job.panel)}")


def _from_job_file(options: Namespace) -> Job:
    name = source_name(options)
    if len(options.files) > 1:
        raise InputError(f"{name}: give one job file, or else only tables")
    if options.panel != 1:
        raise InputError(f"{name}: --panel is for tables, and this is a job file")
    job = load_job(options.files[0])
    if idle := [f"--{option.replace('_', '-')}" for option in _FOR_TABLES if getattr(options, option)]:
        warn(f"{name}: options for tables do nothing to a job file: {listed(idle, len(idle))}")
    for warning in job_warnings(job):
        warn(f"{name}: {warning}")
    return job


def _from_tables(options: Namespace) -> Job:
    from feeder_gui.importing.importer import import_tables

    result = import_tables(options.files, panel=options.panel, **{name: getattr(options, name) for name in _FOR_TABLES})
    for warning in result.warnings:
        warn(warning)
    if options.command == "import":
        print(result.summary)
    return result.job


def _with_a_tables_surplus(job: Job, options: Namespace) -> Job:
    from feeder_gui.model.edits.machine_edits import with_free_surplus

    if job.carriage and job.carriage.name and (options.machine or options.after):
        return with_free_surplus(job)
    if not job.surplus_slots:
        warn(f"{source_name(options)}: no surplus slots are given, so the job has 0. Set them with --surplus")
    return job
