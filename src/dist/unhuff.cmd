@"%~dp0huff.cmd" -d %*
