"""What a reader sees in a PDF."""

import unicodedata

from pypdf import PdfReader


def text_of(path):
    """All the text, without white space, and with plain letters for mathematical ones."""
    text = "".join(page.extract_text() for page in PdfReader(path).pages)
    return squeezed(text)


def squeezed(text):
    text = unicodedata.normalize("NFKC", text).replace("\N{WORD JOINER}", "")
    return "".join(text.replace("−", "-").replace("’", "'").replace("\xad", "").split())
