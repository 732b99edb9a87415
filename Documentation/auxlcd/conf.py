# SPDX-License-Identifier: GPL-2.0-only
"""Sphinx's settings for the manual; see "make docs"."""

project = "auxlcd"
html_title = "auxlcd manual"
html_show_copyright = False
html_theme_options = {"page_width": "1100px", "body_max_width": "none"}

# Examples are shell, escapes and device tree, which Python's colours would misread.
highlight_language = "none"
# Quotes and dashes are often the very characters under discussion.
smartquotes = False
