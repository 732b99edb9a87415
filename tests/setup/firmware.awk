# SPDX-License-Identifier: GPL-2.0-only
#
# Each overlay that a Pi 5 loads from a config.txt, on one line with all its parameters.
{ sub(/[ \r]+$/, ""); $0 = substr($0, 1, 79) }
/^\[/ { skipped = $0 != "[all]" }
skipped { next }
sub(/^dtoverlay=/, "") { overlay[++count] = $0 }
count && sub(/^dtparam=/, "") { overlay[count] = overlay[count] "," $0 }
END { for (i = 1; i <= count; i++) print overlay[i] }
