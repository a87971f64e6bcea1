"""The reproduction of arXiv:1407.8163."""
