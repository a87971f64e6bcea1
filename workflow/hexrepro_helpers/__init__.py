"""The Python that the rules need, kept apart from them. The rules know it as ``hexflow``."""
