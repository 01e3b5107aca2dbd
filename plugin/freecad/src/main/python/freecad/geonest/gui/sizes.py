"""The field for the setting BIN: a row for each size of sheet, in the user's units."""

from __future__ import annotations

from PySide import QtWidgets

from ..bridge import NestError
from . import fields

_COLUMNS = ("Bin length (X)", "Bin width (Y)", "Stock", "Cost")


class Sizes:
    def __init__(self) -> None:
        self._rows: list[list[fields.Field]] = []
        self._widget = QtWidgets.QWidget()
        self._grid = QtWidgets.QGridLayout(self._widget)
        self._grid.setContentsMargins(0, 0, 0, 0)
        for column, (title, stretch) in enumerate(zip(_COLUMNS, (5, 5, 2, 2))):
            self._grid.addWidget(QtWidgets.QLabel(title), 0, column)
            self._grid.setColumnStretch(column, stretch)
        more = QtWidgets.QToolButton()
        more.setText("+")
        more.setToolTip("Add a size to choose among. To take one away, set it to 0 by 0.")
        more.clicked.connect(lambda: self._add_row(""))
        self._grid.addWidget(more, 0, len(_COLUMNS))

    def field(self) -> fields.Field:
        return fields.Field(self._widget, self._text, self._set_text)

    def _set_text(self, text: str) -> None:
        for size in text.split(";"):
            self._add_row(size)

    def _add_row(self, size: str) -> None:
        sides, *terms = size.split(",")
        named = dict(term.split("=") for term in terms)
        length, _, width = sides.partition("x")
        row = [fields.length(), fields.length(), fields.number(0, "any"), fields.number(2, "auto")]
        texts = (length, width, named.get("stock", ""), named.get("cost", ""))
        self._rows.append(row)
        for column, (field, text) in enumerate(zip(row, texts)):
            field.set_text(text)
            box = field.widget.findChild(QtWidgets.QAbstractSpinBox) or field.widget
            box.setButtonSymbols(QtWidgets.QAbstractSpinBox.NoButtons)
            field.widget.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
            self._grid.addWidget(field.widget, len(self._rows), column, 1, 2 if column == 3 else 1)

    def _text(self) -> str:
        sizes = []
        for length, width, stock, cost in ([field.text() for field in row] for row in self._rows):
            if bool(length) != bool(width):
                raise NestError("Give both the length and the width of a bin.")
            terms = [f"{key}={value}" for key, value in (("stock", stock), ("cost", cost)) if value]
            if length:
                sizes.append(",".join([f"{length}x{width}", *terms]))
        return ";".join(sizes)
