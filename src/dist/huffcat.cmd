@"%~dp0huff.cmd" -dc %*
