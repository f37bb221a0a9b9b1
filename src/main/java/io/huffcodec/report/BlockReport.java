package io.huffcodec.report;

/**
 * What a block's head says.
 *
 * @param numberInFile counts from 1 through all members
 * @param position where the head lies in the file
 * @param size the decoded bytes
 */
public record BlockReport(
    long numberInFile, long position, int size, int bodyLength, boolean stored) {}
