package io.huffcodec.support.report;

import org.jspecify.annotations.Nullable;

/**
 * What a block's head says.
 *
 * @param numberInFile counts from 1 through all members
 * @param version the format version of its member
 * @param position where the head lies in the file
 * @param size the decoded bytes
 * @param frontLength the part of the body that is a front, or 0 if the block is not prepared
 * @param reach how far back matches of its group may copy from, or 0 without history
 * @param dictionary the id of the dictionary that it names. Only a group's first block names one
 */
public record BlockReport(
    long numberInFile,
    int version,
    long position,
    int size,
    int bodyLength,
    int frontLength,
    boolean stored,
    boolean linked,
    int reach,
    @Nullable String dictionary) {}
