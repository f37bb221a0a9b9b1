@"%~dp0huff.cmd" --grep %*
