package io.huffcodec.support.report;

import org.jspecify.annotations.Nullable;

/**
 * What a block's head says.
 *
 * @param numberInFile counts from 1 through all members
 * @param position where the head lies in the file
 * @param size the decoded bytes
 * @param reach that of its group, or 0
 * @param dictionary the id of the one that it names, which only the first of a group does
 */
public record BlockReport(
    long numberInFile,
    long position,
    int size,
    int bodyLength,
    boolean stored,
    boolean linked,
    int reach,
    @Nullable String dictionary) {}
