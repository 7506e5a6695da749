"""Dates as people and spreadsheets write them. 03/04/2026 is read only once it is known which number is the day."""

import datetime
import re
from collections.abc import Iterable

from archipel.classroom.essay import bare
from archipel.classroom.wording import conventions
from archipel.core.errors import ArchipelError
from archipel.resources.packs import Packs

DAY_FIRST, MONTH_FIRST = "dmy", "mdy"
_TIME = re.compile(r"[t ,]+\d{1,2}:\d\d.*")
_YEAR_FIRST = re.compile(r"(\d{4})[-/._ ](\d\d?)[-/._ ](\d\d?)|(\d{4})(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d\d?)[-/._ ] ?(\d\d?)[-/._ ] ?(\d{4}|\d\d)")
_SERIAL = re.compile(r"([3-6]\d{4})(?:[.,]\d+)?")  # a date cell that lost its format: days since the epoch
_SPREADSHEET_EPOCH = datetime.date(1899, 12, 30)


def order_shown_by(dates: Iterable[str]) -> str | None:
    """The order that some of these dates prove, if they all agree."""
    orders = set()
    for text in dates:
        if found := _YEAR_LAST.fullmatch(_without_time(text)):
            orders |= {order for order, day in ((DAY_FIRST, found[1]), (MONTH_FIRST, found[2])) if int(day) > 12}
    return orders.pop() if len(orders) == 1 else None


def read_date(text: str, order: str | None, place: str, packs: Packs = ()) -> str:
    """As year-month-day. An empty text stays empty."""
    if not text:
        return ""
    try:
        return _date(_without_time(text), order or order_shown_by([text]), place, packs).isoformat()
    except (ValueError, OverflowError):
        raise ArchipelError(
            "not-a-date", "{place}: {text!r} is not a date; write it like 2026-03-25", place=place, text=text
        ) from None


def _without_time(text: str) -> str:
    return _TIME.sub("", bare(text)).strip()


def _date(text: str, order: str | None, place: str, packs: Packs) -> datetime.date:
    if found := _YEAR_FIRST.fullmatch(text):
        return datetime.date(*(int(number) for number in found.groups() if number))
    if found := _SERIAL.fullmatch(text):
        return _SPREADSHEET_EPOCH + datetime.timedelta(int(found[1]))
    if found := _YEAR_LAST.fullmatch(text):
        day, month, year = map(int, found.groups())
        if order is None and day != month and max(day, month) <= 12:
            raise ArchipelError(
                "ambiguous-date",
                "{place}: in {text}, either number could be the day; give --dates dmy or --dates mdy",
                place=place,
                text=text,
            )
        if order == MONTH_FIRST:
            day, month = month, day
    else:
        day, year = map(int, re.findall(r"\d+", text))
        month = _month(re.findall(r"[a-z]{3,}", text), packs)
    return datetime.date(year + 2000 if year < 100 else year, month, day)


def _month(words: list[str], packs: Packs) -> int:
    """A month's name may be cut short. Of a weekday and a month that begin alike, the month comes last."""
    calendars = [bare(convention["months"]).split() for convention in conventions(packs)]
    for word in reversed(words):
        numbers = {n for months in calendars for n, month in enumerate(months, 1) if month.startswith(word)}
        if len(numbers) == 1:
            return numbers.pop()
    raise ValueError
