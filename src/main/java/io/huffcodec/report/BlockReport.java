package io.huffcodec.report;

/**
 * What a block's head says.
 *
 * @param position where the head lies in the file
 * @param size the decoded bytes
 */
public record BlockReport(long position, int size, int bodyLength, boolean stored) {}
