package io.huffcodec.support.report;

/**
 * One column of a columns segment, for those who inspect a file.
 *
 * @param number from 1 in the order of the file, or 0 for the rows
 * @param place from 1 in the order in which the rows first hold the columns, or 0 for the rows
 * @param before the end of the fixed text before that place, as one char for each byte
 * @param sample a value from its middle, as one char for each byte
 * @param length the decoded bytes of all its values
 * @param codedLength what they take in the file. Where the texts of several columns are coded
 *     together, each gets a share in proportion to its length
 */
public record ColumnReport(
    int number,
    int place,
    String before,
    String form,
    int count,
    String sample,
    int length,
    int codedLength) {}
