# SPDX-License-Identifier: GPL-2.0-only
#
# Print "FILE LINE COLUMN OLD NEW" for each operator in some C files; NEW is empty if OLD is
# dropped. In the kernel's style an operator is binary exactly if it has blanks around it.

function swap(one, other)
{
	binary[one] = other
	binary[other] = one
}

BEGIN {
	swap("<", "<=")
	swap(">", ">=")
	swap("==", "!=")
	swap("&&", "||")
	swap("+", "-")
	swap("+=", "-=")
	swap("*", "/")
	swap("*=", "/=")
	swap("<<", ">>")
	swap("<<=", ">>=")
	swap("&", "|")
	swap("&=", "|=")
	binary["%"] = "/"
	binary["%="] = "/="
	binary["^"] = "|"
	binary["^="] = "|="
	unary["++"] = "--"
	unary["--"] = "++"
	unary["!"] = unary["~"] = ""
}

# The length of the comment, literal, operator or other character that starts the text
function token_length(text)
{
	if (in_comment) {
		in_comment = !match(text, /\*\//)
		return in_comment ? length(text) : RSTART + 1
	}
	if (text ~ /^\/\*/) {
		in_comment = 1
		return 2
	}
	if (match(text, /^(\/\/.*|"([^"\\]|\\.)*"|'([^'\\]|\\.)*')/) ||
	    match(text, /^(->|\+\+|--|&&|\|\||(<<|>>|[-+*\/%&|^<>=!])=?)/))
		return RLENGTH
	return 1
}

/^#include/ { next }

{
	for (column = 1; column <= length($0); column += size) {
		is_code = !in_comment
		size = token_length(substr($0, column))
		token = substr($0, column, size)
		around = substr(" " $0, column, 1) substr($0 " ", column + size, 1)
		if (is_code && (token in unary))
			print FILENAME, FNR, column, token, unary[token]
		else if (is_code && (token in binary) && around ~ /^[ \t][ \t]$/)
			print FILENAME, FNR, column, token, binary[token]
	}
}
