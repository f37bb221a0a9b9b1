package io.huffcodec.support.report;

/**
 * One column of a columns segment, for those who inspect a file.
 *
 * @param number from 1, or 0 for the templates
 * @param sample a value from its middle, as one char for each byte
 * @param length the decoded bytes of all its values
 * @param codedLength what they take in the file. Short texts share a segment, and so its size.
 */
public record ColumnReport(
    int number, String form, int count, String sample, int length, int codedLength) {}
