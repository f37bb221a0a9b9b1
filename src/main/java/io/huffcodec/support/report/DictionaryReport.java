package io.huffcodec.support.report;

/** What a dictionary file holds. */
public record DictionaryReport(String id, int contentLength, boolean hasOwnCodes) {}
