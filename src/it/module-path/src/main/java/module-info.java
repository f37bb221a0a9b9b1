/** Reads Commons Compress through huff alone. */
module consumer {
  requires io.huffcodec;
}
