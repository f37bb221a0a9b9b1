/** Runs on the class path, and as a module beside Tika and huff. */
@SuppressWarnings("requires-automatic")
module consumer {
  requires io.huffcodec;
  // Tika needs this, and has no descriptor to say so.
  requires java.sql;
  requires org.apache.tika.core;
}
