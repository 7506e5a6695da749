"""The steps of the dialogue with the writer. A view says what to show and what can be done, but draws nothing."""

from archipel.interaction.desk import Desk
from archipel.interaction.views.files import offer_recovery
from archipel.interaction.views.review import Review
from archipel.interaction.views.view import View


def begin(desk: Desk[View]) -> None:
    """Open on the first finding, or on an empty page; unsaved changes of an earlier run come first."""
    review = Review(desk)
    review.open()
    review.resume()
    offer_recovery(desk, lambda: None if desk.text.strip() else review.edit())
