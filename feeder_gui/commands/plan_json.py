"""`solve --json`. Programs read these names: add to them, and rename none."""

import json
from dataclasses import asdict
from typing import Any

from feeder_gui.model.edits.too_many_parts import rows_left
from feeder_gui.model.plan import BatchPlan, Changeover, Feeder, PartPlan, Plan, Stop, ThinMargin
from feeder_gui.model.question import Question


def plan_json(plan: Plan) -> str:
    record: dict[str, Any] = {
        "code": plan.code,
        "first_run": plan.first_run,
        "first_run_without_extras": plan.first_run_without_extras,
        "limiting_parts": plan.limiting_parts,
        "curve": plan.curve,
        "carriage": [_feeder(feeder) for feeder in plan.carriage],
        "sure_run": plan.sure_run,
        "parts": [_part(planned) for planned in plan.parts],
        "notes": plan.notes,
        "questions": [_question(question) for question in plan.job.questions],
        "guesses_to_check": plan.guesses_to_check,
        "thin_margins": [_margin(margin) for margin in plan.thin_margins],
        "left_to_another_machine": [plan.job.parts[row].name for row in rows_left(plan.job)],
    }
    if plan.changeover:
        record["changeover"] = _changeover(plan.changeover)
    if plan.batch:
        record["batch"] = _batch(plan, plan.batch)
    return json.dumps(record)


def _feeder(feeder: Feeder) -> dict[str, Any]:
    record = {
        "slot": feeder.slot,
        "part": feeder.part,
        "reel": feeder.reel,
        "slot_name": feeder.slot_name,
    }
    if feeder.counted:
        record["pieces"] = feeder.pieces
    if feeder.moved_from:
        record["moved_from"] = feeder.moved_from
    return record


def _question(question: Question) -> dict[str, Any]:
    answers, items = [answer.label for answer in question.answers], [item.text for item in question.items]
    return {"text": question.text, "parts": question.parts, "answers": answers} | ({"items": items} if items else {})


def _margin(margin: ThinMargin) -> dict[str, Any]:
    return {"part": margin.part, "spare_pieces": margin.spare_pieces, "spare_reels": margin.spare_reels}


def _changeover(lists: Changeover) -> dict[str, Any]:
    return {"kept": lists.kept, "take_off": lists.take_off, "load": lists.load, "may_stay": lists.may_stay}


def _part(planned: PartPlan) -> dict[str, Any]:
    return {
        "part": planned.part.name,
        "slots": planned.slots,
        "lasts": planned.lasts,
        "estimated": planned.part.estimated,
        "sealed_reels_to_load": planned.sealed_reels_to_load,
        "reels_for_stops": planned.reels_for_stops,
    }


def _batch(plan: Plan, batch: BatchPlan) -> dict[str, Any]:
    return {
        "boards": batch.boards,
        "stops": [_stop(stop) for stop in batch.stops],
        "reel_changes": batch.reel_changes,
        "downtime_s": batch.downtime_s,
        "production_s": batch.production_s,
        "downtime_bound_s": batch.downtime_bound_s,
        "above_bound_percent": batch.above_bound_percent,
        "part_used_reels": batch.part_used_reels,
        "part_used_pieces": batch.part_used_pieces,
        "standing_rule": [{"part": planned.part.name, "change_below": planned.change_below} for planned in plan.parts],
        "one_reel_each": asdict(batch.one_reel_each),
        "run_to_empty": asdict(batch.run_to_empty),
    }


def _stop(stop: Stop) -> dict[str, Any]:
    return {
        "boards_done": stop.boards_done,
        "time_s": stop.time_s,
        "ran_out": stop.ran_out,
        "changes": [{"slot": change.slot, "left": change.left} for change in stop.changes],
    }
