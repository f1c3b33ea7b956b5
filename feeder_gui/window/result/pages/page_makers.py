"""The result's further tabs, in order. Each is built when it is first turned to."""

from feeder_gui.window.result.pages.result_tab import ResultPage

OVERVIEW = "Overview"
TITLES = ("More slots", "Early changes", "Stops", "Stores", "Standing rule", "Time line", "Downtime", "Stops saved")


def make_page(title: str) -> ResultPage:
    if title == "More slots":
        from feeder_gui.window.result.pages.surplus_page import MoreSlotsPage

        return MoreSlotsPage()
    if title == "Early changes":
        from feeder_gui.window.result.pages.trade_page import TradePage

        return TradePage()
    if title in ("Stops", "Stores", "Standing rule"):
        from feeder_gui.window.result.pages.list_pages import RulePage, StopsPage, StoresPage

        return {"Stops": StopsPage, "Stores": StoresPage, "Standing rule": RulePage}[title]()
    from feeder_gui.window.result.pages.chart_pages import DowntimePage, SavingsPage, TimeLinePage

    return {"Time line": TimeLinePage, "Downtime": DowntimePage, "Stops saved": SavingsPage}[title]()
